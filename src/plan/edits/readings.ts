import { roundVec, type Vec } from '../../geometry/vec';
import { storeyOf } from '../floors';
import type { Plan, PlanPoint, SignalReading } from '../plan';

const NONE: SignalReading[] = [];

export const readingsOf = (plan: Plan): SignalReading[] => plan.signalReadings ?? NONE;

/** A plan with no readings has no such field, so that it can be saved in an older version. */
export function withReadings(plan: Plan, readings: SignalReading[]): Plan {
  if (readings === readingsOf(plan)) return plan;
  const { signalReadings: before, ...rest } = plan;
  if (readings.length > 0) return { ...rest, signalReadings: readings };
  return before ? rest : plan;
}

export const addReadings = (plan: Plan, added: readonly SignalReading[]): Plan =>
  added.length === 0 ? plan : withReadings(plan, readingsOf(plan).concat(added));

export function removeReadings(plan: Plan, isGone: (reading: SignalReading) => boolean): Plan {
  const left = readingsOf(plan).filter((reading) => !isGone(reading));
  return left.length === readingsOf(plan).length ? plan : withReadings(plan, left);
}

export const mapReadings = (plan: Plan, change: (reading: SignalReading) => SignalReading): Plan =>
  withReadings(plan, readingsOf(plan).map(change));

export const changeReading = (plan: Plan, old: SignalReading, change: Partial<SignalReading>): Plan =>
  mapReadings(plan, (reading) => (reading === old ? { ...reading, ...change } : reading));

export const moveReadings = (plan: Plan, map: (p: Vec) => Vec): Plan =>
  mapReadings(plan, (reading) => ({ ...reading, ...roundVec(map(reading)) }));

/** A reading means nothing without the place of its AP. */
export function withoutReadingsOf(plan: Plan, points: readonly PlanPoint[]): Plan {
  const ids = new Set(points.map(({ id }) => id));
  return ids.size === 0 ? plan : removeReadings(plan, ({ ap }) => ids.has(ap));
}

export const readingsOnStorey = (plan: Plan, storey: number): SignalReading[] =>
  plan.signalReadings?.filter((reading) => storeyOf(plan, reading) === storey) ?? NONE;

/** A building's readings after an edit that saw one floor, `view`, and only that floor's readings. */
export function readingsAfter(plan: Plan, storey: number, view: Plan, edited: Plan): SignalReading[] {
  const all = readingsOf(plan);
  const merged =
    readingsOf(edited) === readingsOf(view)
      ? all
      : all.filter((reading) => storeyOf(plan, reading) !== storey).concat(readingsOf(edited));
  if (merged.length === 0 || edited.points === view.points) return merged;
  const kept = new Set(edited.points.map(({ id }) => id));
  const gone = view.points.filter(({ id }) => !kept.has(id));
  return readingsOf(withoutReadingsOf(withReadings(plan, merged), gone));
}
