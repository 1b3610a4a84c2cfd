import { distance } from '../geometry/vec';
import { onFloorOf, type Place } from '../plan/floors';
import type { ManualAp } from '../plan/plan';
import { judgedReadingsOf, type Plan, pointsById } from '../plan/plan';
import { requiredDbmOf, shareOfRangeAt, signalDbm } from '../plan/signal';
import { type Correction, correctionsOf } from './correction';
import type { Obstacles } from './tracer';
import { tracerOf } from './tracer';

export interface Transmitter extends Place {
  range: number;
  /** From its readings, in a layout that somebody has. */
  correction?: Correction;
}

/** The path-loss formula holds from one metre outwards. */
const NEAREST = 1;

export function transmittersOf(plan: Plan, aps: readonly ManualAp[]): Transmitter[] {
  const correctionOf = judgedReadingsOf(plan) && correctionsOf(plan);
  return aps.flatMap(({ point, range }) => {
    const place = pointsById(plan).get(point);
    return place
      ? [{ ...onFloorOf(place, place), range, ...(correctionOf && { correction: correctionOf(point) }) }]
      : [];
  });
}

/** Its range as its readings correct it towards a place; with no place, the most that they make of it. */
export function rangeOf(
  { settings: { radio } }: Plan,
  { range, correction }: Transmitter,
  at?: Place,
): number {
  if (!correction) return range;
  return range * shareOfRangeAt(radio, requiredDbmOf(radio) - (at ? correction.at(at) : correction.mostDb));
}

export interface Reading<T> extends Obstacles {
  ap: T;
  dbm: number;
  inReach: boolean;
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
    const range = rangeOf(plan, ap, at);
    const found = Math.max(Math.min(NEAREST, range), tracer.distance(at, ap, share * range)) / range;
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
