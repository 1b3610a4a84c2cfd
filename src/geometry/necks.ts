import { enclosedFaces } from './faces';
import { distanceToOutline, edgesOf, type Polygon, polygonContains } from './polygon';
import {
  closestOnSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  pointAlong,
  type Segment,
  segmentBetween,
  segmentsCross,
} from './segment';
import { distance } from './vec';

/** A cut across a room, and the two parts that it leaves. */
export interface Neck {
  width: number;
  parts: Polygon[];
}

/** In metres. */
const JOINED = 0.04;
const NARROWEST = 0.3;
/** Of a cut's width: how clear its middle is of every wall. Less, and it only cuts off a corner. */
const LEAST_CLEARANCE = 0.3;
const MOST_SIDES = 120;

/** The shortest ways, up to a width, from a room's corners and the ends of the walls that stand in it, to another wall. */
export function necksOf(room: Polygon, walls: readonly Segment[], widest: number): Neck[] {
  const standing = walls.filter((wall) =>
    endsOf(wall).some((end) => polygonContains(room, end) && distanceToOutline(room, end) > JOINED),
  );
  const sides = [...edgesOf(room), ...standing];
  if (sides.length > MOST_SIDES) return [];
  // Walls that close in a space of their own would count as a third part.
  if (standing.length > 0 && enclosedFaces(sides, JOINED).length > 1) return necksOf(room, [], widest);
  const cuts: Segment[] = [];
  for (const from of sides.flatMap(endsOf))
    for (const side of sides) {
      const cut = segmentBetween(from, closestOnSegment(side, from));
      const [width, middle] = [lengthOf(cut), pointAlong(cut, 0.5)];
      if (width < NARROWEST || width > widest || !polygonContains(room, middle)) continue;
      const inner = segmentBetween(pointAlong(cut, 0.02), pointAlong(cut, 0.98));
      const isClear = sides.every(
        (each) => distanceToSegment(each, middle) >= LEAST_CLEARANCE * width && !segmentsCross(each, inner),
      );
      if (isClear && cuts.every((other) => distance(pointAlong(other, 0.5), middle) > JOINED)) cuts.push(cut);
    }
  return cuts
    .map((cut) => ({ width: lengthOf(cut), parts: enclosedFaces([...sides, cut], JOINED) }))
    .filter(({ parts }) => parts.length === 2);
}
