import type { Job } from '../base/job';
import { boxAt, boxesOverlap } from '../geometry/box';
import { areaOf, boxOfPolygon } from '../geometry/polygon';
import { clamp, type Vec } from '../geometry/vec';
import { isFloorArea } from '../plan/edits/floor-area';
import { floorViews, type Place, storeyOf } from '../plan/floors';
import { roomContains } from '../plan/lookup';
import type { Plan, Room } from '../plan/plan';
import { signalDbm } from '../plan/signal';
import { NOTABLE_DARK_AREA, needsSignal, spotAt, spotsWithinLimit } from '../plan/spots';
import type { Transmitter } from './heat';
import { byTile, loudestOf, NO_AP } from './loudest';

/** Tells the room round a place on one floor: one that needs no signal, or else the innermost. */
export function anyRoomFinder({ rooms }: Pick<Plan, 'rooms'>): (at: Vec) => Room | undefined {
  const ordered = rooms.toSorted(
    (a, b) => Number(needsSignal(a)) - Number(needsSignal(b)) || areaOf(a.polygon) - areaOf(b.polygon),
  );
  const nearby = byTile((centre, radius) => {
    const tile = boxAt(centre, radius);
    return ordered.filter(({ polygon }) => boxesOverlap(tile, boxOfPolygon(polygon)));
  });
  return (at) => nearby(at).find((each) => roomContains(each, at));
}

/** The same, unless the place needs no signal. */
export function roomFinder(plan: Pick<Plan, 'rooms'>): (at: Vec) => Room | undefined {
  const roomAt = anyRoomFinder(plan);
  return (at) => {
    const room = roomAt(at);
    return room && needsSignal(room) ? room : undefined;
  };
}

export interface RoomSignal {
  room: string;
  spots: number;
  dark: number;
  /** The weakest signal among its spots that have any. */
  worstDbm: number;
  /** Among its dark spots, or else where that signal is. */
  worstAt: Place;
}

export interface FloorSignal {
  /** Each is a square metre. */
  spots: number;
  dark: Place[];
  /** How many rooms have some of those. */
  darkRooms: number;
  /** The room with the greatest share of dark floor; failing that, with the weakest signal. */
  weakest?: RoomSignal;
  /** Of each room that matters most. */
  keyRooms: RoomSignal[];
  rooms: RoomSignal[];
}

/** Square metres. A smaller room's share is taken of this much, so that a dark closet does not hide a dark office. */
const SMALL_ROOM = 12;
/** What cupboards and the like leave over between traced rooms: a share of the floor, up to so many square metres. */
const SLIVERS = { share: 0.12, most: 25 };

/** Null where there is no floor, or too much of it. */
export function* floorSignal(plan: Plan, aps: readonly Transmitter[]): Job<FloorSignal | null> {
  const spots = spotsWithinLimit(plan);
  if (!spots || spots.count === 0) return null;
  const [loudestAt, roomAt] = [loudestOf(plan, aps), floorViews(plan).map(roomFinder)];
  const rooms = new Map<string, RoomSignal>();
  const dark: Place[] = [];
  for (let spot = 0; spot < spots.count; spot++) {
    if (spot % 256 === 0) yield spot / spots.count;
    const at = spotAt(spots, spot);
    const { ap, share } = loudestAt(at);
    if (ap === NO_AP) dark.push(at);
    const room = roomAt[storeyOf(plan, at)](at)?.id;
    if (room === undefined) continue;
    const signal = rooms.get(room) ?? { room, spots: 0, dark: 0, worstDbm: 0, worstAt: at };
    rooms.set(room, signal);
    signal.spots++;
    const dbm = signalDbm(plan.settings.radio, share);
    if (ap === NO_AP) signal.dark++;
    else if (dbm < signal.worstDbm) Object.assign(signal, { worstDbm: dbm, worstAt: at });
  }
  const darkness = (room: RoomSignal): number => room.dark / Math.max(room.spots, SMALL_ROOM);
  // Among rooms, the floor area holds only the slivers between them, which are no place to send anyone to.
  const slivers = new Set(plan.rooms.filter(isFloorArea).map(({ id }) => id));
  const mostSlivers = clamp(SLIVERS.share * spots.count, NOTABLE_DARK_AREA, SLIVERS.most);
  const isPlace = ({ room, spots: own }: RoomSignal): boolean =>
    !slivers.has(room) || own > mostSlivers || rooms.size === 1;
  const [weakest] = [...rooms.values()]
    .filter(isPlace)
    .sort((a, b) => darkness(b) - darkness(a) || a.worstDbm - b.worstDbm);
  const inWeakest = dark.filter((at) => roomAt[storeyOf(plan, at)](at)?.id === weakest?.room);
  if (weakest && inWeakest.length > 0) weakest.worstAt = inWeakest[inWeakest.length >> 1];
  const darkRooms = [...rooms.values()].filter((room) => room.dark > 0).length;
  const keyRooms = plan.rooms.flatMap(({ id, mattersMost }) => (mattersMost && rooms.get(id)) || []);
  return { spots: spots.count, dark, darkRooms, weakest, keyRooms, rooms: [...rooms.values()] };
}
