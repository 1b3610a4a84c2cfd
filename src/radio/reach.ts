import { toMm } from '../geometry/vec';
import { InputError } from '../plan/input-error';
import type { Plan } from '../plan/plan';
import { REACH_TOLERANCE } from './model';
import { tracerOf } from './tracer';

/** Beyond this the table would not fit a browser tab. */
const MAX_PAIRS = 30_000_000;

/** Row `r` is the entries `start[r]` up to `start[r + 1]`, nearest first. */
export interface Rows {
  start: Int32Array;
  to: Int32Array;
  /** Transformed, in metres. */
  distance: Float32Array;
  /** The index of the least range that reaches. */
  level: Uint8Array;
}

/** What one battery point reaches at the greatest range: point indices, ascending, with their distances. */
interface Sight {
  points: Int32Array;
  distances: Float64Array;
}

/** A *site* is a battery point and a *demand* is a point with `hosts`; each kind is numbered from zero. */
export interface ReachTable {
  plan: Plan;
  /** Ascending, without repeats. */
  ranges: number[];
  /** Indices into `plan.points`. */
  sitePoint: Int32Array;
  demandPoint: Int32Array;
  covers: Rows;
  coveredBy: Rows;
  links: Rows;
  sights: Sight[];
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

function traceSights(plan: Plan, sitePoint: Int32Array, range: number): Sight[] {
  const tracer = tracerOf(plan);
  const xs = Float64Array.from(plan.points, (p) => toMm(p.x));
  const ys = Float64Array.from(plan.points, (p) => toMm(p.y));
  const points = new Int32Array(xs.length);
  const distances = new Float64Array(xs.length);
  const squareMm = (range * 1000 + 1) ** 2;
  let pairs = 0;
  return Array.from(sitePoint, (from) => {
    const x = xs[from];
    const y = ys[from];
    let count = 0;
    for (let to = 0; to < xs.length; to++) {
      if ((xs[to] - x) * (xs[to] - x) + (ys[to] - y) * (ys[to] - y) > squareMm) continue;
      distances[count] = tracer.distanceFromMm(x, y, xs[to], ys[to], range);
      if (distances[count] < Infinity) points[count++] = to;
    }
    pairs += count;
    if (pairs > MAX_PAIRS)
      throw new InputError(
        `More than ${MAX_PAIRS / 1e6} million pairs of points are in reach of each other. Use fewer battery points, or group hosts on fewer points.`,
      );
    return { points: points.slice(0, count), distances: distances.slice(0, count) };
  });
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

export function buildReach(plan: Plan): ReachTable {
  const ranges = sortedRanges(plan.settings.ranges);
  const sitePoint = indicesWhere(plan.points, (p) => p.battery !== undefined);
  const demandPoint = indicesWhere(plan.points, (p) => p.hosts !== undefined);
  const sights = traceSights(plan, sitePoint, ranges[ranges.length - 1]);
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

/** The entry of `row` that leads to `to`, or -1. */
export function entryOf(rows: Rows, row: number, to: number): number {
  for (let i = rows.start[row]; i < rows.start[row + 1]; i++) if (rows.to[i] === to) return i;
  return -1;
}

export const targetsOf = (rows: Rows, row: number): Int32Array =>
  rows.to.subarray(rows.start[row], rows.start[row + 1]);
