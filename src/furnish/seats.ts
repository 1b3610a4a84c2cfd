import type { Vec } from '../geometry/vec';
import { holdsPeople, type RoomUse, roomUseOf } from '../plan/catalogues/room-use';
import { floorViews, type Place } from '../plan/floors';
import { segmentsNear } from '../plan/lookup';
import type { Plan, Room } from '../plan/plan';
import { spotAt, spotsOf } from '../plan/spots';
import { roomFinder } from '../radio/floor-signal';

/** A room's part of the floor. */
export interface Zone {
  room: Room;
  view: Plan;
  /** One for each square metre. */
  places: Place[];
}

/** Each square metre that needs signal, under the innermost room that holds it. */
export function zonesOf(plan: Plan): Zone[] {
  const spots = spotsOf(plan);
  const views = floorViews(plan);
  const finders = views.map(roomFinder);
  const zones = new Map<Room, Zone>();
  for (let spot = 0; spot < spots.count; spot++) {
    const [place, storey] = [spotAt(spots, spot), spots.storey[spot]];
    const room = finders[storey](place);
    if (room && !zones.get(room)?.places.push(place))
      zones.set(room, { room, view: views[storey], places: [place] });
  }
  return [...zones.values()];
}

/** Metres from any wall. No corridor has a place this clear. */
const ROOMY = 1.6;
const OFF_THE_WALL = 0.3;

export const clearOfWalls = ({ view, places }: Zone, metres: number): Place[] =>
  places.filter((place) => segmentsNear(view, place, metres).length === 0);

const keyOf = (x: number, y: number): string => `${Math.floor(x)} ${Math.floor(y)}`;

/** A corridor has at least this many square metres within two of any place in it. */
const LEAST_FLOOR_AROUND = 4;

/** Tells the scraps of floor that lie between rooms, such as a chimney or a duct. */
export function scrapsOf({ places }: Zone): (at: Vec) => boolean {
  const held = new Set(places.map(({ x, y }) => keyOf(x, y)));
  const steps = [-2, -1, 0, 1, 2];
  return ({ x, y }) =>
    steps.flatMap((dx) => steps.filter((dy) => held.has(keyOf(x + dx, y + dy)))).length < LEAST_FLOOR_AROUND;
}

/** The roomy places and their neighbours, which leaves out the passages between them. */
function openSpaceOf(zone: Zone): Place[] {
  const steps = [-1, 0, 1];
  const near = new Set(
    clearOfWalls(zone, ROOMY).flatMap(({ x, y }) =>
      steps.flatMap((dx) => steps.map((dy) => keyOf(x + dx, y + dy))),
    ),
  );
  return zone.places.filter(({ x, y }) => near.has(keyOf(x, y)));
}

/** People for each square metre, against an ordinary room's. Our own figures. */
const CROWDING: Partial<Record<RoomUse, number>> = { light: 0.4, busy: 1.6 };

export interface Seating {
  seats: Place[];
  /** Square metres of an ordinary room that would hold as many people. */
  weight: number;
}

/** Where people may sit, room by room. A building of nothing but closets and passages has them everywhere. */
export function seatingOf(plan: Plan): Seating[] {
  const zones = zonesOf(plan);
  const seated = (zone: Zone, crowding = 1): Seating[] => {
    const seats = clearOfWalls(zone, OFF_THE_WALL);
    return seats.length > 0 ? [{ seats, weight: crowding * zone.places.length }] : [];
  };
  const byUse = zones.flatMap((zone) => {
    const use = roomUseOf(plan, zone.room);
    if (!holdsPeople(use)) return [];
    return seated(use === 'mixed' ? { ...zone, places: openSpaceOf(zone) } : zone, CROWDING[use]);
  });
  return byUse.length > 0 ? byUse : zones.flatMap((zone) => seated(zone));
}
