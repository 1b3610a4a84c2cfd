import { footprintsOf } from '../geometry/footprint';
import type { Polygon } from '../geometry/polygon';
import { insideAnyOf } from '../geometry/polygon-lookup';
import { normalOf, pointAlong } from '../geometry/segment';
import { plus } from '../geometry/vec';
import { isFloorArea } from '../plan/edits/floor-area';
import { type Plan, segmentsOf } from '../plan/plan';
import { needsSignal } from '../plan/spots';
import { anyRoomFinder } from './floor-signal';

/** Metres. A wall this near a room is that room's. */
const BESIDE = 0.3;

/** What the walls enclose, where the rooms do not tell the whole of the building. */
export function enclosedByWalls(plan: Plan): Polygon[] {
  const { rooms, walls, points } = plan;
  if (rooms.some(isFloorArea)) return [];
  const roomAt = anyRoomFinder(plan);
  const strays = [
    ...points.filter((point) => !roomAt(point)),
    ...walls.flatMap((wall) => {
      const middle = pointAlong(wall, 0.5);
      return [BESIDE, -BESIDE].some((by) => roomAt(plus(middle, normalOf(wall), by))) ? [] : [middle];
    }),
  ];
  if (strays.length === 0) return [];
  const outlines = footprintsOf(segmentsOf(plan));
  // A hut in a field of points is not the building.
  const isSideShow = rooms.length === 0 && points.filter(insideAnyOf(outlines)).length < points.length / 2;
  return isSideShow ? [] : outlines;
}

/** The part of a floor that maps keep to. The outlines may overlap. */
export const indoorsOf = (plan: Plan, enclosed = enclosedByWalls(plan)): Polygon[] => [
  ...plan.rooms.filter(needsSignal).map(({ polygon }) => polygon),
  ...enclosed,
];
