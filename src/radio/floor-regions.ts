import type { Job } from '../base/job';
import { type Box, boxAround, growBox, heightOf, widthOf } from '../geometry/box';
import { type Corner, cornersOf, signedArea } from '../geometry/polygon';
import { insideAnyOf } from '../geometry/polygon-lookup';
import { OUTSIDE, regionsOf } from '../geometry/regions';
import { extentOf, straysOf } from '../plan/extent';
import { floorView, type Place } from '../plan/floors';
import type { Plan } from '../plan/plan';
import { needsSignal } from '../plan/spots';
import { OVERLAY_MARGIN } from './contour';
import { anyRoomFinder } from './floor-signal';
import type { Transmitter } from './heat';
import { enclosedByWalls, indoorsOf } from './indoors';
import { loudestOf, NO_AP } from './loudest';

const MOST_SAMPLES = 120_000;
const FINEST_STEP = 0.1;
const MOST_STEPS_ACROSS = 4000;

/** What to map: a floor, and whether the ground round the building too. */
export interface MapArea {
  floor?: string;
  outdoors?: boolean;
}

function stepFor(box: Box): number {
  const [width, height] = [widthOf(box), heightOf(box)];
  return Math.max(
    FINEST_STEP,
    Math.sqrt((width * height) / MOST_SAMPLES),
    Math.max(width, height) / MOST_STEPS_ACROSS,
  );
}

/**
 * Outlines the labels that `labelAt` gives, within the building: its rooms, and what its walls enclose. A plan with
 * no building is mapped all over. Where there are rooms, only they can fall short, as in the figure of floor covered.
 */
export function* labelledRegions(
  building: Plan,
  { floor, outdoors }: MapArea,
  labelAt: (at: Place) => number,
  fallsShort: (label: number) => boolean,
): Job<Map<number, Corner[][]>> {
  const plan = floorView(building, floor);
  const enclosed = enclosedByWalls(plan);
  const hasFloor = plan.rooms.some(needsSignal);
  const outlines = indoorsOf(plan, enclosed);
  const isAllOver = outdoors || outlines.length === 0;
  const bounds = isAllOver || straysOf(plan) ? extentOf(plan) : boxAround(outlines.flatMap(cornersOf));
  if (!bounds) return new Map();
  const box = growBox(bounds, isAllOver ? OVERLAY_MARGIN : 0);
  const [roomAt, isEnclosed] = [anyRoomFinder(plan), insideAnyOf(enclosed)];
  return yield* regionsOf(box, stepFor(box), (at) => {
    const room = roomAt(at);
    if (room && !needsSignal(room)) return OUTSIDE;
    const isIndoors = room !== undefined || outlines.length === 0 || (enclosed.length > 0 && isEnclosed(at));
    if (!isIndoors && !outdoors) return OUTSIDE;
    const label = labelAt({ x: at.x, y: at.y, floor });
    return fallsShort(label) && !(hasFloor ? room : isIndoors) ? OUTSIDE : label;
  });
}

export interface Cells {
  /** For each AP in order, the outlines of where it is the loudest. */
  lit: Corner[][][];
  /** The outlines of floor that has no signal. */
  dark: Corner[][];
}

/** Outlines each of `count` labels, and NO_AP as dark. */
export function* floorRegions(
  building: Plan,
  area: MapArea,
  count: number,
  labelAt: (at: Place) => number,
): Job<Cells> {
  const regions = yield* labelledRegions(building, area, labelAt, (label) => label === NO_AP);
  return {
    lit: Array.from({ length: count }, (_, i) => regions.get(i) ?? []),
    dark: regions.get(NO_AP) ?? [],
  };
}

export function cellsOf(building: Plan, aps: readonly Transmitter[], area: MapArea = {}): Job<Cells> {
  const loudestAt = loudestOf(building, aps);
  return floorRegions(building, area, aps.length, (at) => loudestAt(at).ap);
}

/** Square metres of the rooms, on all floors, that the maps show without signal. */
export function* darkAreaOf(building: Plan, aps: readonly Transmitter[]): Job<number> {
  const loudestAt = loudestOf(building, aps);
  let area = 0;
  for (const floor of building.floors?.map(({ id }) => id) ?? [undefined]) {
    if (!floorView(building, floor).rooms.some(needsSignal)) continue;
    const { dark } = yield* floorRegions(building, { floor }, 0, (at) => Math.min(0, loudestAt(at).ap));
    area += Math.abs(dark.reduce((sum, outline) => sum + signedArea(outline), 0));
  }
  return area;
}
