import { distance, roundVec, type Vec } from '../../geometry/vec';
import { onFloorOf, type Place, storeyOf } from '../floors';
import type { Plan, PlanPoint, SignalReading } from '../plan';
import { pointsById } from '../plan';
import { bandOf } from '../signal';

const NONE: SignalReading[] = [];

export const readingsOf = (plan: Plan): SignalReading[] => plan.signalReadings ?? NONE;

/** A reading that names no band is in the plan's. */
export function readingsInBand(plan: Plan, band = bandOf(plan.settings.radio)): SignalReading[] {
  const own = bandOf(plan.settings.radio);
  return readingsOf(plan).filter((reading) => (reading.band ?? own) === band);
}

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
  mapReadings(plan, ({ apAt, ...reading }) => ({
    ...reading,
    ...roundVec(map(reading)),
    ...(apAt && { apAt: apAt.floor === reading.floor ? { ...apAt, ...roundVec(map(apAt)) } : apAt }),
  }));

/** Metres within which an AP stands where it stood. */
const SAME_PLACE = 0.5;

const isSamePlace = (plan: Plan, a: Place, b: Place): boolean =>
  storeyOf(plan, a) === storeyOf(plan, b) && distance(a, b) <= SAME_PLACE;

/** Where the reading's AP stood. Undefined if that is not known, or the floor of either is gone. */
export function apPlaceOf(plan: Plan, reading: SignalReading): Place | undefined {
  const place = reading.apAt ?? pointsById(plan).get(reading.ap);
  const isGone = (floor?: string): boolean =>
    floor !== undefined && plan.floors?.every(({ id }) => id !== floor) === true;
  return isGone(reading.floor) || isGone(place?.floor) ? undefined : place;
}

/** Whether its AP's point is still where it was. */
export function isOfPresentPlace(plan: Plan, { ap, apAt }: SignalReading): boolean {
  const point = pointsById(plan).get(ap);
  return point !== undefined && (!apAt || isSamePlace(plan, apAt, point));
}

/** Readings belong to the place where their AP stood, so they note it when these points leave it. */
export function leaveReadingsOf(plan: Plan, points: readonly PlanPoint[]): Plan {
  const places = new Map(points.map((point) => [point.id, onFloorOf(point, point)]));
  const isLeft = ({ ap, apAt }: SignalReading): boolean => !apAt && places.has(ap);
  if (points.length === 0 || !readingsOf(plan).some(isLeft)) return plan;
  return mapReadings(plan, (reading) =>
    isLeft(reading) ? { ...reading, apAt: places.get(reading.ap) } : reading,
  );
}

/** After an edit that moved APs within the building. One that also moved rooms or walls only corrected the drawing. */
export function withReadingsLeftBehind(before: Plan, after: Plan): Plan {
  const isOfPoints =
    before.rooms === after.rooms && before.walls === after.walls && before.floors === after.floors;
  if (
    !isOfPoints ||
    before.points === after.points ||
    !after.signalReadings ||
    before.signalReadings !== after.signalReadings
  )
    return after;
  const moved = [...new Set(after.signalReadings.map(({ ap }) => ap))].flatMap((id) => {
    const [from, to] = [pointsById(before).get(id), pointsById(after).get(id)];
    return from && to && !isSamePlace(after, from, to) ? [from] : [];
  });
  return leaveReadingsOf(after, moved);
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
  return readingsOf(leaveReadingsOf(withReadings(plan, merged), gone));
}
