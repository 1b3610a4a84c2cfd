import { depthsOf } from '../allocate/figures';
import { carryLabels, labelsOnShow, type Unlabelled } from '../plan/ap-labels';
import { storeyOf } from '../plan/floors';
import { type Ap, type ApLabel, type ManualAp, type Plan, pointsById } from '../plan/plan';

type AnyAp = Ap | ManualAp;

/** Gateways first, then outwards by hops. */
export function fromGatewayOutwards(plan: Plan, aps: readonly AnyAp[]): Unlabelled[] {
  const depths = depthsOf(aps.filter((ap) => 'parent' in ap));
  const depthOf = (id: string): number => depths.get(id) ?? 1e9;
  return aps
    .flatMap(({ point, range }) => {
      const place = pointsById(plan).get(point);
      return place ? [{ place, range }] : [];
    })
    .sort(
      ({ place: a }, { place: b }) =>
        depthOf(a.id) - depthOf(b.id) || storeyOf(plan, a) - storeyOf(plan, b) || a.x - b.x || a.y - b.y,
    );
}

/** In order of number. `earlier` are labels that APs had in `earlierPlan`, by default those that the plan holds. */
export const apLabelsOf = (
  plan: Plan,
  aps: readonly AnyAp[],
  earlier: readonly ApLabel[] = labelsOnShow(plan),
  earlierPlan = plan,
): ApLabel[] =>
  carryLabels(
    plan,
    fromGatewayOutwards(plan, aps),
    earlier,
    (id) => pointsById(plan).get(id) ?? pointsById(earlierPlan).get(id),
  );

export const apNameOf = (plan: Plan, { point, number }: ApLabel): string =>
  pointsById(plan).get(point)?.name || `AP ${number}`;

/** By point id, in order of number. */
export const apNamesOf = (plan: Plan, aps: readonly AnyAp[]): Map<string, string> =>
  new Map(apLabelsOf(plan, aps).map((label) => [label.point, apNameOf(plan, label)]));
