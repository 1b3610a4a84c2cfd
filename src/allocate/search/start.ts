import { leastHopsFrom } from '../bounds/bounds';
import { coverHosts } from '../paper/greedy';
import type { ReachableSet } from '../routes/reachable-set';
import { openPinned, seatEveryone, startMesh } from '../routes/relays';
import { Mesh } from '../state/mesh';
import { type Layout, NONE, type Problem, upTo } from '../state/problem';

export interface Start {
  reachable: ReachableSet;
  /** No layout from these gateways has fewer. */
  leastHops: number;
}

/** The most central gateways first. Sets that serve other points than the first does are dropped. */
export function startsFrom(problem: Problem, reachableSets: ReachableSet[]): Start[] {
  const starts = reachableSets
    .map((reachable) => ({
      reachable,
      leastHops: leastHopsFrom(problem, reachable.depth, reachable.demands, 1),
    }))
    .sort((a, b) => a.leastHops - b.leastHops);
  const { demands } = starts[0].reachable;
  return starts.filter(
    ({ reachable }) =>
      reachable.demands.length === demands.length &&
      reachable.demands.every((demand, i) => demand === demands[i]),
  );
}

export function* freshMesh(problem: Problem, reachable: ReachableSet): Generator<undefined, Mesh> {
  const mesh = startMesh(problem, reachable);
  yield* coverHosts(mesh, reachable);
  seatEveryone(mesh, reachable);
  return mesh;
}

/** As much of an earlier layout as still works, completed with as few new APs as come easily. */
export function* mendedMesh(
  problem: Problem,
  reachable: ReachableSet,
  earlier: Layout,
): Generator<undefined, Mesh> {
  const { hosts, hostLimit, maxHops, topLevel } = problem;
  const mesh = new Mesh(problem, reachable.demands);
  for (const site of upTo(problem.siteCount)) mesh.setLevel(site, earlier.level[site]);
  for (const site of reachable.gateways) {
    if (mesh.level[site] === NONE) mesh.setLevel(site, topLevel);
    mesh.setGateway(site, true);
  }
  const { start, end, to } = mesh.servers;
  for (const demand of reachable.demands) {
    const site = earlier.seat[demand];
    for (let i = start[demand]; i < end[demand]; i++)
      if (to[i] === site && mesh.load[site] + hosts[demand] <= hostLimit) mesh.setSeat(demand, site);
  }
  if (
    mesh.waiting.size === 0 &&
    mesh.route() <= maxHops &&
    problem.pinned.every((site) => mesh.open.has(site))
  )
    return mesh;
  for (const site of mesh.open.toArray()) mesh.setLevel(site, topLevel);
  mesh.route();
  for (const site of mesh.open.toArray()) if (mesh.depth[site] > maxHops) mesh.setLevel(site, NONE);
  openPinned(mesh, reachable);
  yield* coverHosts(mesh, reachable);
  seatEveryone(mesh, reachable);
  return mesh;
}
