import { type Allocation, type Ap, hasBuildingRules } from '../../plan/plan';
import { figuresOf } from '../figures';
import { balanceBranches } from '../routes/branches';
import type { Mesh } from './mesh';
import { demandOf, type Layout, NONE, type Problem, siteOf } from './problem';

/** The linked APs one hop nearer a gateway, nearest first. */
function possibleParents(mesh: Mesh, site: number): number[] {
  const { start, to, level } = mesh.problem.links;
  const parents: number[] = [];
  for (let i = start[site]; i < start[site + 1] && level[i] <= mesh.level[site]; i++)
    if (level[i] <= mesh.level[to[i]] && mesh.depth[to[i]] === mesh.depth[site] - 1) parents.push(to[i]);
  return parents;
}

/**
 * Each AP starts on its nearest possible parent, and then the branches are balanced. In a real building it takes its
 * strongest link instead, as it will when installed.
 */
export function allocationOf(mesh: Mesh): Allocation {
  const { problem } = mesh;
  mesh.route();
  const sites = mesh.open.toArray();
  const indexOf = new Map(sites.map((site, i) => [site, i]));
  const isReal = hasBuildingRules(problem.plan.settings);
  const choices = sites.map((site) =>
    (isReal ? [mesh.uplinkOf(site).parent] : possibleParents(mesh, site)).map(
      (other) => indexOf.get(other) ?? NONE,
    ),
  );
  const parent = balanceBranches({
    choices,
    parent: choices.map(([nearest]) => nearest ?? NONE),
    load: sites.map((site) => mesh.load[site]),
  });
  const aps = sites.map(
    (site, i): Ap => ({
      point: siteOf(problem, site).id,
      range: problem.ranges[mesh.level[site]],
      parent: mesh.gateways.has(site) ? null : siteOf(problem, sites[parent[i]] ?? site).id,
      serves: mesh
        .seatedAt(site)
        .reverse()
        .map((demand) => demandOf(problem, demand).id),
    }),
  );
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
