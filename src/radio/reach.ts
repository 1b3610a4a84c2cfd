import { finish, type Job } from '../base/job';
import type { Plan } from '../plan/plan';
import { rangesOnOffer } from '../plan/plan';
import { spotsOf } from '../plan/spots';
import { usableKit } from '../plan/wifi';
import { REACH_TOLERANCE } from './model';
import { type Sight, type Sighted, traceSights } from './site-reach';

/** Row `r` is the entries `start[r]` up to `start[r + 1]`, nearest first. */
export interface Rows {
  start: Int32Array;
  to: Int32Array;
  /** Transformed, in metres. */
  distance: Float32Array;
  /** The index of the least range that reaches. */
  level: Uint8Array;
}

/** A *site* is a battery point and a *demand* is a point with `hosts`; each kind is numbered from zero. */
export interface ReachTable extends Sighted {
  /** Ascending, without repeats. */
  ranges: number[];
  /** Indices into `plan.points`. */
  demandPoint: Int32Array;
  covers: Rows;
  coveredBy: Rows;
  links: Rows;
}

export const sortedRanges = (ranges: readonly number[]): number[] =>
  [...new Set(ranges)].sort((a, b) => a - b);

function indicesWhere<T>(items: readonly T[], test: (item: T) => boolean): Int32Array {
  const found: number[] = [];
  for (let i = 0; i < items.length; i++) if (test(items[i])) found.push(i);
  return Int32Array.from(found);
}

function inverseOf(indices: Int32Array, size: number): Int32Array {
  const inverse = new Int32Array(size).fill(-1);
  for (let i = 0; i < indices.length; i++) inverse[indices[i]] = i;
  return inverse;
}

/** Pairs in reach, as parallel arrays. */
interface Pairs {
  site: Int32Array;
  point: Int32Array;
  distance: Float32Array;
  level: Uint8Array;
}

const SORT_BUCKETS = 16_384;

/** One counting sort, to a few millimetres, puts every row of all three tables in order. */
function nearestFirst(sights: Sight[], ranges: number[]): Pairs {
  const scale = SORT_BUCKETS / (ranges[ranges.length - 1] + REACH_TOLERANCE);
  const levelOf = (distance: number): number => {
    let level = 0;
    while (distance > ranges[level] + REACH_TOLERANCE) level++;
    return level;
  };
  // Adding the level keeps levels in order even within a bucket.
  const next = new Int32Array(SORT_BUCKETS + ranges.length + 2);
  for (const { distances } of sights)
    for (let i = 0; i < distances.length; i++)
      next[Math.floor(distances[i] * scale) + levelOf(distances[i]) + 1]++;
  for (let i = 1; i < next.length; i++) next[i] += next[i - 1];
  const count = next[next.length - 1];
  const pairs = {
    site: new Int32Array(count),
    point: new Int32Array(count),
    distance: new Float32Array(count),
    level: new Uint8Array(count),
  };
  sights.forEach(({ points, distances }, site) => {
    for (let i = 0; i < points.length; i++) {
      const level = levelOf(distances[i]);
      const slot = next[Math.floor(distances[i] * scale) + level]++;
      pairs.site[slot] = site;
      pairs.point[slot] = points[i];
      pairs.distance[slot] = distances[i];
      pairs.level[slot] = level;
    }
  });
  return pairs;
}

/** Groups the pairs by `from`, leaving out those where either end is -1. */
function groupInto(rowCount: number, from: Int32Array, to: Int32Array, pairs: Pairs): Rows {
  const start = new Int32Array(rowCount + 1);
  for (let i = 0; i < from.length; i++) if (from[i] >= 0 && to[i] >= 0) start[from[i] + 1]++;
  for (let row = 0; row < rowCount; row++) start[row + 1] += start[row];
  const count = start[rowCount];
  const rows = {
    start,
    to: new Int32Array(count),
    distance: new Float32Array(count),
    level: new Uint8Array(count),
  };
  const next = start.slice();
  for (let i = 0; i < from.length; i++) {
    if (from[i] < 0 || to[i] < 0) continue;
    const slot = next[from[i]]++;
    rows.to[slot] = to[i];
    rows.distance[slot] = pairs.distance[i];
    rows.level[slot] = pairs.level[i];
  }
  return rows;
}

/** Given the table of an earlier state of the plan, it traces only what the edit touched. */
export function* reachJob(plan: Plan, earlier?: ReachTable): Job<ReachTable> {
  // A floor that is too large, or a kit that cannot be, is refused before any time is spent on it.
  if (plan.settings.wifi?.minMbps !== undefined) usableKit(plan);
  if (plan.settings.coverage !== undefined) spotsOf(plan);
  const ranges = sortedRanges(rangesOnOffer(plan.settings));
  const sitePoint = indicesWhere(plan.points, (p) => p.battery !== undefined);
  const demandPoint = indicesWhere(plan.points, (p) => p.hosts !== undefined);
  const sights = yield* traceSights(plan, sitePoint, earlier);
  const pairs = nearestFirst(sights, ranges);
  const siteAt = inverseOf(sitePoint, plan.points.length);
  const demandAt = inverseOf(demandPoint, plan.points.length);
  const demand = new Int32Array(pairs.point.length);
  const otherSite = new Int32Array(pairs.point.length);
  for (let i = 0; i < demand.length; i++) {
    const point = pairs.point[i];
    demand[i] = demandAt[point];
    otherSite[i] = siteAt[point] === pairs.site[i] ? -1 : siteAt[point];
  }
  return {
    plan,
    ranges,
    sitePoint,
    demandPoint,
    sights,
    covers: groupInto(sitePoint.length, pairs.site, demand, pairs),
    coveredBy: groupInto(demandPoint.length, demand, pairs.site, pairs),
    links: groupInto(sitePoint.length, pairs.site, otherSite, pairs),
  };
}

export const buildReach = (plan: Plan, earlier?: ReachTable): ReachTable => finish(reachJob(plan, earlier));

/** The entry of `row` that leads to `to`, or -1. */
export function entryOf(rows: Rows, row: number, to: number): number {
  for (let i = rows.start[row]; i < rows.start[row + 1]; i++) if (rows.to[i] === to) return i;
  return -1;
}

export const targetsOf = (rows: Rows, row: number): Int32Array =>
  rows.to.subarray(rows.start[row], rows.start[row + 1]);

const exact = new WeakMap<Rows, [Float64Array, Float64Array]>();

/** The distances of `covers` and of `coveredBy` in full precision, which telling the loudest AP needs. */
export function exactDistances(reach: ReachTable): [toDemand: Float64Array, toSite: Float64Array] {
  const { covers, coveredBy, sights, demandPoint } = reach;
  const known = exact.get(covers);
  if (known) return known;
  const distanceBetween = (site: number, demand: number): number => {
    const { points, distances } = sights[site];
    let low = 0;
    for (let high = points.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (points[middle] < demandPoint[demand]) low = middle + 1;
      else high = middle;
    }
    return distances[low];
  };
  const along = ({ start, to }: Rows, distance: (row: number, other: number) => number): Float64Array => {
    const distances = new Float64Array(to.length);
    for (let row = 0; row + 1 < start.length; row++)
      for (let i = start[row]; i < start[row + 1]; i++) distances[i] = distance(row, to[i]);
    return distances;
  };
  const both: [Float64Array, Float64Array] = [
    along(covers, distanceBetween),
    along(coveredBy, (demand, site) => distanceBetween(site, demand)),
  ];
  exact.set(covers, both);
  return both;
}
