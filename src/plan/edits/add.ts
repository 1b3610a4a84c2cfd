import { areaOf, type Corner, crossesItself, edgesOf, type Polygon } from '../../geometry/polygon';
import { lengthOf, type Segment } from '../../geometry/segment';
import { roundToMm, roundVec } from '../../geometry/vec';
import type { Contents, MaterialSegment, Plan, PlanPoint, Room } from '../plan';
import type { Kind } from '../refs';

const LEAST_WALL_METRES = 0.01;
const LEAST_ROOM_AREA = 0.01;

let building: Contents | undefined;

/** Runs an edit of one floor so that the ids it makes are new to the whole of `whole`. */
export function avoidingIdsOf<T>(whole: Contents, run: () => T): T {
  const outer = building;
  building = whole;
  try {
    return run();
  } finally {
    building = outer;
  }
}

export const takenIds = (plan: Contents, kind: Kind): Set<string> =>
  new Set([...plan[kind], ...(building?.[kind] ?? [])].map((item) => item.id));

/** Hands out ids such as `p41` that the plan does not use yet. */
export function idSource(plan: Contents, kind: Kind): () => string {
  const used = takenIds(plan, kind);
  let number = used.size;
  return () => {
    do number++;
    while (used.has(kind[0] + number));
    return kind[0] + number;
  };
}

export const roundSegment = ({ x1, y1, x2, y2 }: Segment): Segment => ({
  x1: roundToMm(x1),
  y1: roundToMm(y1),
  x2: roundToMm(x2),
  y2: roundToMm(y2),
});

export const roundWall = (wall: MaterialSegment): MaterialSegment =>
  Object.assign(roundSegment(wall), { material: wall.material });

export const roundPolygon = (polygon: Polygon): Corner[] =>
  polygon.map(([x, y]) => [roundToMm(x), roundToMm(y)]);

export const isSoundWall = (wall: Segment): boolean => lengthOf(wall) >= LEAST_WALL_METRES;

export const isSoundRoom = (polygon: Polygon): boolean =>
  polygon.length >= 3 &&
  areaOf(polygon) >= LEAST_ROOM_AREA &&
  edgesOf(polygon).every(isSoundWall) &&
  !crossesItself(polygon);

export function addRooms(plan: Plan, polygons: readonly Polygon[], material: string): Plan {
  const nextId = idSource(plan, 'rooms');
  const rooms = polygons
    .map(roundPolygon)
    .filter(isSoundRoom)
    .map((polygon) => {
      const id = nextId();
      return { id, name: `Room ${id.slice(1)}`, nameGiven: false, material, polygon };
    });
  return rooms.length > 0 ? { ...plan, rooms: [...plan.rooms, ...rooms] } : plan;
}

export function addWalls(plan: Plan, segments: readonly MaterialSegment[]): Plan {
  const nextId = idSource(plan, 'walls');
  const walls = segments
    .map(roundWall)
    .filter(isSoundWall)
    .map((wall) => ({ id: nextId(), ...wall }));
  return walls.length > 0 ? { ...plan, walls: [...plan.walls, ...walls] } : plan;
}

export type NewPoint = Omit<PlanPoint, 'id'>;

export function addPoints(plan: Plan, added: readonly NewPoint[]): Plan {
  const nextId = idSource(plan, 'points');
  const points = added.map((point) => ({ id: nextId(), ...point, ...roundVec(point) }));
  return points.length > 0 ? { ...plan, points: [...plan.points, ...points] } : plan;
}

/** Adds copies under new ids. */
export function addContents(plan: Plan, contents: Contents): Plan {
  const append = <T extends { id: string }>(kind: Kind, present: T[], added: T[]): T[] => {
    const nextId = idSource(plan, kind);
    return added.length > 0 ? [...present, ...added.map((item) => ({ ...item, id: nextId() }))] : present;
  };
  const numberedAnew = (room: Room, i: number): Room =>
    i >= plan.rooms.length && room.nameGiven === false ? { ...room, name: `Room ${room.id.slice(1)}` } : room;
  return {
    ...plan,
    rooms:
      contents.rooms.length > 0 ? append('rooms', plan.rooms, contents.rooms).map(numberedAnew) : plan.rooms,
    walls: append('walls', plan.walls, contents.walls),
    points: append('points', plan.points, contents.points),
  };
}

/** What an edit that only appends has added. */
export const addedBy = (before: Plan, after: Plan): Contents => ({
  rooms: after.rooms.slice(before.rooms.length),
  walls: after.walls.slice(before.walls.length),
  points: after.points.slice(before.points.length),
});
