import { closestOnSegment, normalOf, sideOf } from '../../geometry/segment';
import { distance, lerp, plus, roundVec, type Vec } from '../../geometry/vec';
import { OPEN } from '../../plan/catalogues/materials';
import { isBadPlace } from '../../plan/catalogues/room-use';
import { offWalls } from '../../plan/edits/off-walls';
import { floorViews, onFloorOf, type Place, storeyOf } from '../../plan/floors';
import { segmentsNear } from '../../plan/lookup';
import type { Plan } from '../../plan/plan';
import { roomFinder } from '../../radio/floor-signal';

const WALL_SOUGHT_WITHIN = 5;
const OFF_THE_WALL = 0.3;

function besideWall(plan: Plan, p: Vec): Vec {
  const wall = segmentsNear(plan, p, WALL_SOUGHT_WITHIN).find(
    ({ material }) => material !== OPEN && !material.includes('door'),
  );
  const side = wall && sideOf(wall, p) < 0 ? -1 : 1;
  return offWalls(
    plan,
    roundVec(wall ? plus(closestOnSegment(wall, p), normalOf(wall), side * OFF_THE_WALL) : p),
  );
}

/** Runs `onFloor` on each floor's view and places, and gives what it returns that floor. */
export function floorByFloor(
  plan: Plan,
  places: readonly Place[],
  onFloor: (view: Plan, places: Vec[]) => Vec[],
): Place[] {
  return floorViews(plan).flatMap((view, storey) => {
    const here = places.filter((place) => storeyOf(plan, place) === storey);
    return here.length > 0
      ? onFloor(view, here).map((at) => onFloorOf({ floor: plan.floors?.[storey].id }, at))
      : [];
  });
}

/** Where sockets could be fitted near these places: beside a wall if there is one, on the floor, and each once. */
export const socketPlaces = (plan: Plan, near: readonly Place[]): Place[] =>
  floorByFloor(plan, near, (view, here) => {
    const roomAt = roomFinder(view);
    const places: Vec[] = [];
    for (const p of here.map((each) => besideWall(view, each)))
      if (
        (view.rooms.length === 0 || roomAt(p)) &&
        !isBadPlace(view, p) &&
        places.every((other) => distance(other, p) > 0.5) &&
        view.points.every((other) => distance(other, p) > 0.2)
      )
        places.push(p);
    return places;
  });

/** The place this share of the way from one to another, on the floor that is as far between theirs. */
export function placeBetween(plan: Plan, from: Place, to: Place, share: number): Place {
  const storey = Math.round(storeyOf(plan, from) + (storeyOf(plan, to) - storeyOf(plan, from)) * share);
  return onFloorOf({ floor: plan.floors?.[storey].id }, lerp(from, to, share));
}

/** A slab costs about as much signal as this many metres of floor. */
const METRES_PER_STOREY = 12;

/** A rough measure of how hard it is to get from one place to another, for choosing what to try first. */
export const gapBetween = (plan: Plan, a: Place, b: Place): number =>
  distance(a, b) + METRES_PER_STOREY * Math.abs(storeyOf(plan, a) - storeyOf(plan, b));
