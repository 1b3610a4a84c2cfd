import { boxContains, centreOf, growBox } from '../geometry/box';
import { boxOfPolygon, distanceToOutline } from '../geometry/polygon';
import type { Vec } from '../geometry/vec';
import { clamp } from '../geometry/vec';
import { OPEN } from '../plan/catalogues/materials';
import { holdsSockets, roomUseOf } from '../plan/catalogues/room-use';
import { addedBy, addPoints } from '../plan/edits/add';
import { lineRooms, spacedFrom } from '../plan/edits/fill';
import { isFloorArea } from '../plan/edits/floor-area';
import { editFloor } from '../plan/edits/floors';
import { floorViews } from '../plan/floors';
import type { Plan } from '../plan/plan';
import { holdsRacks } from '../plan/plan';
import { spotsOf } from '../plan/spots';
import { roomFinder } from '../radio/floor-signal';
import { tracerOf } from '../radio/tracer';
import { clearOfWalls, scrapsOf, type Zone, zonesOf } from './seats';
import { evenlySpread } from './shares';

/**
 * Metres between sockets along a wall. In a small home too few would sell an AP only to get round a corner, and in a
 * large building too many would slow the search.
 */
export function socketSpacingOf(plan: Plan): number {
  const side = Math.sqrt(spotsOf(plan).count);
  return clamp(side / 5, 2.5, clamp(side / 10, 4, 10));
}

/** A hall is taken to have power on pillars or in the floor, where it is this many metres from any wall. */
const FAR_FROM_WALLS = 6;
/** Metres from a rack between which an AP can hang over its aisle. */
const OVER_AN_AISLE = { nearest: 0.7, farthest: FAR_FROM_WALLS };
const USUAL_AISLE = 3;
/** Metres from open stairs within which a place is still part of them. */
const STAIR_HEAD = 0.9;

/** Away from the walls: in the open, and overhead along each aisle. */
function placesInTheOpen(zone: Zone, spacing: number): Vec[] {
  const open = clearOfWalls(zone, FAR_FROM_WALLS);
  const racks = zone.view.rooms
    .filter(holdsRacks)
    .map(({ polygon }) => growBox(boxOfPolygon(polygon), OVER_AN_AISLE.farthest));
  const nearRacks = {
    ...zone,
    places: zone.places.filter((place) => racks.some((box) => boxContains(box, place))),
  };
  const aisles = clearOfWalls(nearRacks, OVER_AN_AISLE.nearest);
  return [
    ...evenlySpread(open, Math.ceil(open.length / (2 * spacing) ** 2)),
    ...evenlySpread(aisles, Math.ceil(aisles.length / (spacing * USUAL_AISLE))),
  ];
}

/** Where these parts of one floor are likely to have power, apart from the sockets that they have. */
export function likelySockets(view: Plan, zones: Zone[], spacing: number): Vec[] {
  const roomAt = roomFinder(view);
  const outlines = zones.map(({ room }) => room.polygon);
  const isScrapOf = new Map<string | undefined, (at: Vec) => boolean>(
    zones.map((zone) => [zone.room.id, isFloorArea(zone.room) ? scrapsOf(zone) : () => false]),
  );
  const byWalls = addedBy(view, lineRooms(view, outlines, spacing, 1)).points.filter(
    (point) => isScrapOf.get(roomAt(point)?.id)?.(point) === false,
  );
  const isFree = spacedFrom(
    view,
    view.points.filter(({ battery }) => battery),
    0.4 * spacing,
  );
  const stairs = view.rooms.filter(({ name, material }) => material === OPEN && name === 'Stairs');
  const isOffStairs = (at: Vec): boolean =>
    stairs.every(
      ({ polygon }) =>
        distanceToOutline(polygon, at) > STAIR_HEAD ||
        tracerOf(view).obstaclesBetween(at, centreOf(boxOfPolygon(polygon))).walls.length > 0,
    );
  return [...byWalls, ...zones.flatMap((zone) => placesInTheOpen(zone, spacing)).filter(isFree)].filter(
    isOffStairs,
  );
}

export const addAssumedSockets = (view: Plan, places: readonly Vec[]): Plan =>
  addPoints(
    view,
    places.map(({ x, y }) => ({ x, y, battery: { cost: 1, assumed: true } })),
  );

function assumeOnFloor(view: Plan, zones: Zone[], spacing: number): Plan {
  const powered = new Set(
    view.points.filter(({ battery }) => battery && !battery.gateway).map(roomFinder(view)),
  );
  return addAssumedSockets(
    view,
    likelySockets(
      view,
      zones.filter(({ room }) => !powered.has(room)),
      spacing,
    ),
  );
}

/** Guesses sockets for each room that has none, but for closets, bathrooms, stairs, lifts, racks and the outdoors. */
export function assumeSockets(plan: Plan): Plan {
  const all = zonesOf(plan);
  const fitting = all.filter(({ room }) => holdsSockets(roomUseOf(plan, room)));
  const zones = fitting.length > 0 ? fitting : all;
  return floorViews(plan).reduce((next, shown, storey) => {
    const here = zones.filter(({ view }) => view === shown);
    return editFloor(next, plan.floors?.[storey].id, (view) =>
      assumeOnFloor(view, here, socketSpacingOf(plan)),
    );
  }, plan);
}
