import { footprintsOf } from '../../geometry/footprint';
import { areaOf, type Corner, type Polygon } from '../../geometry/polygon';
import { OPEN } from '../catalogues/materials';
import { floorView, floorViews } from '../floors';
import { holdsRacks, type MaterialSegment, type Plan, type Room, segmentsOf } from '../plan';
import { spotsWithinLimit } from '../spots';
import { isSoundRoom, isSoundWall, roundPolygon, takenIds } from './add';

/** Starts its id, which labels it in lists. It has no name, as that would be painted over the rooms' names. */
const FLOOR_AREA = 'Floor area';
/** Square metres. Anything smaller beside a building is a pillar or a symbol. */
const LEAST_AREA = 4;

/** A room that stands for a whole building's floor. To the model it is a room like any other. */
export const isFloorArea = ({ id, material }: Room): boolean =>
  material === OPEN && id.startsWith(FLOOR_AREA);

/** Adds the new id to `used`. */
export function newFloorAreaId(used: Set<string>): string {
  let id = FLOOR_AREA;
  for (let number = 2; used.has(id); number++) id = `${FLOOR_AREA} ${number}`;
  used.add(id);
  return id;
}

/** Walls and room edges, without the floor areas' edges. */
export const builtSegmentsOf = ({ rooms, walls }: Plan): MaterialSegment[] =>
  segmentsOf({ rooms: rooms.filter((room) => !isFloorArea(room)), walls });

/** Whether over a tenth of the outline lies outside the plan's rooms. */
function addsFloor({ rooms }: Plan, polygon: Corner[]): boolean {
  if (rooms.length === 0) return true;
  const taken = rooms.map((room) => ({ ...room, unused: true }));
  const left = spotsWithinLimit({ rooms: [{ id: '', material: OPEN, polygon }, ...taken] });
  return left === null || left.count > areaOf(polygon) / 10;
}

/** Adds a floor area for each building that a floor's walls make. */
export const addFloorArea = (
  plan: Plan,
  floor?: string,
  walls: readonly MaterialSegment[] = builtSegmentsOf(floorView(plan, floor)),
): Plan => addOutlines(plan, floor, footprintsOf(walls.filter(isSoundWall)));

/** Adds each as a floor area, unless rooms fill it. They come first, so that they hide no room's edge. */
export function addOutlines(plan: Plan, floor: string | undefined, drawn: readonly Polygon[]): Plan {
  const outlines = drawn
    .map(roundPolygon)
    .filter(
      (outline) =>
        areaOf(outline) >= LEAST_AREA && isSoundRoom(outline) && addsFloor(floorView(plan, floor), outline),
    )
    .sort((a, b) => areaOf(b) - areaOf(a));
  const used = takenIds(plan, 'rooms');
  const areas = outlines.map(
    (polygon): Room => ({
      id: newFloorAreaId(used),
      material: OPEN,
      polygon,
      ...(floor !== undefined && { floor }),
    }),
  );
  return areas.length > 0 ? { ...plan, rooms: [...areas, ...plan.rooms] } : plan;
}

/** A hole, racks or an area that is left out: it lies on a floor, and makes none. */
const liesOnFloor = (room: Room): boolean =>
  room.void === true ||
  (room.material === OPEN && !isFloorArea(room) && (room.unused === true || holdsRacks(room)));

/** Walls alone make no floor, so a coverage rule would hold of nothing. */
export const lacksFloor = (plan: Plan): boolean =>
  floorViews(plan).some(({ rooms, walls }) => rooms.every(liesOnFloor) && walls.length > 0);

/** Gives a floor area to every floor that lacks one. */
export const withFloor = (plan: Plan): Plan =>
  (plan.floors?.map(({ id }) => id) ?? [undefined])
    .filter((floor) => lacksFloor(floorView(plan, floor)))
    .reduce((next, floor) => addFloorArea(next, floor), plan);
