import {
  closestOnSegment,
  distanceToSegment,
  endsOf,
  pointAlong,
  type Segment,
  segmentsCross,
} from '../../geometry/segment';
import { distance, type Vec } from '../../geometry/vec';
import type { MaterialSegment } from '../../plan/plan';

/** One stroke of the user's over the walls found in a picture. */
export type TouchUp<W = MaterialSegment> = { added: W } | { rubbed: Segment[] };

/** Whether most of `wall` runs along `others`. */
export const runsAlong = (wall: Segment, others: readonly Segment[], reach: number): boolean =>
  [0.15, 0.5, 0.85].every((t) =>
    others.some((other) => distanceToSegment(other, pointAlong(wall, t)) <= reach),
  );

/** Goes by place, so that touch-ups still hold when the walls are found again a little differently. */
export const touchedUp = <W extends Segment>(found: W[], touchUps: TouchUp<W>[], reach: number): W[] =>
  touchUps.reduce(
    (walls, each) =>
      'added' in each
        ? [...walls.filter((wall) => !runsAlong(wall, [each.added], reach)), each.added]
        : walls.filter((wall) => !runsAlong(wall, each.rubbed, reach)),
    found,
  );

const nearest = <T>(items: T[], gapTo: (item: T) => number, reach: number): T | undefined =>
  items.filter((item) => gapTo(item) <= reach).sort((a, b) => gapTo(a) - gapTo(b))[0];

/** The walls that a move of the rubber crosses, and the one that it ends on. */
export function wallsUnder(move: Segment, walls: Segment[], reach: number): Segment[] {
  const last = nearest(walls, (wall) => distanceToSegment(wall, pointAlong(move, 1)), reach);
  return walls.filter((wall) => wall === last || segmentsCross(wall, move));
}

/** To a wall's end; or else level or plumb with `from`, and onto a wall. */
export function snapped(p: Vec, walls: Segment[], reach: number, from?: Vec): Vec {
  const end = nearest(walls.flatMap(endsOf), (each) => distance(each, p), reach);
  if (end) return end;
  const square = {
    x: from && Math.abs(from.x - p.x) <= reach ? from.x : p.x,
    y: from && Math.abs(from.y - p.y) <= reach ? from.y : p.y,
  };
  const wall = nearest(walls, (each) => distanceToSegment(each, square), reach);
  return wall ? closestOnSegment(wall, square) : square;
}
