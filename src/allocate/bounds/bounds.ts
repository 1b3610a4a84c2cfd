import type { Job } from '../../base/job';
import { targetsOf } from '../../radio/reach';
import type { Bounds } from '../outcome';
import { fullGatewaySets } from '../routes/gateways';
import { fewestHops } from '../routes/reachable-set';
import { CUT_OFF } from '../state/mesh';
import { type Problem, upTo } from '../state/problem';
import { coveringBound } from './covering-bound';

const MOST_RELAY_PROBES = 40;
const MOST_RING_WORK = 10e6;

/** Bin packing: the points of any size or more need so many APs by count, and all of them so many by load. */
function apsForLoad({ hosts, hostLimit }: Problem): number {
  const sizes = hosts
    .filter((count) => count > 0)
    .sort()
    .reverse();
  let total = 0;
  let aps = 1;
  sizes.forEach((size, i) => {
    total += size;
    if (size <= hostLimit)
      aps = Math.max(aps, Math.ceil((i + 1) / Math.floor(hostLimit / size)), Math.ceil(total / hostLimit));
  });
  return aps;
}

/** The least that the greatest hop count can be from these gateways, or CUT_OFF. */
export function leastHopsFrom(
  problem: Problem,
  depth: Int32Array,
  demands: Iterable<number>,
  aps: number,
): number {
  const { start, to } = problem.coveredBy;
  let hops = problem.pinned.reduce(
    (most, site) => Math.max(most, depth[site]),
    depth.slice().sort()[aps - 1] ?? CUT_OFF,
  );
  for (const demand of demands) {
    let nearest = CUT_OFF;
    for (let i = start[demand]; i < start[demand + 1] && nearest > hops; i++)
      nearest = Math.min(nearest, depth[to[i]]);
    hops = Math.max(hops, nearest);
  }
  return Math.max(hops, aps > problem.maxGateways ? 1 : 0);
}

function leastHops(problem: Problem, aps: number): number {
  const demands = upTo(problem.demandCount);
  const sets = fullGatewaySets(problem) ?? [problem.candidates];
  return sets.reduce(
    (least, set) => Math.min(least, leastHopsFrom(problem, fewestHops(problem, set), demands, aps)),
    CUT_OFF,
  );
}

/** Every total of installation costs is a multiple of this; zero if there is no such step. */
export function costStep(costs: Float64Array): number {
  let step = 0;
  for (const cost of new Set(costs)) {
    let rest = Math.round(cost * 1000);
    if (Math.abs(rest - cost * 1000) > 1e-9) return 0;
    while (rest > 0) [step, rest] = [rest, step % rest];
  }
  return step / 1000;
}

export const roundUpTo = (value: number, step: number): number =>
  step > 0 ? Math.ceil(value / step - 1e-6) * step : value;

function cheapestCost({ installCost, isPinned, pinned, siteCount }: Problem, aps: number): number {
  const others = upTo(siteCount)
    .filter((site) => !isPinned[site])
    .sort((a, b) => installCost[a] - installCost[b]);
  return [...pinned, ...others.slice(0, Math.max(0, aps - pinned.length))].reduce(
    (sum, site) => sum + installCost[site],
    0,
  );
}

function boundsFrom(problem: Problem, leastAps: number, leastCost: number): Bounds {
  const { alpha, beta, gamma } = problem.weights;
  const hops = Math.min(leastHops(problem, leastAps), problem.siteCount);
  const aps = Math.max(leastAps, hops + 1, problem.pinned.length);
  const installCost = Math.max(leastCost, cheapestCost(problem, aps));
  return { aps, installCost, hops, cost: alpha * installCost + beta * hops + gamma * problem.ranges[0] };
}

/** From load and hop distance alone. */
export const quickBounds = (problem: Problem): Bounds => boundsFrom(problem, apsForLoad(problem), 0);

/** Sets of sites that must each hold an AP: a pinned one, or those that cover a point and can be linked up. */
function neededSets(problem: Problem, depth: Int32Array): number[][] {
  const coverers = upTo(problem.demandCount).map((demand) =>
    Array.from(targetsOf(problem.coveredBy, demand)).filter((site) => depth[site] !== CUT_OFF),
  );
  return [...problem.pinned.map((site) => [site]), ...coverers].filter((sites) => sites.length > 0);
}

/** More such sets: for points far out and far apart, each ring of sites that a route from there has to cross. */
export function relayRings(problem: Problem): number[][] {
  const { candidates } = problem;
  const depth = fewestHops(problem, candidates);
  const nearestIn = (hops: Int32Array, sites: number[]): number =>
    sites.reduce((least, site) => Math.min(least, hops[site]), CUT_OFF);
  const origins = neededSets(problem, depth);
  const remoteness = origins.map((sites) => nearestIn(depth, sites));
  const found: number[][] = [];
  for (
    let probe = 0;
    probe < MOST_RELAY_PROBES && found.length * problem.links.to.length < MOST_RING_WORK;
    probe++
  ) {
    const furthest = remoteness.reduce((best, hops, i) => (hops > remoteness[best] ? i : best), 0);
    if (!(remoteness[furthest] > 0)) break;
    const ring = fewestHops(problem, origins[furthest], Infinity);
    const rings = upTo(Math.min(nearestIn(ring, candidates), problem.siteCount)).map((): number[] => []);
    // A site of a ring is of use only if it leads on, outside the rings so far, to a gateway.
    rings.forEach((sites, i) => {
      const outside = fewestHops(problem, candidates, Infinity, (site) => ring[site] > i + 1);
      for (let site = 0; site < ring.length; site++)
        if (ring[site] === i + 1 && outside[site] + ring[site] <= problem.maxHops) sites.push(site);
    });
    found.push(...rings);
    origins.forEach((sites, i) => {
      remoteness[i] = Math.min(remoteness[i], nearestIn(ring, sites));
    });
  }
  return found.filter((sites) => sites.length > 0);
}

/** Adds covering and relays to the quick bounds. `known` is any valid layout's figures, which steer the ascent. */
export function* fullBounds(problem: Problem, known: { aps: number; installCost: number }): Job<Bounds> {
  const quick = quickBounds(problem);
  if (quick.aps >= known.aps && quick.installCost >= known.installCost) return quick;
  const { candidates, installCost } = problem;
  const sets = [candidates, ...neededSets(problem, fewestHops(problem, candidates)), ...relayRings(problem)];
  const ones = new Float64Array(problem.siteCount).fill(1);
  const aps = roundUpTo(yield* coveringBound(sets, ones, quick.aps, known.aps), 1);
  if (installCost.every((cost) => cost === installCost[0])) return boundsFrom(problem, aps, 0);
  const cost = yield* coveringBound(sets, installCost, aps, known.installCost);
  return boundsFrom(problem, aps, roundUpTo(cost, costStep(installCost)));
}
