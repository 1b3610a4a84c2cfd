import { targetsOf } from '../../radio/reach';
import { ChainSeater } from '../association/chain-seater';
import { seatNearest } from '../association/nearest-ap';
import { CUT_OFF, Mesh } from '../state/mesh';
import { NONE, type Problem } from '../state/problem';
import type { ReachableSet } from './reachable-set';

/** Opens `site` and a route to it that is as short as the reachable set allows. */
function openShortestRoute(mesh: Mesh, reachable: ReachableSet, site: number): void {
  const { links, topLevel } = mesh.problem;
  for (let at = site; ; ) {
    mesh.setLevel(at, topLevel);
    if (reachable.depth[at] === 0) return;
    const hops = reachable.depth[at] - 1;
    const closer = targetsOf(links, at).filter((other) => reachable.depth[other] === hops);
    at = closer.find((other) => mesh.level[other] !== NONE) ?? closer[0];
  }
}

/** Opens the nearest site that `isGoal`, with the fewest relays that link it to the mesh within the hop limit. */
export function extendTo(mesh: Mesh, reachable: ReachableSet, isGoal: (site: number) => boolean): number {
  const { links, siteCount, topLevel, maxHops } = mesh.problem;
  mesh.route();
  const queue = mesh.open.toArray().sort((a, b) => mesh.depth[a] - mesh.depth[b]);
  const reachedFrom = new Int32Array(siteCount).fill(NONE);
  for (const site of queue) reachedFrom[site] = site;
  for (const site of queue) {
    for (let i = links.start[site]; i < links.start[site + 1]; i++) {
      const next = links.to[i];
      if (reachedFrom[next] !== NONE || reachable.depth[next] === CUT_OFF) continue;
      reachedFrom[next] = site;
      queue.push(next);
      if (!isGoal(next)) continue;
      const path = [next];
      while (mesh.level[path[0]] === NONE) path.unshift(reachedFrom[path[0]]);
      if (mesh.depth[path[0]] + path.length - 1 > maxHops) openShortestRoute(mesh, reachable, next);
      else for (const step of path) mesh.setLevel(step, topLevel);
      return next;
    }
  }
  return NONE;
}

export function openPinned(mesh: Mesh, reachable: ReachableSet): void {
  const { pinned, isPinned } = mesh.problem;
  while (pinned.some((site) => !mesh.open.has(site) && reachable.depth[site] !== CUT_OFF))
    extendTo(mesh, reachable, (site) => isPinned[site] === 1);
}

/** A mesh of the reachable set's gateways and the pinned points, linked up, with every demand waiting. */
export function startMesh(problem: Problem, reachable: ReachableSet): Mesh {
  const mesh = new Mesh(problem, reachable.demands);
  for (const site of reachable.gateways) {
    mesh.setLevel(site, problem.topLevel);
    mesh.setGateway(site, true);
  }
  openPinned(mesh, reachable);
  return mesh;
}

/** A free site that would make room: the nearest to the demand, or to one that could give up its seat for it. */
function siteToMakeRoom(
  mesh: Mesh,
  reachable: ReachableSet,
  seater: ChainSeater,
  demand: number,
): number | undefined {
  const isFree = (site: number): boolean => mesh.level[site] === NONE && reachable.depth[site] !== CUT_OFF;
  seater.forget();
  if (seater.seatByChain(demand, Infinity)) return NONE;
  for (const mover of seater.movers.subarray(0, seater.moverCount)) {
    const site = targetsOf(mesh.problem.coveredBy, mover).find(isFree);
    if (site !== undefined) return site;
  }
  return undefined;
}

/** Seats every waiting demand, opening sites as needed. It cannot fail: last of all it takes the reachable set's own seating. */
export function seatEveryone(mesh: Mesh, reachable: ReachableSet): void {
  const seater = new ChainSeater(mesh);
  const open = (wanted: number): void => {
    if (wanted !== NONE && mesh.level[wanted] === NONE) extendTo(mesh, reachable, (site) => site === wanted);
  };
  while (!seatNearest(mesh) && !seater.seatAll()) {
    const site = siteToMakeRoom(mesh, reachable, seater, mesh.waiting.items[0]);
    if (site !== undefined) open(site);
    else
      for (const demand of reachable.demands) {
        open(reachable.seat[demand]);
        mesh.setSeat(demand, reachable.seat[demand]);
      }
  }
}
