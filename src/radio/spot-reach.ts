import { toMm } from '../geometry/vec';
import { storeyOf } from '../plan/floors';
import type { Plan } from '../plan/plan';
import { type Spots, spotAt } from '../plan/spots';
import { rangeOf, type Transmitter } from './heat';
import { REACH_TOLERANCE } from './model';
import type { ReachTable } from './reach';
import { type Tracer, tracerOf } from './tracer';
import { WallChanges } from './wall-changes';

/** By level: the spots that this range reaches and no shorter one does, as pairs of a first spot and one past the last. */
export type SpotRuns = Int32Array[];

/** What has been traced stays good while the walls, the spots and the ranges do. */
interface Traced {
  plan: Plan;
  tracer: Tracer;
  spots: Spots;
  ranges: string;
  byPlace: Map<string, SpotRuns>;
}

let traced: Traced | undefined;
/** What stood before the walls last changed. Most of its lines still hold. */
let superseded: Traced | undefined;

/** How superseded lines and spots stand to the present ones. */
interface Carried {
  changes: WallChanges;
  indices: Int32Array;
  spots: Spots;
}

const OUT_OF_REACH = -1;
const UNKNOWN = -2;

/** By spot: its index among the earlier spots, or -1. Both lists are in the same order. */
function earlierIndices(before: Spots, now: Spots): Int32Array {
  let old = 0;
  const orderOf = (spot: number): number =>
    before.storey[old] - now.storey[spot] || before.y[old] - now.y[spot] || before.x[old] - now.x[spot];
  return new Int32Array(now.count).map((_, spot) => {
    while (old < before.count && orderOf(spot) < 0) old++;
    return old < before.count && orderOf(spot) === 0 ? old : -1;
  });
}

function levelsOf(byLevel: SpotRuns, spots: Spots): Int8Array {
  const levels = new Int8Array(spots.count).fill(OUT_OF_REACH);
  for (const [level, runs] of byLevel.entries())
    for (let i = 0; i < runs.length; i += 2) levels.fill(level, runs[i], runs[i + 1]);
  return levels;
}

/** Which spots of floor each site reaches. A site is traced when it is first asked about, which in a drag few are. */
export class SpotReach {
  /** How many lines have been traced. */
  lines = 0;
  private readonly tracer: Tracer;
  private readonly byPlace: Map<string, SpotRuns>;
  private readonly bySite: (SpotRuns | undefined)[];
  private readonly superseded?: Traced;
  /** Worked out when a site first needs it, which in most searches none does. */
  private carried?: Carried | null;
  private readonly bySpot = new Map<number, number[]>();

  constructor(
    private readonly reach: ReachTable,
    readonly spots: Spots,
  ) {
    const tracer = tracerOf(reach.plan);
    const ranges = reach.ranges.join();
    const isKnown = traced?.tracer === tracer && traced.spots === spots && traced.ranges === ranges;
    if (!isKnown) superseded = traced;
    // A dragged point leaves a trail of places behind it.
    if (!traced || !isKnown || traced.byPlace.size > 2 * reach.sitePoint.length + 500)
      traced = { plan: reach.plan, tracer, spots, ranges, byPlace: new Map() };
    if (superseded?.ranges === ranges) this.superseded = superseded;
    this.tracer = tracer;
    this.byPlace = traced.byPlace;
    this.bySite = new Array(reach.sitePoint.length).fill(undefined);
  }

  runsOf(site: number): SpotRuns {
    this.bySite[site] ??= this.lookUp(site);
    return this.bySite[site];
  }

  /** The sites that reach the spot at their greatest range. */
  sitesReaching(spot: number): number[] {
    const known = this.bySpot.get(spot);
    if (known) return known;
    const { plan, sitePoint, ranges } = this.reach;
    const range = ranges[ranges.length - 1];
    const at = spotAt(this.spots, spot);
    const sites: number[] = [];
    sitePoint.forEach((index, site) => {
      const point = plan.points[index];
      if (Math.abs(point.x - at.x) > range + 1 || Math.abs(point.y - at.y) > range + 1) return;
      this.lines++;
      if (this.tracer.distance(at, point, range) < Infinity) sites.push(site);
    });
    this.bySpot.set(spot, sites);
    return sites;
  }

  private lookUp(site: number): SpotRuns {
    const { plan, sitePoint } = this.reach;
    const { x, y, floor } = plan.points[sitePoint[site]];
    const storey = storeyOf(plan, { floor });
    const key = `${x} ${y} ${storey}`;
    const runs = this.byPlace.get(key) ?? this.trace(x, y, storey, this.superseded?.byPlace.get(key));
    this.byPlace.set(key, runs);
    return runs;
  }

  private carriedOver(): Carried | null {
    if (this.carried !== undefined) return this.carried;
    const { superseded: old } = this;
    const changes = old && WallChanges.between(old.plan, this.reach.plan);
    this.carried = changes
      ? { changes, indices: earlierIndices(old.spots, this.spots), spots: old.spots }
      : null;
    return this.carried;
  }

  private trace(x: number, y: number, storey: number, before?: SpotRuns): SpotRuns {
    const { spots, tracer } = this;
    const earlier = before && this.carriedOver();
    const { ranges } = this.reach;
    const range = ranges[ranges.length - 1];
    const runs = ranges.map((): number[] => []);
    const levels = earlier && before && levelsOf(before, earlier.spots);
    const [fromX, fromY] = [toMm(x), toMm(y)];
    const { x: xs, y: ys, storey: storeys } = spots;
    const isNear = (this.reach.plan.floors ?? [0]).map((_, other) => tracer.rise(storey, other) <= range + 1);
    const furthest = (range + 0.01) ** 2;
    for (let spot = 0; spot < spots.count; spot++) {
      const dx = xs[spot] - x;
      const dy = ys[spot] - y;
      if (dx * dx + dy * dy > furthest || !isNear[storeys[spot]]) continue;
      const toX = toMm(xs[spot]);
      const toY = toMm(ys[spot]);
      let level = levels && earlier.indices[spot] >= 0 ? levels[earlier.indices[spot]] : UNKNOWN;
      if (level === UNKNOWN || earlier?.changes.meet(fromX, fromY, toX, toY, storey, storeys[spot])) {
        this.lines++;
        const distance = tracer.distanceFromMm(fromX, fromY, toX, toY, range, storey, storeys[spot]);
        for (level = 0; level < ranges.length && distance > ranges[level] + REACH_TOLERANCE; ) level++;
        if (level === ranges.length) continue;
      }
      if (level === OUT_OF_REACH) continue;
      const own = runs[level];
      if (own[own.length - 1] === spot) own[own.length - 1]++;
      else own.push(spot, spot + 1);
    }
    return runs.map((own) => Int32Array.from(own));
  }
}

/** One bit for each spot. */
export function spotsReachedBy(plan: Plan, ap: Transmitter, spots: Spots): Uint32Array {
  const [tracer, storey, furthest] = [tracerOf(plan), storeyOf(plan, ap), rangeOf(plan, ap)];
  const bits = new Uint32Array(Math.ceil(spots.count / 32));
  for (let spot = 0; spot < spots.count; spot++) {
    const [x, y] = [spots.x[spot], spots.y[spot]];
    if (Math.abs(x - ap.x) > furthest + 1 || Math.abs(y - ap.y) > furthest + 1) continue;
    const range = ap.correction ? rangeOf(plan, ap, spotAt(spots, spot)) : ap.range;
    if (
      tracer.distanceFromMm(toMm(ap.x), toMm(ap.y), toMm(x), toMm(y), range, storey, spots.storey[spot]) <
      Infinity
    )
      bits[spot >> 5] |= 1 << (spot & 31);
  }
  return bits;
}
