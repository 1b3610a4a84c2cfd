import { entryOf } from '../../radio/reach';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

/** Metres; a gain smaller than this is rounding. */
const LEAST_GAIN = 1e-3;

function swapInto(
  mesh: Mesh,
  demand: number,
  site: number,
  gain: number,
  seatDistance: Float32Array,
): boolean {
  const { coveredBy, hosts, hostLimit } = mesh.problem;
  const home = mesh.seat[demand];
  for (let other = mesh.firstSeated[site]; other !== NONE; other = mesh.nextSeated[other]) {
    const growth = hosts[demand] - hosts[other];
    if (mesh.load[site] + growth > hostLimit || mesh.load[home] - growth > hostLimit) continue;
    const worthIt = seatDistance[other] + gain - LEAST_GAIN;
    for (
      let i = coveredBy.start[other];
      i < coveredBy.start[other + 1] && coveredBy.distance[i] < worthIt;
      i++
    ) {
      if (coveredBy.to[i] !== home || coveredBy.level[i] > mesh.level[home]) continue;
      mesh.setSeat(other, home);
      seatDistance[other] = coveredBy.distance[i];
      return true;
    }
  }
  return false;
}

/** The paper's III-B3: move each point to a nearer AP with room, or swap two points when the pair gains. */
export function associateByMovesAndSwaps(mesh: Mesh): void {
  const { coveredBy, hosts, hostLimit, demandCount } = mesh.problem;
  const seatDistance = new Float32Array(demandCount);
  for (let demand = 0; demand < demandCount; demand++)
    if (mesh.seat[demand] !== NONE)
      seatDistance[demand] = coveredBy.distance[entryOf(coveredBy, demand, mesh.seat[demand])];
  for (let changed = true; changed; ) {
    changed = false;
    for (let demand = 0; demand < demandCount; demand++) {
      if (mesh.seat[demand] === NONE) continue;
      for (let i = coveredBy.start[demand]; coveredBy.to[i] !== mesh.seat[demand]; i++) {
        const site = coveredBy.to[i];
        const gain = seatDistance[demand] - coveredBy.distance[i];
        if (coveredBy.level[i] > mesh.level[site] || gain < LEAST_GAIN) continue;
        if (mesh.load[site] + hosts[demand] > hostLimit && !swapInto(mesh, demand, site, gain, seatDistance))
          continue;
        mesh.setSeat(demand, site);
        seatDistance[demand] = coveredBy.distance[i];
        changed = true;
        break;
      }
    }
  }
}

/** The nearest AP that reaches `demand` and whose load is at most `mostLoad`, or NONE. */
export function nearestServer(mesh: Mesh, demand: number, mostLoad = Infinity): number {
  const { start, to, level } = mesh.problem.coveredBy;
  for (let i = start[demand]; i < start[demand + 1]; i++)
    if (level[i] <= mesh.level[to[i]] && mesh.load[to[i]] <= mostLoad) return to[i];
  return NONE;
}

/** Seats waiting demands on the nearest AP with room, moving nobody else. */
export function seatNearest(mesh: Mesh): boolean {
  const { hosts, hostLimit } = mesh.problem;
  for (const demand of mesh.waiting.toArray().sort((a, b) => hosts[b] - hosts[a])) {
    const site = nearestServer(mesh, demand, hostLimit - hosts[demand]);
    if (site !== NONE) mesh.setSeat(demand, site);
  }
  return mesh.waiting.size === 0;
}
