import type { Vec } from '../geometry/vec';
import { holdsSockets, roomUseOf } from '../plan/catalogues/room-use';
import { addedBy, addPoints } from '../plan/edits/add';
import { lineRooms } from '../plan/edits/fill';
import { isFloorArea } from '../plan/edits/floor-area';
import { editFloor } from '../plan/edits/floors';
import { floorViews } from '../plan/floors';
import type { Plan, Room } from '../plan/plan';
import { roomFinder } from '../radio/floor-signal';
import { clearOfWalls, scrapsOf, type Zone, zonesOf } from './seats';
import { evenlySpread } from './shares';

/** Metres between sockets along a wall: further apart in a large building, which keeps its search quick. */
const spacingFor = (area: number): number => Math.min(10, Math.max(4, Math.sqrt(area) / 10));

/** A hall is taken to have power on pillars or in the floor, where it is this many metres from any wall. */
const FAR_FROM_WALLS = 6;

function assumeOnFloor(view: Plan, zones: Zone[], spacing: number): Plan {
  const roomAt = roomFinder(view);
  const powered = new Set(view.points.filter(({ battery }) => battery && !battery.gateway).map(roomAt));
  const bare = zones.filter(({ room }) => !powered.has(room));
  const outlines = bare.map(({ room }) => room.polygon);
  const isScrapOf = new Map<Room | undefined, (at: Vec) => boolean>(
    bare.map((zone) => [zone.room, isFloorArea(zone.room) ? scrapsOf(zone) : () => false]),
  );
  const byWalls = addedBy(view, lineRooms(view, outlines, spacing, 1)).points.filter(
    (point) => isScrapOf.get(roomAt(point))?.(point) === false,
  );
  const inTheOpen = bare.flatMap((zone) => {
    const places = clearOfWalls(zone, FAR_FROM_WALLS);
    return evenlySpread(places, Math.ceil(places.length / (2 * spacing) ** 2));
  });
  return addPoints(
    view,
    [...byWalls, ...inTheOpen].map(({ x, y }) => ({ x, y, battery: { cost: 1, assumed: true } })),
  );
}

/** Guesses sockets for each room that has none, but for closets, bathrooms, stairs and lifts. */
export function assumeSockets(plan: Plan): Plan {
  const all = zonesOf(plan);
  const fitting = all.filter(({ room }) => holdsSockets(roomUseOf(plan, room)));
  const zones = fitting.length > 0 ? fitting : all;
  const spacing = spacingFor(zones.reduce((sum, { places }) => sum + places.length, 0));
  return floorViews(plan).reduce((next, shown, storey) => {
    const here = zones.filter(({ view }) => view === shown);
    return editFloor(next, plan.floors?.[storey].id, (view) => assumeOnFloor(view, here, spacing));
  }, plan);
}
