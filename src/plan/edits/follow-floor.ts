import { facesWhere } from '../../geometry/faces';
import { footprintsOf } from '../../geometry/footprint';
import {
  areaOf,
  distanceToOutline,
  edgesOf,
  innerPointOf,
  type Polygon,
  polygonContains,
  totalArea,
} from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import { OPEN } from '../catalogues/materials';
import type { Plan, Room } from '../plan';
import { isSoundRoom, isSoundWall, roundPolygon, takenIds } from './add';
import { addFoundRooms, enclosedAreas, isRoomy } from './find-rooms';
import { isFloorArea, newFloorAreaId } from './floor-area';

/** With more, finding what they enclose would hold up every edit. */
const MOST_WALLS = 1500;
/** In metres. */
const JOINED = 0.04;
const BESIDE = 0.3;
/** In square metres. */
const LEAST_CHANGE = 0.3;

const within =
  (polygons: readonly Polygon[]) =>
  (at: Vec): boolean =>
    polygons.some((polygon) => polygonContains(polygon, at));

const builtOf = ({ walls }: Plan): Plan['walls'] =>
  walls.filter((wall) => wall.material !== OPEN && isSoundWall(wall));

/**
 * One floor's area gains what an edit of its walls has newly closed in, and loses what they no longer stand round.
 * Anything else in it stays, as the user may have chosen it.
 */
export function withFloorFollowing(before: Plan, after: Plan): Plan {
  const areas = after.rooms.filter(isFloorArea);
  const isUntouched = areas.length > 0 && areas.every((area) => before.rooms.includes(area));
  if (!isUntouched || before.walls === after.walls || after.walls.length > MOST_WALLS) return after;
  const [old, now] = [before, after].map((plan) => enclosedAreas(builtOf(plan)));
  if (Math.abs(totalArea(old) - totalArea(now)) < LEAST_CHANGE) return after;
  const floor = areas.map(({ polygon }) => polygon);
  const footprints = footprintsOf(builtOf(after));
  const [wasClosed, isClosed, wasFloor, isBuiltRound] = [old, now, floor, footprints].map(within);
  const isLost = (at: Vec): boolean => wasClosed(at) && !isClosed(at) && !isBuiltRound(at);
  const isGained = (at: Vec): boolean =>
    isClosed(at) && (!wasClosed(at) || floor.some((polygon) => distanceToOutline(polygon, at) <= BESIDE));
  const edges = [...old, ...now, ...floor].flatMap(edgesOf);
  const outlinesWhere = (test: (at: Vec) => boolean, more: Polygon = []): Room['polygon'][] =>
    facesWhere([...edges, ...edgesOf(more)], JOINED, test)
      .map(roundPolygon)
      .filter((outline) => isSoundRoom(outline) && isRoomy(outline))
      .sort((a, b) => areaOf(b) - areaOf(a));
  const outlines = outlinesWhere((at) => isGained(at) || (wasFloor(at) && !isLost(at)));
  if (outlines.length === 0 || Math.abs(totalArea(outlines) - totalArea(floor)) < LEAST_CHANGE) return after;
  const used = takenIds(after, 'rooms');
  const floors = outlines.map(
    (polygon, i): Room => ({ ...(areas[i] ?? { id: newFloorAreaId(used), material: OPEN }), polygon }),
  );
  const isFloor = within(outlines);
  const others = after.rooms
    .filter((room) => !isFloorArea(room))
    .flatMap((room) => {
      const wasFound =
        room.material === OPEN &&
        old.some(
          (face) =>
            polygonContains(face, innerPointOf(room.polygon)) &&
            Math.abs(areaOf(face) / areaOf(room.polygon) - 1) < 0.1,
        );
      if (!wasFound || totalArea(outlines) > totalArea(floor)) return [room];
      const [polygon] = outlinesWhere((at) => polygonContains(room.polygon, at) && isFloor(at), room.polygon);
      return !polygon
        ? []
        : areaOf(room.polygon) - areaOf(polygon) < LEAST_CHANGE
          ? [room]
          : [{ ...room, polygon }];
    });
  const next = {
    ...after,
    rooms: after.rooms.flatMap((room) =>
      room === areas[0] ? floors : others.filter(({ id }) => id === room.id),
    ),
  };
  const isTaken = within(others.map(({ polygon }) => polygon));
  const gained = now.filter(
    (face) =>
      isRoomy(face) &&
      !wasFloor(innerPointOf(face)) &&
      isFloor(innerPointOf(face)) &&
      !isTaken(innerPointOf(face)),
  );
  return others.length > 0
    ? addFoundRooms(
        next,
        gained.map((polygon) => ({ polygon })),
      )
    : next;
}
