import { closestOnSegment, normalOf, sideOf } from '../../geometry/segment';
import { distance, plus, roundVec, type Vec } from '../../geometry/vec';
import { offWalls } from '../../plan/edits/off-walls';
import { segmentsNear } from '../../plan/lookup';
import { OPEN } from '../../plan/materials';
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

/** Where sockets could be fitted near these places: beside a wall if there is one, on the floor, and each once. */
export function socketPlaces(plan: Plan, near: readonly Vec[]): Vec[] {
  const roomAt = roomFinder(plan);
  const places: Vec[] = [];
  for (const p of near.map((each) => besideWall(plan, each)))
    if (
      (plan.rooms.length === 0 || roomAt(p)) &&
      places.every((other) => distance(other, p) > 0.5) &&
      plan.points.every((other) => distance(other, p) > 0.2)
    )
      places.push(p);
  return places;
}
