import { depthsOf } from '../allocate/figures';
import { storeyOf } from '../plan/floors';
import { type Ap, type ManualAp, type Plan, pointsById } from '../plan/plan';

/** By point id, in order of number: gateways first, then outwards by hops. */
export function apNamesOf(plan: Plan, aps: readonly (Ap | ManualAp)[]): Map<string, string> {
  const depths = depthsOf(aps.filter((ap) => 'parent' in ap));
  const depthOf = (id: string): number => depths.get(id) ?? 1e9;
  const places = aps
    .flatMap(({ point }) => pointsById(plan).get(point) ?? [])
    .sort(
      (a, b) =>
        depthOf(a.id) - depthOf(b.id) || storeyOf(plan, a) - storeyOf(plan, b) || a.x - b.x || a.y - b.y,
    );
  return new Map(places.map(({ id, name }, i) => [id, name || `AP ${i + 1}`]));
}
