import { closestOnSegment, normalOf, segmentKey, sideOf } from '../../geometry/segment';
import { plus, roundVec, type Vec } from '../../geometry/vec';
import { OPEN } from '../catalogues/materials';
import { floorView } from '../floors';
import { roomAt, segmentsNear } from '../lookup';
import { type MaterialSegment, type Plan, segmentsOf } from '../plan';
import { changeItems } from './change';
import { editFloor } from './floors';

const TOUCHING = 0.005;
const CLEARANCE = 0.1;

const wallsTouching = (plan: Plan, p: Vec): MaterialSegment[] =>
  segmentsNear(plan, p, TOUCHING).filter((wall) => wall.material !== OPEN);

/** A point exactly on a wall would see both sides freely, so it is moved to the side that `hint` is on. */
export function offWalls(plan: Plan, p: Vec, hint = p): Vec {
  let at = p;
  for (let tries = 1; tries <= 6; tries++) {
    const [wall] = wallsTouching(plan, at);
    if (!wall) break;
    const side = sideOf(wall, hint) < 0 ? -1 : 1;
    at = roundVec(
      plus(closestOnSegment(wall, at), normalOf(wall), side * (tries <= 2 ? CLEARANCE : CLEARANCE / tries)),
    );
  }
  return at;
}

/** Metres outside a wall within which a click means that wall. */
export const AT_THE_WALL = 0.5;
const INSIDE_THE_WALL = 0.3;

/** People point at an outer wall to say where a cable comes in, and mean its inner side. */
export function indoors(plan: Plan, p: Vec): Vec {
  if (roomAt(plan, p)) return p;
  const inside = segmentsNear(plan, p, AT_THE_WALL)
    .flatMap((wall) =>
      [1, -1].map((side) => plus(closestOnSegment(wall, p), normalOf(wall), side * INSIDE_THE_WALL)),
    )
    .find((at) => roomAt(plan, at));
  return inside ? roundVec(inside) : p;
}

/** Moves aside the points that an edit has put on a wall, or put a wall on. */
export function keepPointsOffWalls(before: Plan, after: Plan): Plan {
  if (!after.floors) return keepOffOnFloor(floorView(before, undefined), after);
  return after.floors.reduce(
    (plan, { id }) => editFloor(plan, id, (view) => keepOffOnFloor(floorView(before, id), view)),
    after,
  );
}

function keepOffOnFloor(before: Plan, after: Plan): Plan {
  const sameWalls = before.rooms === after.rooms && before.walls === after.walls;
  if (sameWalls && before.points === after.points) return after;
  const oldPlaces = new Map(before.points.map((point) => [point.id, point]));
  let oldWalls: Set<string> | undefined;
  const isNew = (wall: MaterialSegment): boolean => {
    oldWalls ??= new Set(segmentsOf(before).map(segmentKey));
    return !oldWalls.has(segmentKey(wall));
  };
  const caught = after.points.filter((point) => {
    const old = oldPlaces.get(point.id);
    const moved = old?.x !== point.x || old.y !== point.y;
    return (moved || !sameWalls) && wallsTouching(after, point).some((wall) => moved || isNew(wall));
  });
  return changeItems(after, 'points', caught, (point) => {
    const { x, y } = offWalls(after, point, oldPlaces.get(point.id));
    return { ...point, x, y };
  });
}
