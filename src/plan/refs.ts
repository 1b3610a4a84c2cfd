import { boxContains, boxesOverlap, growBox } from '../geometry/box';
import { areaOf, boxOfPolygon, cornersOf, distanceToOutline } from '../geometry/polygon';
import { endOf, lengthOf, liesOn, pointAlong, startOf } from '../geometry/segment';
import type { Vec } from '../geometry/vec';
import { roomContains } from './lookup';
import type { Contents, Plan, Room } from './plan';

export type Kind = keyof Contents;
export const KINDS: readonly Kind[] = ['rooms', 'walls', 'points'];

/** Names a room, wall or point. An id alone does not: it is unique only within its kind. */
export type Ref = `${Kind}:${string}`;

/** Metres within which one wall lies on another. */
export const ON_WALL = 0.02;

export const refTo = (kind: Kind, { id }: { id: string }): Ref => `${kind}:${id}`;

export const idIn = (ref: Ref | null, kind: Kind): string | undefined =>
  ref?.startsWith(kind) ? ref.slice(kind.length + 1) : undefined;

export const refsOf = (contents: Contents): Ref[] =>
  KINDS.flatMap((kind) => contents[kind].map((item) => refTo(kind, item)));

export function contentsOf(plan: Contents, refs: Iterable<Ref>): Contents {
  const all = [...refs];
  const chosen = <T extends { id: string }>(kind: Kind, items: T[]): T[] => {
    const ids = new Set(all.map((ref) => idIn(ref, kind)).filter((id) => id !== undefined));
    return ids.size === 0 ? [] : items.filter((item) => ids.has(item.id));
  };
  return {
    rooms: chosen('rooms', plan.rooms),
    walls: chosen('walls', plan.walls),
    points: chosen('points', plan.points),
  };
}

export const countOf = ({ rooms, walls, points }: Contents): number =>
  rooms.length + walls.length + points.length;

const inOrOn = (room: Room, p: Vec): boolean =>
  boxContains(growBox(boxOfPolygon(room.polygon), ON_WALL), p) &&
  (roomContains(room, p) || distanceToOutline(room.polygon, p) <= ON_WALL);

const holdsRoom = (outer: Room, inner: Room): boolean =>
  boxesOverlap(boxOfPolygon(outer.polygon), boxOfPolygon(inner.polygon)) &&
  areaOf(inner.polygon) < areaOf(outer.polygon) &&
  cornersOf(inner.polygon).every((corner) => inOrOn(outer, corner));

/** The contents with all that they carry: what is in a room or on its outline, and the doors on a wall. */
export function withCarried(plan: Plan, contents: Contents): Contents {
  const { rooms, walls } = contents;
  if (rooms.length + walls.length === 0) return contents;
  const chosen = new Set<object>([...rooms, ...walls, ...contents.points]);
  return {
    rooms: plan.rooms.filter((inner) => chosen.has(inner) || rooms.some((outer) => holdsRoom(outer, inner))),
    walls: plan.walls.filter(
      (wall) =>
        chosen.has(wall) ||
        rooms.some((room) =>
          [startOf(wall), pointAlong(wall, 0.5), endOf(wall)].every((p) => inOrOn(room, p)),
        ) ||
        walls.some((under) => lengthOf(wall) < lengthOf(under) && liesOn(wall, under, ON_WALL)),
    ),
    points: plan.points.filter(
      (point) => chosen.has(point) || rooms.some((room) => roomContains(room, point)),
    ),
  };
}
