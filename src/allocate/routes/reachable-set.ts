import { Random } from '../../base/random';
import { hasMixedSizes, repack } from '../association/bin-packing';
import { ChainSeater } from '../association/chain-seater';
import { seatNearest } from '../association/nearest-ap';
import { CUT_OFF, Mesh } from '../state/mesh';
import { NONE, type Problem } from '../state/problem';

/** What can be served from one choice of gateways when every battery point has an AP at full range. */
export interface ReachableSet {
  gateways: number[];
  /** By site: the fewest hops from a gateway, or CUT_OFF if that is over the hop limit. */
  depth: Int32Array;
  /** A seating within the limit, to fall back on. */
  seat: Int32Array;
  /** The demands that have a seat there. */
  demands: number[];
  /** Zero when nothing is left out; a pinned point counts as one, a demand as one more than its hosts. */
  shortfall: number;
}

const PACKING_ROUNDS = 400;

/** By site, or CUT_OFF. With `mayRelay`, routes go on only from the sites that pass it. */
export function fewestHops(
  problem: Problem,
  sources: readonly number[],
  mostHops = problem.maxHops,
  mayRelay?: (site: number) => boolean,
): Int32Array {
  const { start, to } = problem.links;
  const depth = new Int32Array(problem.siteCount).fill(CUT_OFF);
  const queue = [...sources];
  for (const site of sources) depth[site] = 0;
  for (
    let head = 0;
    head < queue.length && queue.length < depth.length && depth[queue[head]] < mostHops;
    head++
  ) {
    const site = queue[head];
    if (mayRelay?.(site) === false) continue;
    for (let i = start[site]; i < start[site + 1]; i++) {
      if (depth[to[i]] !== CUT_OFF) continue;
      depth[to[i]] = depth[site] + 1;
      queue.push(to[i]);
    }
  }
  return depth;
}

/** Makes reachable sets, and seats each set of usable sites only once. */
export function reachableSetMaker(problem: Problem): (gateways: number[]) => ReachableSet {
  const { hosts, hostLimit, demandCount, siteCount, topLevel } = problem;
  const seatings = new Map<string, Int32Array>();
  const seatOn = (depth: Int32Array): Int32Array => {
    const mesh = new Mesh(problem, []);
    for (let site = 0; site < siteCount; site++) if (depth[site] !== CUT_OFF) mesh.setLevel(site, topLevel);
    for (let demand = 0; demand < demandCount; demand++)
      if (hosts[demand] <= hostLimit && mesh.servers.end[demand] > mesh.servers.start[demand])
        mesh.waiting.add(demand);
    const seater = new ChainSeater(mesh);
    if (!seatNearest(mesh) && !seater.seatAll() && hasMixedSizes(hosts))
      repack(mesh, seater, new Random(1), PACKING_ROUNDS);
    return mesh.seat;
  };
  return (gateways) => {
    const depth = fewestHops(problem, gateways);
    const usable = depth.map((hops) => (hops === CUT_OFF ? 0 : 1)).join('');
    const seat = seatings.get(usable) ?? seatOn(depth);
    seatings.set(usable, seat);
    const demands: number[] = [];
    let shortfall = problem.pinned.filter((site) => depth[site] === CUT_OFF).length;
    for (let demand = 0; demand < demandCount; demand++) {
      if (seat[demand] === NONE) shortfall += hosts[demand] + 1;
      else demands.push(demand);
    }
    return { gateways, depth, seat, demands, shortfall };
  };
}
