import { distance } from '../geometry/vec';
import { atBand } from '../plan/edits/radio';
import { apPlaceOf } from '../plan/edits/readings';
import { type Place, storeyOf } from '../plan/floors';
import { InputError } from '../plan/input-error';
import type { ManualAp, Plan, Radio, SignalReading } from '../plan/plan';
import { bandOf, rangeForPower, signalDbm } from '../plan/signal';
import { tracerOf } from '../radio/tracer';
import { type Path, predictedDbm } from './path';

/** Of measured less predicted, so a negative mean says that the prediction is too hopeful. */
export interface Errors {
  count: number;
  rmseDb: number;
  meanErrorDb: number;
  /** The root mean square with the mean taken out. */
  spreadDb: number;
}

export interface Prediction {
  /** For each reading; NaN where its AP's point or its floor is gone. */
  dbm: number[];
  errors: Errors;
}

/** The law of distance does not hold closer than this many metres to an antenna. */
const NEAREST = 1;

export function errorsOf(differences: readonly number[]): Errors {
  const known = differences.filter(Number.isFinite);
  const mean = (of: (error: number) => number): number =>
    known.reduce((sum, error) => sum + of(error), 0) / (known.length || 1);
  const meanErrorDb = mean((error) => error);
  return {
    count: known.length,
    rmseDb: Math.sqrt(mean((error) => error ** 2)),
    meanErrorDb,
    spreadDb: Math.sqrt(mean((error) => (error - meanErrorDb) ** 2)),
  };
}

export function requireSignalModel({ settings }: Plan): void {
  if (settings.radio.model !== 'multi-wall')
    throw new InputError(
      'This plan only counts walls, so it predicts no signal in dBm. Choose a type of building in the editor, or set settings.radio.model to "multi-wall".',
    );
}

/** Unlike `powerForRange` this is not rounded, so that a prediction is the map's. */
export const exactPowerDbm = (radio: Radio, range: number): number =>
  signalDbm(radio, rangeForPower(radio, 0) / range) - signalDbm(radio, 1);

/** Gives what a reading's AP was sending at. */
export function powersFor({ settings }: Plan, aps: readonly ManualAp[]): (reading: SignalReading) => number {
  const powers = new Map(aps.map(({ point, range }) => [point, exactPowerDbm(settings.radio, range)]));
  const highest = exactPowerDbm(settings.radio, Math.max(...settings.ranges));
  return ({ ap, powerDbm }) => powerDbm ?? powers.get(ap) ?? highest;
}

export function pathBetween(plan: Plan, from: Place, to: Place, powerDbm: number): Path {
  const tracer = tracerOf(plan);
  const metres = Math.hypot(distance(from, to), tracer.rise(storeyOf(plan, from), storeyOf(plan, to)));
  return { powerDbm, metres: Math.max(NEAREST, metres), ...tracer.obstaclesBetween(from, to) };
}

/** Undefined where the reading's AP or floor is no longer in the plan. */
export function pathOf(plan: Plan, reading: SignalReading, powerDbm: number): Path | undefined {
  const from = apPlaceOf(plan, reading);
  return from && pathBetween(plan, from, reading, powerDbm);
}

/** Each reading is predicted in its own band. */
export function predictReadings(
  plan: Plan,
  aps: readonly ManualAp[],
  readings: readonly SignalReading[],
): Prediction {
  requireSignalModel(plan);
  const powerOf = powersFor(plan, aps);
  const bands = readings.map(({ band }) => band ?? bandOf(plan.settings.radio));
  const dbm = readings.map(() => Number.NaN);
  for (const band of new Set(bands)) {
    const tuned = atBand(plan, band);
    readings.forEach((reading, i) => {
      const path = bands[i] === band && pathOf(tuned, reading, powerOf(reading));
      if (path) dbm[i] = predictedDbm(tuned.settings.radio, path);
    });
  }
  return { dbm, errors: errorsOf(readings.map((reading, i) => reading.dbm - dbm[i])) };
}
