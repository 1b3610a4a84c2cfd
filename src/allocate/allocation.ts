import type { Allocation, Ap } from '../plan/plan';
import { figuresOf } from './figures';
import { type Mesh, meshOf } from './mesh';
import { demandOf, type Layout, NONE, type Problem, siteOf } from './problem';

/** The linked APs one hop nearer a gateway, nearest first. */
export function possibleParents(mesh: Mesh, site: number): number[] {
  const { start, to, level } = mesh.problem.links;
  const parents: number[] = [];
  for (let i = start[site]; i < start[site + 1] && level[i] <= mesh.level[site]; i++)
    if (level[i] <= mesh.level[to[i]] && mesh.depth[to[i]] === mesh.depth[site] - 1) parents.push(to[i]);
  return parents;
}

export function allocationOf(problem: Problem, layout: Layout): Allocation {
  const mesh = meshOf(problem, layout);
  mesh.route();
  const aps = mesh.open.toArray().map((site): Ap => {
    const [parent] = possibleParents(mesh, site);
    return {
      point: siteOf(problem, site).id,
      range: problem.ranges[layout.level[site]],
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
