import { depthsOf, loadOf } from '../allocate/figures';
import { apNameOf } from '../calibrate/ap-names';
import { labelsFor } from '../editor/document/numbering';
import type { Result } from '../editor/workers/result';
import { type Ap, type ApLabel, type PlanPoint, pointsById } from '../plan/plan';

/** An AP with all that the overlays, panels and reports say about it. */
export interface ApView extends Ap {
  /** It stays with the AP from one layout to the next, so there may be gaps. */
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

const known = new WeakMap<ApLabel[], Map<string, ApView>>();

/** By point id, in order of number. */
export function apViewsOf(result: Result): ReadonlyMap<string, ApView> {
  const labels = labelsFor(result);
  const cached = known.get(labels);
  if (cached) return cached;
  const { plan, allocation, contours } = result;
  const depths = depthsOf(allocation.aps);
  const indexOf = new Map(allocation.aps.map(({ point }, i) => [point, i]));
  const aps = labels.flatMap((label): ApView[] => {
    const { point, number, colour } = label;
    const [place, i] = [pointsById(plan).get(point), indexOf.get(point)];
    if (!place || i === undefined) return [];
    const ap = allocation.aps[i];
    const facts = { load: loadOf(plan, ap), depth: depths.get(point), contour: contours[i] };
    return [{ ...ap, ...facts, place, number, name: apNameOf(plan, label), colour }];
  });
  const views = new Map(aps.map((ap) => [ap.point, ap]));
  known.set(labels, views);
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
