import { enclosedFaces } from '../../geometry/faces';
import { bridgesOver } from '../../geometry/gaps';
import {
  areaOf,
  boxOfPolygon,
  cornersOf,
  distanceToOutline,
  type Polygon,
  perimeterOf,
} from '../../geometry/polygon';
import { OPEN } from '../catalogues/materials';
import type { MaterialSegment, Plan, Room } from '../plan';
import { addedBy, addRooms, isSoundRoom, isSoundWall, roundPolygon } from './add';
import { builtSegmentsOf, isFloorArea } from './floor-area';

/** Metres within which two walls count as joined. */
const JOINED = 0.04;
const LEAST_AREA = 1;
/** Area over perimeter. */
const LEAST_ROOMINESS = 0.24;

const sameOutline = (a: Polygon, b: Polygon): boolean =>
  Math.abs(areaOf(a) - areaOf(b)) < 0.05 * areaOf(a) &&
  cornersOf(a).every((corner) => distanceToOutline(b, corner) < 0.2);

/** Anything less is a pillar, a duct or the inside of a wall, unless a label says otherwise. */
export const isRoomy = (outline: Polygon): boolean =>
  areaOf(outline) >= LEAST_AREA && areaOf(outline) / perimeterOf(outline) >= LEAST_ROOMINESS;

/** The outline of each area that the walls enclose, with its openings closed, in reading order. */
export function enclosedAreas(segments: readonly MaterialSegment[]): Polygon[] {
  const walls = segments.filter(isSoundWall);
  // The edges of rooms found before have no openings, and would only draw new bridges to them.
  const built = walls.filter(({ material }) => material !== OPEN);
  return enclosedFaces([...walls, ...bridgesOver(built, JOINED)], JOINED)
    .filter((outline) => isSoundRoom(roundPolygon(outline)))
    .sort(
      (a, b) =>
        Math.round(boxOfPolygon(a).minY) - Math.round(boxOfPolygon(b).minY) ||
        boxOfPolygon(a).minX - boxOfPolygon(b).minX,
    );
}

/**
 * Adds those of the rooms that a floor lacks; any without a name is numbered. They are of material `open` and come
 * first, so that they add no wall and hide none.
 */
export function addFoundRooms(
  plan: Plan,
  found: readonly ({ polygon: Polygon } & Pick<Room, 'name' | 'use'>)[],
): Plan {
  const numbered = { ...plan, rooms: plan.rooms.filter((room) => !isFloorArea(room)) };
  const lacking = found.filter(
    ({ polygon, name }) =>
      isSoundRoom(roundPolygon(polygon)) &&
      // A building of one room needs none beside its floor area, unless to carry a name.
      !(name ? numbered : plan).rooms.some((room) => sameOutline(polygon, room.polygon)),
  );
  const outlines = lacking.map(({ polygon }) => polygon);
  const rooms = addedBy(numbered, addRooms(numbered, outlines, OPEN)).rooms.map((room, i) => ({
    ...room,
    ...(lacking[i].name !== undefined && { name: lacking[i].name, nameGiven: true }),
    ...(lacking[i].use && { use: lacking[i].use }),
  }));
  return rooms.length > 0 ? { ...plan, rooms: [...rooms, ...plan.rooms] } : plan;
}

/** Adds a room for each area that the walls enclose. */
export const findRooms = (plan: Plan): Plan =>
  addFoundRooms(
    plan,
    enclosedAreas(builtSegmentsOf(plan))
      .filter(isRoomy)
      .map((polygon) => ({ polygon })),
  );
