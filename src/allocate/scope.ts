import { Random } from '../geometry/random';
import { seatNearest } from './associate';
import { CUT_OFF, Mesh } from './mesh';
import { hasMixedSizes, repack } from './pack';
import { NONE, type Problem, upTo } from './problem';
import { Usher } from './usher';

/** What can be served from one choice of gateways when every battery point has an AP at full range. */
export interface Scope {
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

const MOST_GATEWAY_SETS = 300;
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

/** Makes scopes, and seats each set of usable sites only once. */
function scopeMaker(problem: Problem): (gateways: number[]) => Scope {
  const { hosts, hostLimit, demandCount, siteCount, topLevel } = problem;
  const seatings = new Map<string, Int32Array>();
  const seatOn = (depth: Int32Array): Int32Array => {
    const mesh = new Mesh(problem, []);
    for (let site = 0; site < siteCount; site++) if (depth[site] !== CUT_OFF) mesh.setLevel(site, topLevel);
    for (let demand = 0; demand < demandCount; demand++)
      if (hosts[demand] <= hostLimit && mesh.servers.end[demand] > mesh.servers.start[demand])
        mesh.waiting.add(demand);
    const usher = new Usher(mesh);
    if (!seatNearest(mesh) && !usher.seatAll() && hasMixedSizes(hosts))
      repack(mesh, usher, new Random(1), PACKING_ROUNDS);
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

/** Every choice of as many gateways as are allowed, or null when there are too many to try. */
export function fullGatewaySets({ candidates, maxGateways }: Problem): number[][] | null {
  const size = Math.min(maxGateways, candidates.length);
  if (size === 1) return candidates.map((site) => [site]);
  const count = upTo(size).reduce((product, i) => (product * (candidates.length - i)) / (i + 1), 1);
  if (count > MOST_GATEWAY_SETS) return null;
  const extend = (chosen: number[], from: number): number[][] =>
    chosen.length === size
      ? [chosen]
      : upTo(candidates.length - from - (size - chosen.length - 1)).flatMap((i) =>
          extend([...chosen, candidates[from + i]], from + i + 1),
        );
  return extend([], 0);
}

function leastShort(scopes: Scope[]): Scope[] {
  const least = scopes.reduce((value, scope) => Math.min(value, scope.shortfall), Infinity);
  return scopes.filter((scope) => scope.shortfall === least);
}

/** Adds the gateway that helps most while there is room for one, then tries exchanging each. */
function growGateways(
  problem: Problem,
  first: Scope,
  scopeOf: (gateways: number[]) => Scope,
  goal: number,
): Scope {
  const bestWith = (kept: number[]): Scope =>
    leastShort(
      problem.candidates.filter((site) => !kept.includes(site)).map((site) => scopeOf([...kept, site])),
    )[0];
  let best = first;
  while (best.shortfall > goal && best.gateways.length < problem.maxGateways) best = bestWith(best.gateways);
  for (let i = 0; i < 2 * best.gateways.length && best.shortfall > goal; i++)
    best = bestWith(best.gateways.slice(1));
  return best;
}

/** The choices of gateways that serve the most. `preferred` comes first, if it is one of them. */
export function bestScopes(problem: Problem, preferred: number[] = []): Scope[] {
  if (problem.candidates.length === 0) return [];
  const scopeOf = scopeMaker(problem);
  return leastShort([
    ...(preferred.length > 0 ? [scopeOf(preferred)] : []),
    ...fewestGateways(problem, scopeOf),
  ]);
}

/** Single gateways, unless it takes several. */
function fewestGateways(problem: Problem, scopeOf: (gateways: number[]) => Scope): Scope[] {
  const singles = leastShort(problem.candidates.map((site) => scopeOf([site])));
  if (singles[0].shortfall === 0 || problem.maxGateways === 1) return singles;
  const goal = scopeOf(problem.candidates).shortfall;
  if (singles[0].shortfall <= goal) return singles;
  let best = growGateways(problem, singles[0], scopeOf, goal);
  if (best.shortfall > goal)
    [best] = leastShort([best, ...(fullGatewaySets(problem) ?? []).map((set) => scopeOf(set))]);
  for (const gateway of best.gateways) {
    const without = scopeOf(best.gateways.filter((site) => site !== gateway));
    if (without.gateways.length > 0 && without.shortfall <= best.shortfall) best = without;
  }
  return [best];
}
