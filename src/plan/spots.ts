import { areaOf, boxOfPolygon, type Polygon, perimeterOf } from '../geometry/polygon';
import { insideAnyOf } from '../geometry/polygon-lookup';
import { onFloorOf, type Place, roomsByStorey, storeyOf } from './floors';
import { InputError } from './input-error';
import type { Plan, Room } from './plan';
import { withCommas } from './words';

/** Square metres of floor that a coverage rule can take. */
export const MAX_COVERED_AREA = 200_000;

/** Square metres without signal that are worth another AP. */
export const NOTABLE_DARK_AREA = 3;

/** Off the half metre, where walls are so often drawn. */
const OFFSET = 0.503;

/** One place for each square metre of floor that needs signal, floor by floor and row by row. */
export interface Spots {
  count: number;
  x: Float64Array;
  y: Float64Array;
  storey: Uint8Array;
  /** The id of each storey's floor; none in a plan without floors. */
  floors: string[];
}

/** Whole x from the first up to the second. */
type Run = [from: number, to: number];

export const needsSignal = (room: Room): boolean => !room.unused && !room.void;

export const spotAt = ({ x, y, storey, floors }: Spots, spot: number): Place =>
  onFloorOf({ floor: floors[storey[spot]] }, { x: x[spot], y: y[spot] });

function firstSpotFrom(metres: number): number {
  const index = Math.floor(metres - OFFSET);
  return index + OFFSET >= metres ? index : index + 1;
}

function runsAcross(polygon: Polygon, row: number): Run[] {
  const y = row + OFFSET;
  const crossings: number[] = [];
  polygon.forEach(([x1, y1], i) => {
    const [x2, y2] = polygon[(i + 1) % polygon.length];
    if (y1 > y !== y2 > y) crossings.push(firstSpotFrom(x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)));
  });
  crossings.sort((a, b) => a - b);
  return crossings.flatMap((from, i): Run[] => (i % 2 === 0 ? [[from, crossings[i + 1]]] : []));
}

/** The parts of `wanted` that lie in none of `unwanted`, in order and each once. */
function runsLeft(wanted: Run[], unwanted: Run[]): Run[] {
  const holes = unwanted.toSorted(([a], [b]) => a - b);
  const left: Run[] = [];
  let at = -Infinity;
  for (const [from, to] of wanted.toSorted(([a], [b]) => a - b)) {
    at = Math.max(at, from);
    for (const [start, end] of [...holes, [to, to]]) {
      if (at >= to) break;
      if (start > at) left.push([at, Math.min(start, to)]);
      at = Math.max(at, Math.min(end, to));
    }
  }
  return left;
}

/** Adds one floor's spots. False once there are too many. */
function addSpots(rooms: Room[], xs: number[], ys: number[]): boolean {
  const rows = new Map<number, Run[]>();
  for (const { polygon } of rooms.filter(needsSignal)) {
    if (Math.max(areaOf(polygon), perimeterOf(polygon) / 2) > MAX_COVERED_AREA) return false;
    const { minY, maxY } = boxOfPolygon(polygon);
    for (let row = firstSpotFrom(minY); row + OFFSET <= maxY; row++) {
      if (!rows.has(row)) rows.set(row, []);
      rows.get(row)?.push(...runsAcross(polygon, row));
    }
    if (rows.size > MAX_COVERED_AREA) return false;
  }
  const holes = rooms.filter((room) => !needsSignal(room)).map(({ polygon }) => polygon);
  for (const [row, wanted] of [...rows].sort(([a], [b]) => a - b)) {
    const unwanted = holes
      .filter((hole) => boxOfPolygon(hole).minY <= row + 1 && boxOfPolygon(hole).maxY >= row)
      .flatMap((hole) => runsAcross(hole, row));
    for (const [from, to] of runsLeft(wanted, unwanted)) {
      if (xs.length + to - from > MAX_COVERED_AREA) return false;
      for (let column = from; column < to; column++) {
        xs.push(column + OFFSET);
        ys.push(row + OFFSET);
      }
    }
  }
  return true;
}

function findSpots(plan: Pick<Plan, 'rooms' | 'floors'>, floors: string[]): Spots | null {
  const xs: number[] = [];
  const ys: number[] = [];
  const firsts: number[] = [];
  for (const rooms of roomsByStorey(plan, plan.rooms)) {
    firsts.push(xs.length);
    if (!addSpots(rooms, xs, ys)) return null;
  }
  const storey = new Uint8Array(xs.length);
  for (const [index, first] of firsts.entries()) storey.fill(index, first);
  return { count: xs.length, x: Float64Array.from(xs), y: Float64Array.from(ys), storey, floors };
}

const known = new WeakMap<Room[], { order: string; spots: Spots | null }>();

/** Null for a building with more floor than `MAX_COVERED_AREA`. */
export function spotsWithinLimit(plan: Pick<Plan, 'rooms' | 'floors'>): Spots | null {
  const floors = plan.floors?.map(({ id }) => id) ?? [];
  const order = JSON.stringify(floors);
  if (known.get(plan.rooms)?.order !== order)
    known.set(plan.rooms, { order, spots: findSpots(plan, floors) });
  return known.get(plan.rooms)?.spots ?? null;
}

export function spotsOf(plan: Pick<Plan, 'rooms' | 'floors'>): Spots {
  const spots = spotsWithinLimit(plan);
  if (spots) return spots;
  throw new InputError(
    `The coverage rule takes up to ${withCommas(MAX_COVERED_AREA)} m² of floor, and this plan has more. Check its scale, mark rooms that need no signal, or remove the rule.`,
  );
}

/** How many of the spots may go without signal under a coverage rule. */
export const mostDarkSpots = (count: number, coverage: number): number =>
  count - Math.max(0, Math.ceil(count * (coverage - 1e-9)));

/** Those in rooms that matter most. */
export function keySpotsOf(plan: Pick<Plan, 'rooms' | 'floors'>, spots: Spots): number[] {
  const rooms = plan.rooms.filter((room) => room.mattersMost);
  if (rooms.length === 0) return [];
  const tests = (plan.floors ?? [undefined]).map((_, storey) =>
    insideAnyOf(rooms.filter((room) => storeyOf(plan, room) === storey).map(({ polygon }) => polygon)),
  );
  return [...spots.x.keys()].filter((spot) => tests[spots.storey[spot]](spotAt(spots, spot)));
}
