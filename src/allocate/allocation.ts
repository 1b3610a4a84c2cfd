import type { Allocation, Ap } from '../plan/plan';
import { figuresOf } from './figures';
import type { Mesh } from './mesh';
import { demandOf, type Layout, NONE, type Problem, siteOf } from './problem';

/** The linked APs one hop nearer a gateway, nearest first. */
export function possibleParents(mesh: Mesh, site: number): number[] {
  const { start, to, level } = mesh.problem.links;
  const parents: number[] = [];
  for (let i = start[site]; i < start[site + 1] && level[i] <= mesh.level[site]; i++)
    if (level[i] <= mesh.level[to[i]] && mesh.depth[to[i]] === mesh.depth[site] - 1) parents.push(to[i]);
  return parents;
}

export function allocationOf(mesh: Mesh): Allocation {
  const { problem } = mesh;
  mesh.route();
  const aps = mesh.open.toArray().map((site): Ap => {
    const [parent] = possibleParents(mesh, site);
    return {
      point: siteOf(problem, site).id,
      range: problem.ranges[mesh.level[site]],
      parent: parent === undefined ? null : siteOf(problem, parent).id,
      serves: mesh
        .seatedAt(site)
        .reverse()
        .map((demand) => demandOf(problem, demand).id),
    };
  });
  return { aps, cost: figuresOf(problem.plan, { aps }).cost };
}

export const emptyLayout = ({ siteCount, demandCount }: Problem): Layout => ({
  level: new Int8Array(siteCount).fill(NONE),
  seat: new Int32Array(demandCount).fill(NONE),
  gateways: [],
});

/** What is left of an allocation, perhaps of an earlier plan, in this problem's terms. Nothing in it is checked. */
export function layoutFrom(problem: Problem, { aps }: Pick<Allocation, 'aps'>): Layout {
  const layout = emptyLayout(problem);
  const apAt = new Map(aps.map((ap) => [ap.point, ap]));
  const siteServing = new Map<string, number>();
  for (let site = 0; site < problem.siteCount; site++) {
    const ap = apAt.get(siteOf(problem, site).id);
    if (!ap) continue;
    const level = problem.ranges.findIndex((range) => range >= ap.range);
    layout.level[site] = level < 0 ? problem.topLevel : level;
    if (
      ap.parent === null &&
      layout.gateways.length < problem.maxGateways &&
      problem.candidates.includes(site)
    )
      layout.gateways.push(site);
    for (const id of ap.serves) siteServing.set(id, site);
  }
  for (let demand = 0; demand < problem.demandCount; demand++)
    layout.seat[demand] = siteServing.get(demandOf(problem, demand).id) ?? NONE;
  return layout;
}
