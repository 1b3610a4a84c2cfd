import { type Box, boxAround, extremesOf, longerSide } from '../geometry/box';
import { distance, type Vec } from '../geometry/vec';
import { boundsOf, type Contents, type Plan } from './plan';
import { cornersOfUnderlay } from './underlay';

/** A stray is this many metres from the middle, and this many times as far as anything that is none. */
const LEAST_STRAY = 1000;
const STRAY_FACTOR = 10;

export interface Strays extends Contents {
  /** From the middle of the rest to the nearest of them. */
  metres: number;
}

interface Sorted {
  main: Box | null;
  strays?: Strays;
}

function sortOut(plan: Contents): Sorted {
  const all = boundsOf(plan);
  if (longerSide(all) < LEAST_STRAY) return { main: all };
  const places = new Map<object, Vec>([
    ...plan.rooms.map((room): [object, Vec] => [room, { x: room.polygon[0][0], y: room.polygon[0][1] }]),
    ...plan.walls.map((wall): [object, Vec] => [wall, { x: wall.x1, y: wall.y1 }]),
    ...plan.points.map((point): [object, Vec] => [point, point]),
  ]);
  const median = (axis: keyof Vec): number =>
    Float64Array.from(places.values(), (at) => at[axis]).sort()[(places.size - 1) >> 1];
  const middle = { x: median('x'), y: median('y') };
  const away = Float64Array.from(places.values(), (at) => distance(at, middle)).sort();
  const metres = away.find(
    (far, i) => 2 * i > away.length && far >= Math.max(LEAST_STRAY, STRAY_FACTOR * away[i - 1]),
  );
  if (metres === undefined) return { main: all };
  const those = (areFar: boolean): Contents => {
    const fits = (item: object): boolean => distance(places.get(item) as Vec, middle) >= metres === areFar;
    return {
      rooms: plan.rooms.filter(fits),
      walls: plan.walls.filter(fits),
      points: plan.points.filter(fits),
    };
  };
  return { main: boundsOf(those(false)), strays: { ...those(true), metres } };
}

const known = new WeakMap<Contents, Sorted>();

function sorted(plan: Contents): Sorted {
  const sorts = known.get(plan) ?? sortOut(plan);
  known.set(plan, sorts);
  return sorts;
}

/** What lies far from all the rest, as a room in map coordinates does. */
export const straysOf = (plan: Contents): Strays | undefined => sorted(plan).strays;

/** Without strays, beside which the building would be a dot. */
export const mainBoundsOf = (plan: Contents): Box | null => sorted(plan).main;

/** The same, with the picture. */
export function extentOf(plan: Plan): Box | null {
  const bounds = mainBoundsOf(plan);
  return boxAround([
    ...(bounds ? extremesOf(bounds) : []),
    ...(plan.underlay ? cornersOfUnderlay(plan.underlay) : []),
  ]);
}
