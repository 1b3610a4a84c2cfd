import { type Box, boxesOverlap, growBox, heightOf, widthOf } from '../../geometry/box';
import {
  boxOfPolygon,
  type Corner,
  cornersOf,
  edgesOf,
  isUprightRectangle,
  type Polygon,
  signedArea,
} from '../../geometry/polygon';
import {
  endOf,
  lengthOf,
  liesOn,
  pieceOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentBetween,
  startOf,
} from '../../geometry/segment';
import { distance, plus, roundVec, type Vec } from '../../geometry/vec';
import type { Contents, Plan, Room, Wall } from '../plan';
import { ON_WALL, withCarried } from '../refs';
import { isSoundRoom, isSoundWall, roundPolygon, roundSegment } from './add';
import { changeItems, isOpening } from './change';
import { isFloorArea } from './floor-area';

type Mapping = (p: Vec) => Vec;

const mapPolygon = (polygon: Polygon, map: Mapping): Corner[] =>
  roundPolygon(
    cornersOf(polygon)
      .map(map)
      .map(({ x, y }) => [x, y]),
  );

const mapSegment = (segment: Segment, map: Mapping): Segment =>
  roundSegment(segmentBetween(map(startOf(segment)), map(endOf(segment))));

export function mapContents(plan: Plan, contents: Contents, map: Mapping): Plan {
  let next = changeItems(plan, 'rooms', contents.rooms, (room) => ({
    ...room,
    polygon: mapPolygon(room.polygon, map),
  }));
  next = changeItems(next, 'walls', contents.walls, (wall) => ({ ...wall, ...mapSegment(wall, map) }));
  return changeItems(next, 'points', contents.points, (point) => ({ ...point, ...roundVec(map(point)) }));
}

export const moveContents = (plan: Plan, contents: Contents, by: Vec): Plan => {
  // Rounded once, so that every end moves by the same whole millimetres and joints stay joined.
  const step = roundVec(by);
  return mapContents(plan, contents, (p) => plus(p, step));
};

/** Puts each of `riders` that lay on an old segment onto its new one, at the same share of the way and as wide. */
function carryAlong(plan: Plan, riders: Wall[], before: Segment[], after: Segment[]): Plan {
  const byId = new Map(riders.map((wall) => [wall.id, wall]));
  return changeItems(plan, 'walls', riders, (wall) => {
    const rider = byId.get(wall.id) ?? wall;
    const under = before.findIndex((old) => lengthOf(rider) < lengthOf(old) && liesOn(rider, old, ON_WALL));
    if (under < 0) return wall;
    const piece = pieceOf(after[under], projectOnto(before[under], pointAlong(rider, 0.5)), lengthOf(rider));
    return { ...wall, ...roundSegment(piece) };
  });
}

/** Stretches the contents from one box to another. Doors keep their width. Refuses to flatten anything. */
export function resizeContents(plan: Plan, contents: Contents, from: Box, to: Box): Plan {
  const map: Mapping = ({ x, y }) => ({
    x: to.minX + (x - from.minX) * (widthOf(from) > 0 ? widthOf(to) / widthOf(from) : 1),
    y: to.minY + (y - from.minY) * (heightOf(from) > 0 ? heightOf(to) / heightOf(from) : 1),
  });
  const before = [...contents.rooms.flatMap((room) => edgesOf(room.polygon)), ...contents.walls];
  const after = before.map((segment) => mapSegment(segment, map));
  const flattens =
    after.some((segment, i) => !isSoundWall(segment) && isSoundWall(before[i])) ||
    contents.rooms.some((room) => isSoundRoom(room.polygon) && !isSoundRoom(mapPolygon(room.polygon, map)));
  return flattens
    ? plan
    : carryAlong(mapContents(plan, contents, map), contents.walls.filter(isOpening), before, after);
}

/** Gives a room a new outline. If it has as many corners as before, doors follow their edges. */
export function reshapeRoom(plan: Plan, room: Room, outline: Polygon): Plan {
  const polygon = roundPolygon(outline);
  if (!isSoundRoom(polygon)) return plan;
  const next = changeItems(plan, 'rooms', [room], (each) => ({ ...each, polygon }));
  if (next === plan || isFloorArea(room) || polygon.length !== room.polygon.length) return next;
  const before = edgesOf(room.polygon);
  const after = edgesOf(polygon);
  const moved = (_: Segment, i: number): boolean => JSON.stringify(before[i]) !== JSON.stringify(after[i]);
  return carryAlong(next, plan.walls, before.filter(moved), after.filter(moved));
}

/** Moves the ends of these walls that are at `from`. */
export const moveWallEnds = (plan: Plan, walls: Wall[], from: Vec, to: Vec): Plan =>
  mapWallEnds(plan, walls, (p) => (distance(p, from) < 0.002 ? to : p));

/** Doors on the walls follow. */
export function mapWallEnds(plan: Plan, walls: Wall[], map: Mapping): Plan {
  const after = walls.map((wall) => mapSegment(wall, map));
  if (!after.every(isSoundWall)) return plan;
  const next = changeItems(plan, 'walls', walls, (wall) => ({ ...wall, ...mapSegment(wall, map) }));
  const riders = plan.walls.filter((wall) => !walls.includes(wall));
  return next === plan ? plan : carryAlong(next, riders, walls, after);
}

/** Resizes a room with what it carries. A neighbour's edge that lay wholly on a moved edge goes along, unless `alone`. */
export function resizeRoom(plan: Plan, room: Room, to: Box, alone = false): Plan {
  const from = boxOfPolygon(room.polygon);
  const itself = { rooms: [room], walls: [], points: [] };
  // A floor area is fitted to the building, and never the building to it.
  if (isFloorArea(room)) return resizeContents(plan, itself, from, to);
  const carried = withCarried(plan, itself);
  const resized = resizeContents(plan, carried, from, to);
  if (alone || resized === plan || !isUprightRectangle(room.polygon)) return resized;
  const shiftOf = (edge: Segment): Vec =>
    edge.x1 === edge.x2
      ? { x: edge.x1 === from.minX ? to.minX - from.minX : to.maxX - from.maxX, y: 0 }
      : { x: 0, y: edge.y1 === from.minY ? to.minY - from.minY : to.maxY - from.maxY };
  const neighbours = plan.rooms.filter(
    (other) =>
      !carried.rooms.includes(other) && boxesOverlap(growBox(from, ON_WALL), boxOfPolygon(other.polygon)),
  );
  return neighbours.reduce((next, other) => {
    const shifts = edgesOf(other.polygon).map(
      (theirs) =>
        edgesOf(room.polygon)
          .filter((ours) => liesOn(theirs, ours, ON_WALL))
          .map(shiftOf)[0],
    );
    const polygon = roundPolygon(
      other.polygon.map(([x, y], i) => {
        const shift = shifts[i] ?? shifts.at(i - 1) ?? { x: 0, y: 0 };
        return [x + shift.x, y + shift.y];
      }),
    );
    const keepsItsSide =
      Math.sign(signedArea(polygon)) === Math.sign(signedArea(other.polygon)) && isSoundRoom(polygon);
    return keepsItsSide ? changeItems(next, 'rooms', [other], (each) => ({ ...each, polygon })) : next;
  }, resized);
}
