import { entryOf, targetsOf } from '../../radio/reach';
import { associateByMovesAndSwaps, nearestServer } from '../association/nearest-ap';
import type { ReachableSet } from '../routes/reachable-set';
import { extendTo, seatEveryone, startMesh } from '../routes/relays';
import { CUT_OFF, type Mesh } from '../state/mesh';
import { NONE, type Problem } from '../state/problem';

/** Marks the sites that could join the mesh within the hop limit. */
export function joinableSites(mesh: Mesh): number[] {
  const { links, maxHops, siteCount } = mesh.problem;
  const seen = new Uint8Array(siteCount);
  const sites: number[] = [];
  mesh.route();
  for (let k = 0; k < mesh.open.size; k++) {
    const ap = mesh.open.items[k];
    if (mesh.depth[ap] >= maxHops) continue;
    for (let i = links.start[ap]; i < links.start[ap + 1] && links.level[i] <= mesh.level[ap]; i++) {
      const site = links.to[i];
      if (!seen[site] && mesh.level[site] === NONE) sites.push(site);
      seen[site] = 1;
    }
  }
  return sites;
}

/** III-A1: keep adding the linked site that covers the most uncovered hosts, ties to the best linked. */
export function* coverHosts(mesh: Mesh, reachable: ReachableSet): Generator<undefined> {
  const { covers, coveredBy, links, hosts, siteCount, demandCount, topLevel } = mesh.problem;
  const newHosts = new Float64Array(siteCount);
  const newPoints = new Int32Array(siteCount);
  const uncovered = new Uint8Array(demandCount);
  let remaining = 0;
  const setUncovered = (demand: number, change: 1 | -1): void => {
    uncovered[demand] += change;
    remaining += change;
    for (const site of targetsOf(coveredBy, demand)) {
      newHosts[site] += change * hosts[demand];
      newPoints[site] += change;
    }
  };
  const degree = (site: number): number => links.start[site + 1] - links.start[site];
  for (const demand of reachable.demands) setUncovered(demand, 1);
  for (let counted = 0; ; yield) {
    for (; counted < mesh.open.size; counted++)
      for (const demand of targetsOf(covers, mesh.open.items[counted]))
        if (uncovered[demand]) setUncovered(demand, -1);
    if (remaining === 0) return;
    let best = NONE;
    for (const site of joinableSites(mesh))
      if (
        newPoints[site] > 0 &&
        (best === NONE || (newHosts[site] - newHosts[best] || degree(site) - degree(best)) > 0)
      )
        best = site;
    if (best === NONE) extendTo(mesh, reachable, (site) => newPoints[site] > 0);
    else mesh.setLevel(best, topLevel);
  }
}

/** III-A2: while nearest-AP association overloads an AP, add the battery point closest to it. */
function* balanceLoad(mesh: Mesh, reachable: ReachableSet): Generator<undefined> {
  const { coveredBy, links, hosts, hostLimit, topLevel } = mesh.problem;
  const canBeDrawnAway = (demand: number): boolean => {
    const seatDistance = coveredBy.distance[entryOf(coveredBy, demand, mesh.seat[demand])];
    for (let i = coveredBy.start[demand]; coveredBy.distance[i] < seatDistance; i++)
      if (hosts[demand] > 0 && reachable.depth[coveredBy.to[i]] !== CUT_OFF) return true;
    return false;
  };
  for (let added = true; added; yield) {
    added = false;
    for (const demand of reachable.demands) mesh.setSeat(demand, nearestServer(mesh, demand));
    const joinable = new Set(joinableSites(mesh));
    for (const ap of mesh.open.toArray()) {
      if (mesh.load[ap] <= hostLimit || !mesh.seatedAt(ap).some(canBeDrawnAway)) continue;
      const closest = targetsOf(links, ap).find((site) => joinable.has(site));
      if (closest === undefined) continue;
      joinable.delete(closest);
      mesh.setLevel(closest, topLevel);
      added = true;
    }
  }
  for (const demand of reachable.demands)
    if (mesh.load[mesh.seat[demand]] > hostLimit) mesh.setSeat(demand, NONE);
}

/** The paper's first stage. It yields between steps, so that it can be cancelled. */
export function* firstStage(problem: Problem, reachable: ReachableSet): Generator<undefined, Mesh> {
  const mesh = startMesh(problem, reachable);
  yield* coverHosts(mesh, reachable);
  yield* balanceLoad(mesh, reachable);
  if (mesh.waiting.size > 0) {
    seatEveryone(mesh, reachable);
    associateByMovesAndSwaps(mesh);
  }
  return mesh;
}
