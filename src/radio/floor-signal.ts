import type { Job } from '../base/job';
import { boxAt, boxesOverlap, growBox, heightOf, widthOf } from '../geometry/box';
import { areaOf, boxOfPolygon, type Corner } from '../geometry/polygon';
import { OUTSIDE, regionsOf } from '../geometry/regions';
import type { Vec } from '../geometry/vec';
import { floorView, floorViews, type Place, storeyOf } from '../plan/floors';
import { roomContains } from '../plan/lookup';
import { boundsOf, type Plan, type Room } from '../plan/plan';
import { signalDbm } from '../plan/signal';
import { needsSignal, spotAt, spotsWithinLimit } from '../plan/spots';
import type { Transmitter } from './heat';
import { byTile, loudestOf, NO_AP } from './loudest';

const MOST_SAMPLES = 120_000;
const FINEST_STEP = 0.12;
const MOST_STEPS_ACROSS = 4000;

/** Tells the innermost room round a place on one floor, unless the place needs no signal. */
export function roomFinder({ rooms }: Pick<Plan, 'rooms'>): (at: Vec) => Room | undefined {
  const ordered = rooms.toSorted(
    (a, b) => Number(needsSignal(a)) - Number(needsSignal(b)) || areaOf(a.polygon) - areaOf(b.polygon),
  );
  const nearby = byTile((centre, radius) => {
    const tile = boxAt(centre, radius);
    return ordered.filter(({ polygon }) => boxesOverlap(tile, boxOfPolygon(polygon)));
  });
  return (at) => {
    const room = nearby(at).find((each) => roomContains(each, at));
    return room && needsSignal(room) ? room : undefined;
  };
}

export interface RoomSignal {
  room: string;
  spots: number;
  dark: number;
  /** The weakest signal among its spots that have any. */
  worstDbm: number;
}

export interface FloorSignal {
  /** Each is a square metre. */
  spots: number;
  dark: Place[];
  /** The room with the greatest share of dark floor; failing that, with the weakest signal. */
  weakest?: RoomSignal;
}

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
    const signal = rooms.get(room) ?? { room, spots: 0, dark: 0, worstDbm: 0 };
    rooms.set(room, signal);
    signal.spots++;
    if (ap === NO_AP) signal.dark++;
    else signal.worstDbm = Math.min(signal.worstDbm, signalDbm(plan.settings.radio, share));
  }
  const [weakest] = [...rooms.values()].sort(
    (a, b) => b.dark / b.spots - a.dark / a.spots || a.worstDbm - b.worstDbm,
  );
  return { spots: spots.count, dark, weakest };
}

export interface Cells {
  /** For each AP in order, the outlines of where it is the loudest. */
  lit: Corner[][][];
  /** The outlines of floor that has no signal. */
  dark: Corner[][];
}

export function cellsOf(building: Plan, aps: readonly Transmitter[], floor?: string): Job<Cells> {
  const loudestAt = loudestOf(building, aps);
  return floorRegions(building, floor, aps.length, (at) => loudestAt(at).ap);
}

/**
 * Outlines each of `count` labels, and NO_AP as dark. They are kept to the floor; a plan without rooms has none, so
 * there they fill its bounds.
 */
export function* floorRegions(
  building: Plan,
  floor: string | undefined,
  count: number,
  labelAt: (at: Place) => number,
): Job<Cells> {
  const plan = floorView(building, floor);
  const hasFloor = plan.rooms.some(needsSignal);
  const bounds = boundsOf(hasFloor ? { rooms: plan.rooms, walls: [], points: [] } : plan);
  if (!bounds) return { lit: [], dark: [] };
  const box = growBox(bounds, hasFloor ? 0 : 1);
  const [width, height] = [widthOf(box), heightOf(box)];
  const step = Math.max(
    FINEST_STEP,
    Math.sqrt((width * height) / MOST_SAMPLES),
    Math.max(width, height) / MOST_STEPS_ACROSS,
  );
  const roomAt = roomFinder(plan);
  const regions = yield* regionsOf(box, step, (at) =>
    !hasFloor || roomAt(at) ? labelAt({ x: at.x, y: at.y, floor }) : OUTSIDE,
  );
  return {
    lit: Array.from({ length: count }, (_, i) => regions.get(i) ?? []),
    dark: (hasFloor && regions.get(NO_AP)) || [],
  };
}
