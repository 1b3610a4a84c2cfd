import type { Mesh } from '../state/mesh';
import { NONE, upTo } from '../state/problem';
import { associateByMovesAndSwaps } from './nearest-ap';

/** Each demand's APs with their distances, in the slots of `mesh.servers`. */
function serverDistances(mesh: Mesh): Float32Array {
  const { coveredBy, demandCount } = mesh.problem;
  const { start, to } = mesh.servers;
  const distance = new Float32Array(to.length);
  for (let demand = 0; demand < demandCount; demand++)
    for (let i = start[demand], slot = i; i < start[demand + 1]; i++) {
      if (coveredBy.level[i] > mesh.level[coveredBy.to[i]]) continue;
      to[slot] = coveredBy.to[i];
      distance[slot++] = coveredBy.distance[i];
    }
  return distance;
}

/** Seats demands of one size at the least total distance, by successive shortest paths with prices on full APs. */
function seatAtLeastDistance(mesh: Mesh, demands: number[], distance: Float32Array): void {
  const { hosts, hostLimit, siteCount, demandCount } = mesh.problem;
  const { start, end, to } = mesh.servers;
  const size = hosts[demands[0]];
  const price = new Float64Array(siteCount);
  const reach = new Float64Array(siteCount).fill(Infinity);
  const entrySlot = new Int32Array(siteCount);
  const entering = new Int32Array(siteCount);
  const isSettled = new Uint8Array(siteCount);
  const seatDistance = new Float64Array(demandCount);
  for (const demand of demands) mesh.setSeat(demand, NONE);
  for (const demand of demands) {
    const frontier: number[] = [];
    const settled: number[] = [];
    const offer = (mover: number, base: number): void => {
      for (let i = start[mover]; i < end[mover]; i++) {
        const site = to[i];
        const total = base + distance[i] + price[site];
        if (isSettled[site] || total >= reach[site]) continue;
        if (reach[site] === Infinity) frontier.push(site);
        reach[site] = total;
        entering[site] = mover;
        entrySlot[site] = i;
      }
    };
    offer(demand, 0);
    let site: number;
    // The demands had seats a moment ago, so a path to an AP with room exists.
    for (;;) {
      let nearest = 0;
      for (let i = 1; i < frontier.length; i++)
        if (reach[frontier[i]] < reach[frontier[nearest]]) nearest = i;
      [site] = frontier.splice(nearest, 1);
      isSettled[site] = 1;
      settled.push(site);
      if (mesh.load[site] + size <= hostLimit) break;
      for (let other = mesh.firstSeated[site]; other !== NONE; other = mesh.nextSeated[other])
        if (hosts[other] === size) offer(other, reach[site] - seatDistance[other] - price[site]);
    }
    for (const each of settled) price[each] += reach[site] - reach[each];
    while (site !== NONE) {
      const mover = entering[site];
      const left = mesh.seat[mover];
      seatDistance[mover] = distance[entrySlot[site]];
      mesh.setSeat(mover, site);
      site = left;
    }
    for (const each of [...settled, ...frontier]) {
      reach[each] = Infinity;
      isSettled[each] = 0;
    }
  }
}

/** Puts hosts on the nearest APs that the limit allows: exactly so where all points are one size. */
export function associateNearest(mesh: Mesh): void {
  const { hosts, demandCount } = mesh.problem;
  const distance = serverDistances(mesh);
  const seated = upTo(demandCount).filter((demand) => mesh.seat[demand] !== NONE);
  const sizes = new Set(seated.map((demand) => hosts[demand]));
  for (const size of sizes)
    seatAtLeastDistance(
      mesh,
      seated.filter((demand) => hosts[demand] === size),
      distance,
    );
  if (sizes.size > 1) associateByMovesAndSwaps(mesh);
}
