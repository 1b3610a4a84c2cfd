import { DEFAULT_PRESET, PRESETS } from '../plan/catalogues/presets';
import { addPoints } from '../plan/edits/add';
import { changeItems, removeContents } from '../plan/edits/change';
import { InputError } from '../plan/input-error';
import { NO_CONTENTS } from '../plan/patch';
import { loadLimitOf, totalHosts } from '../plan/people';
import type { Plan, PlanPoint } from '../plan/plan';
import { buildingKindOf } from '../plan/plan';
import { seatingOf } from './seats';
import { apportion, evenlySpread } from './shares';

/** A point's hosts all join one AP, so no point may take more than this share of an AP. */
const MOST_LOAD_AT_A_POINT = 1 / 6;

const fillOf = (plan: Plan): { spacing: number; amount: number } =>
  PRESETS[buildingKindOf(plan) ?? DEFAULT_PRESET].hostFill;

/** A first guess, for the user to correct. */
export function usualHeadCount(plan: Plan): number {
  const area = seatingOf(plan).reduce((sum, { weight }) => sum + weight, 0);
  const least = buildingKindOf(plan) === 'home' ? 2 : 1;
  return Math.max(least, Number(Math.round(area / fillOf(plan).amount).toPrecision(2)));
}

/** A point that has since been given power stays, without its hosts. */
function withoutSpreadHosts(plan: Plan): Plan {
  const spread = plan.points.filter((point) => point.spread === true);
  const kept = changeItems(plan, 'points', spread, (point) => ({
    ...point,
    hosts: undefined,
    spread: undefined,
  }));
  return removeContents(kept, { ...NO_CONTENTS, points: spread.filter(({ battery }) => !battery) });
}

function thinnedTo(plan: Plan, count: number): Plan {
  const points = plan.points.filter(({ hosts }) => hosts);
  // A running total, so that equal points lose their hosts evenly and not from one end of the list.
  const share = count / totalHosts(plan);
  let passed = 0;
  return changeItems(plan, 'points', points, (point): PlanPoint => {
    const given = Math.round(passed * share);
    passed += point.hosts ?? 0;
    return { ...point, hosts: Math.round(passed * share) - given };
  });
}

/**
 * Makes the building's hosts add up to `count`. Those that the user placed stay, and the rest are spread over the rooms
 * by size and use. Where the user placed more than `count`, their points stay and are thinned.
 */
export function withHeadCount(plan: Plan, count: number): Plan {
  const own = withoutSpreadHosts(plan);
  const left = count - totalHosts(own);
  if (left <= 0) return left === 0 ? own : thinnedTo(own, count);
  const seating = seatingOf(own);
  if (seating.length === 0)
    throw new InputError('There is no floor for people to sit on. Draw the rooms, or check the scale.');
  const mostAtPoint = Math.max(1, Math.floor(loadLimitOf(plan) * MOST_LOAD_AT_A_POINT));
  const areaOfPoint = fillOf(plan).spacing ** 2;
  const shares = apportion(
    left,
    seating.map(({ weight }) => weight),
  );
  const points = seating.flatMap(({ seats }, room) => {
    const people = shares[room];
    const wanted = Math.ceil(Math.max(seats.length / areaOfPoint, people / mostAtPoint));
    const places = evenlySpread(seats, Math.min(people, wanted));
    const upTo = (i: number): number => Math.round((people * i) / places.length);
    return places.map((place, i) => ({ ...place, hosts: upTo(i + 1) - upTo(i), spread: true }));
  });
  return addPoints(own, points);
}
