import { type Box, boxContains, growBox } from '../../geometry/box';
import { boxOfPolygon, cornersOf, distanceToOutline } from '../../geometry/polygon';
import { distanceToSegment, endOf, startOf } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { roomAt } from '../../plan/lookup';
import type { Contents, Plan, PlanPoint } from '../../plan/plan';
import { type Ref, refTo } from '../../plan/refs';

export function pointAt(plan: Pick<Plan, 'points'>, p: Vec, radius: number): PlanPoint | undefined {
  let nearest: PlanPoint | undefined;
  let least = radius * radius;
  for (const point of plan.points) {
    const square = (point.x - p.x) ** 2 + (point.y - p.y) ** 2;
    if (square > least) continue;
    least = square;
    nearest = point;
  }
  return nearest;
}

/** Points lie over walls, and walls over rooms. */
export function hitTest(plan: Plan, p: Vec, radius: number): Ref | null {
  const point = pointAt(plan, p, radius);
  if (point) return refTo('points', point);
  const wall = plan.walls.findLast((each) => !each.isFacing && distanceToSegment(each, p) <= radius * 0.7);
  if (wall) return refTo('walls', wall);
  const room =
    roomAt(plan, p) ??
    plan.rooms.findLast(
      ({ polygon }) =>
        boxContains(growBox(boxOfPolygon(polygon), radius), p) &&
        distanceToOutline(polygon, p) <= radius * 0.7,
    );
  return room ? refTo('rooms', room) : null;
}

/** What lies wholly within the box. */
export function contentsIn(plan: Plan, box: Box): Contents {
  const inside = (p: Vec): boolean => boxContains(box, p);
  return {
    rooms: plan.rooms.filter((room) => cornersOf(room.polygon).every(inside)),
    walls: plan.walls.filter((wall) => !wall.isFacing && inside(startOf(wall)) && inside(endOf(wall))),
    points: plan.points.filter(inside),
  };
}
