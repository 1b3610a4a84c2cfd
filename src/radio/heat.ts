import type { Job } from '../base/job';
import { type Box, heightOf, widthOf } from '../geometry/box';
import { distance, toMm } from '../geometry/vec';
import { onFloorOf, type Place, storeyOf } from '../plan/floors';
import { type Ap, type Plan, pointsById } from '../plan/plan';
import { shareOfRangeAt, signalDbm } from '../plan/signal';
import { tracerOf } from './tracer';

export interface Transmitter extends Place {
  range: number;
}

export interface HeatMap {
  box: Box;
  columns: number;
  rows: number;
  /** The strongest signal in each cell, row by row; -Infinity where none is as strong as required. */
  dbm: Float32Array;
}

const MOST_CELLS = 200_000;
const FINEST_CELL = 0.05;
/** The path-loss formula holds from one metre outwards. */
const NEAREST = 1;

export const transmittersOf = (plan: Plan, aps: readonly Ap[]): Transmitter[] =>
  aps.flatMap(({ point, range }) => {
    const place = pointsById(plan).get(point);
    return place ? [{ ...onFloorOf(place, place), range }] : [];
  });

/** One floor's signal, from the APs of every floor. */
export function* heatMap(plan: Plan, aps: readonly Transmitter[], box: Box, floor?: string): Job<HeatMap> {
  const tracer = tracerOf(plan);
  const storey = storeyOf(plan, { floor });
  const audible = aps
    .map(({ x, y, range, floor }) => {
      const from = storeyOf(plan, { floor });
      return { x, y, range, storey: from, rise: tracer.rise(storey, from) };
    })
    .filter(({ rise, range }) => rise <= range);
  const cell = Math.max(
    FINEST_CELL,
    Math.sqrt((widthOf(box) * heightOf(box)) / MOST_CELLS),
    Math.max(widthOf(box), heightOf(box)) / 4000,
  );
  const columns = Math.ceil(widthOf(box) / cell);
  const rows = Math.ceil(heightOf(box) / cell);
  const dbm = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const y = box.minY + ((row + 0.5) * heightOf(box)) / rows;
    const near = audible.filter((ap) => Math.abs(ap.y - y) <= ap.range);
    // The last cell's best AP is tried first: it nearly always wins, and then rules most others out untraced.
    for (let column = 0, best = 0; column < columns; column++) {
      const x = box.minX + ((column + 0.5) * widthOf(box)) / columns;
      let share = Infinity;
      for (let i = 0, first = best; i < near.length; i++) {
        const index = (first + i) % near.length;
        const ap = near[index];
        const limit = Math.min(1, share) * ap.range;
        if ((ap.x - x) * (ap.x - x) + (ap.y - y) * (ap.y - y) + ap.rise * ap.rise > limit * limit) continue;
        const found =
          Math.max(
            Math.min(NEAREST, ap.range),
            tracer.distanceFromMm(toMm(x), toMm(y), toMm(ap.x), toMm(ap.y), limit, storey, ap.storey),
          ) / ap.range;
        if (found >= share) continue;
        share = found;
        best = index;
      }
      dbm[row * columns + column] = signalDbm(plan.settings.radio, share);
    }
    yield row / rows;
  }
  return { box, columns, rows, dbm };
}

export interface Reading<T> {
  ap: T;
  dbm: number;
  inReach: boolean;
  /** The materials of the walls and slabs between. */
  walls: string[];
  slabs: string[];
}

/** Nothing weaker than this is worth reporting. */
const NOISE_DBM = -110;

/** The strongest of these APs at a place. */
export function probe<T extends Transmitter>(plan: Plan, aps: readonly T[], at: Place): Reading<T> | null {
  const tracer = tracerOf(plan);
  const { radio } = plan.settings;
  let best: T | null = null;
  let share = shareOfRangeAt(radio, NOISE_DBM);
  for (const ap of aps.toSorted((a, b) => distance(a, at) - distance(b, at))) {
    const found = Math.max(Math.min(NEAREST, ap.range), tracer.distance(at, ap, share * ap.range)) / ap.range;
    if (found < share) [best, share] = [ap, found];
  }
  return (
    best && {
      ap: best,
      dbm: signalDbm(radio, share),
      inReach: share <= 1 + 1e-9,
      ...tracer.obstaclesBetween(at, best),
    }
  );
}
