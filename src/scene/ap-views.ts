import type { NamedAp } from '../assess/assessment';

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

export interface ApView extends NamedAp {
  contour: Float64Array;
}

const NO_CONTOUR = new Float64Array();

/** By point id, in the order given. */
export const apViewsOf = (
  aps: readonly NamedAp[],
  contours?: ReadonlyMap<string, Float64Array>,
): ReadonlyMap<string, ApView> =>
  new Map(aps.map((ap) => [ap.point, { ...ap, contour: contours?.get(ap.point) ?? NO_CONTOUR }]));
