import { depthsOf, loadOf } from '../../allocate/figures';
import { apNamesOf } from '../../calibrate/ap-names';
import { floorOf } from '../../plan/floors';
import { type Ap, type Plan, type PlanPoint, pointsById } from '../../plan/plan';
import type { Result } from '../workers/result';

/** An AP with all that the overlays, panels and reports say about it. */
export interface ApView extends Ap {
  /** Gateways first, then outwards by hops. */
  number: number;
  name: string;
  place: PlanPoint;
  load: number;
  /** Undefined for an AP with no route. */
  depth?: number;
  /** An index into the palette. */
  colour: number;
  contour: Float64Array;
}

export const COLOUR_COUNT = 10;

/** An AP keeps its colour from one result to the next, so that an edit does not repaint the whole plan. */
let lastColours = new Map<string, number>();

export const forgetColours = (): void => lastColours.clear();

/** A new AP takes the colour whose nearest use is farthest off. */
function assignColours(plan: Plan, aps: ApView[]): void {
  const xs = new Float64Array(aps.length);
  const ys = new Float64Array(aps.length);
  const zs = new Float64Array(aps.length);
  const colours = new Uint8Array(aps.length);
  let done = 0;
  const kept = aps.filter((ap) => lastColours.has(ap.point));
  for (const ap of [...kept, ...aps.filter((each) => !lastColours.has(each.point))]) {
    const nearestUse = new Array<number>(COLOUR_COUNT).fill(Infinity);
    const last = lastColours.get(ap.point);
    const { x, y } = ap.place;
    const z = floorOf(plan, ap.place)?.elevation ?? 0;
    if (last === undefined || aps.length <= COLOUR_COUNT)
      for (let i = 0; i < done; i++) {
        const dx = xs[i] - x;
        const dy = ys[i] - y;
        const dz = zs[i] - z;
        const squared = dx * dx + dy * dy + dz * dz;
        if (squared < nearestUse[colours[i]]) nearestUse[colours[i]] = squared;
      }
    ap.colour =
      last !== undefined && nearestUse[last] === Infinity
        ? last
        : nearestUse.indexOf(Math.max(...nearestUse));
    xs[done] = x;
    ys[done] = y;
    zs[done] = z;
    colours[done++] = ap.colour;
  }
  lastColours = new Map(aps.map((ap) => [ap.point, ap.colour]));
}

const known = new WeakMap<Ap[], Map<string, ApView>>();

/** By point id, in order of number. */
export function apViewsOf(result: Result): ReadonlyMap<string, ApView> {
  const cached = known.get(result.allocation.aps);
  if (cached) return cached;
  const { plan, allocation, contours } = result;
  const depths = depthsOf(allocation.aps);
  const indexOf = new Map(allocation.aps.map(({ point }, i) => [point, i]));
  const aps = [...apNamesOf(plan, allocation.aps)].flatMap(([id, name], rank): ApView[] => {
    const [place, i] = [pointsById(plan).get(id), indexOf.get(id)];
    if (!place || i === undefined) return [];
    const ap = allocation.aps[i];
    const facts = { load: loadOf(plan, ap), depth: depths.get(id), contour: contours[i] };
    return [{ ...ap, ...facts, place, number: rank + 1, name, colour: 0 }];
  });
  assignColours(plan, aps);
  const views = new Map(aps.map((ap) => [ap.point, ap]));
  known.set(allocation.aps, views);
  return views;
}

/** The AP and each one after it on the way to its gateway. */
export function routeOf(aps: ReadonlyMap<string, ApView>, from: ApView): ApView[] {
  const route = [from];
  for (
    let next = aps.get(from.parent ?? '');
    next && !route.includes(next);
    next = aps.get(next.parent ?? '')
  )
    route.push(next);
  return route;
}
