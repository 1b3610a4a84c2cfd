import type { Job } from '../base/job';
import { growBox } from '../geometry/box';
import { toMm } from '../geometry/vec';
import { floorCountOf, storeyOf } from '../plan/floors';
import { InputError } from '../plan/input-error';
import type { Plan } from '../plan/plan';
import { type Tracer, tracerOf } from './tracer';
import { lineMeetsBox, WallChanges } from './wall-changes';

/** Beyond this the table would not fit a browser tab. */
const MAX_PAIRS = 30_000_000;

/** What one battery point reaches at the greatest range: point indices, ascending, with their distances. */
export interface Sight {
  points: Int32Array;
  distances: Float64Array;
}

export interface Sighted {
  plan: Plan;
  /** The index in `plan.points` of each sight's battery point. */
  sitePoint: Int32Array;
  sights: Sight[];
}

/** What an earlier plan's sights still tell about this one. */
class Memory {
  /** By point: its index in the earlier plan if it has not moved, else -1. */
  readonly oldIndex: Int32Array;
  /** By earlier index: the distance from the site last recalled. */
  readonly distance: Float64Array;
  readonly movedPoints: number[] = [];
  readonly keepsOrder: boolean;
  readonly onlyMovesPoints: boolean;
  private readonly sightAt = new Map<number, Sight>();

  constructor(
    earlier: Sighted,
    plan: Plan,
    readonly newWalls: WallChanges,
  ) {
    const old = earlier.plan.points;
    let byId: Map<string, number> | undefined;
    this.oldIndex = new Int32Array(plan.points.length);
    plan.points.forEach(({ id, x, y, floor }, i) => {
      if (old[i]?.id !== id) byId ??= new Map(old.map((point, index) => [point.id, index]));
      const index = old[i]?.id === id ? i : (byId?.get(id) ?? -1);
      this.oldIndex[i] = old[index]?.x === x && old[index].y === y && old[index].floor === floor ? index : -1;
      if (this.oldIndex[i] < 0) this.movedPoints.push(i);
    });
    this.keepsOrder = old.length === plan.points.length && byId === undefined;
    this.onlyMovesPoints = this.keepsOrder && newWalls.boxes.every((box) => !box);
    this.distance = new Float64Array(old.length);
    earlier.sights.forEach((sight, site) => {
      this.sightAt.set(earlier.sitePoint[site], sight);
    });
  }

  sightOf(point: number): Sight | undefined {
    return this.sightAt.get(this.oldIndex[point]);
  }

  recall({ points, distances }: Sight): void {
    this.distance.fill(Infinity);
    for (let i = 0; i < points.length; i++) this.distance[points[i]] = distances[i];
  }
}

class SightTracer {
  private readonly tracer: Tracer;
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  private readonly storeys: Uint8Array;
  /** By storey: the points, ascending, on the floors that are within range of it. */
  private readonly nearby: Int32Array[];
  private readonly points: Int32Array;
  private readonly distances: Float64Array;
  private readonly rangeMm: number;

  constructor(
    plan: Plan,
    private readonly range: number,
    private readonly memory?: Memory,
  ) {
    this.tracer = tracerOf(plan);
    this.xs = Float64Array.from(plan.points, (p) => toMm(p.x));
    this.ys = Float64Array.from(plan.points, (p) => toMm(p.y));
    this.storeys = Uint8Array.from(plan.points, (p) => storeyOf(plan, p));
    const all = Int32Array.from(plan.points, (_, i) => i);
    this.nearby = Array.from({ length: floorCountOf(plan) }, (_, storey) =>
      all.filter((point) => this.isNear(storey, this.storeys[point])),
    );
    this.points = new Int32Array(plan.points.length);
    this.distances = new Float64Array(plan.points.length);
    this.rangeMm = range * 1000 + 1;
  }

  trace(from: number): Sight {
    const { xs, ys, storeys, points, distances, memory, rangeMm, tracer } = this;
    const old = memory?.sightOf(from);
    if (old && this.isUntouched(from, old)) return old;
    if (old && memory?.onlyMovesPoints) return this.withMoved(from, old, memory.movedPoints);
    const known = old && memory;
    if (old) memory?.recall(old);
    const x = xs[from];
    const y = ys[from];
    let count = 0;
    const storey = storeys[from];
    const nearby = this.nearby[storey];
    for (let i = 0; i < nearby.length; i++) {
      const to = nearby[i];
      if ((xs[to] - x) * (xs[to] - x) + (ys[to] - y) * (ys[to] - y) > rangeMm * rangeMm) continue;
      distances[count] =
        known && known.oldIndex[to] >= 0 && !known.newWalls.meet(x, y, xs[to], ys[to], storey, storeys[to])
          ? known.distance[known.oldIndex[to]]
          : tracer.distanceFromMm(x, y, xs[to], ys[to], this.range, storey, storeys[to]);
      if (distances[count] < Infinity) points[count++] = to;
    }
    return { points: points.slice(0, count), distances: distances.slice(0, count) };
  }

  /** The old sight, with the lines to these points traced again. Both are in ascending order. */
  private withMoved(from: number, old: Sight, moved: number[]): Sight {
    const { xs, ys, storeys, points, distances, tracer, range } = this;
    let [count, next] = [0, 0];
    const keepBelow = (end: number): void => {
      for (; next < old.points.length && old.points[next] < end; next++) {
        points[count] = old.points[next];
        distances[count++] = old.distances[next];
      }
    };
    for (const to of moved) {
      keepBelow(to);
      if (old.points[next] === to) next++;
      distances[count] = tracer.distanceFromMm(
        xs[from],
        ys[from],
        xs[to],
        ys[to],
        range,
        storeys[from],
        storeys[to],
      );
      if (distances[count] < Infinity) points[count++] = to;
    }
    keepBelow(Infinity);
    return { points: points.slice(0, count), distances: distances.slice(0, count) };
  }

  private isNear(aStorey: number, bStorey: number): boolean {
    return this.tracer.rise(aStorey, bStorey) <= this.range + 0.001;
  }

  /** True when no changed wall, and no moved point, is or was within range. */
  private isUntouched(from: number, old: Sight): boolean {
    const { xs, ys, memory, rangeMm } = this;
    if (!memory?.keepsOrder) return false;
    const x = xs[from];
    const y = ys[from];
    const isNear = (storey: number): boolean => this.isNear(this.storeys[from], storey);
    if (
      memory.newWalls.boxes.some(
        (box, storey) => box && isNear(storey) && lineMeetsBox(x, y, x, y, growBox(box, rangeMm)),
      )
    )
      return false;
    return memory.movedPoints.every(
      (to) =>
        (Math.hypot(xs[to] - x, ys[to] - y) > rangeMm || !isNear(this.storeys[to])) &&
        !old.points.includes(to),
    );
  }
}

/** With `earlier`, only lines to a moved point or through a changed wall are traced again. */
export function* traceSights(plan: Plan, sitePoint: Int32Array, earlier?: Sighted): Job<Sight[]> {
  const changes = earlier && WallChanges.between(earlier.plan, plan);
  const memory = changes && new Memory(earlier, plan, changes);
  const tracer = new SightTracer(plan, Math.max(...plan.settings.ranges), memory);
  const sights: Sight[] = [];
  let pairs = 0;
  for (const from of sitePoint) {
    const sight = tracer.trace(from);
    sights.push(sight);
    pairs += sight.points.length;
    if (pairs > MAX_PAIRS)
      throw new InputError(
        `More than ${MAX_PAIRS / 1e6} million pairs of points are in reach of each other. Use fewer battery points, or group hosts on fewer points.`,
      );
    yield sights.length / sitePoint.length;
  }
  return sights;
}
