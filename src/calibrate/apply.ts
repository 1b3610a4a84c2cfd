import { figuresOf } from '../allocate/figures';
import { validate } from '../allocate/validate';
import { clamp, roundToMm } from '../geometry/vec';
import { changeSettings } from '../plan/edits/change';
import { addOwnedLayout } from '../plan/edits/owned';
import { MAX_RANGE } from '../plan/limits';
import { type Ap, activeLayoutOf, type ManualAp, type Plan, pointsById, type Radio } from '../plan/plan';
import { bandOf, rangeForPower } from '../plan/signal';
import { apLabelsOf } from './ap-names';
import { exactPowerDbm, powersFor } from './predict';

export const apsOf = (plan: Plan): readonly ManualAp[] =>
  activeLayoutOf(plan)?.aps ?? plan.allocation?.aps ?? [];

/** Writes into each reading the power and band that it was taken at, so that later changes leave it true. */
export function withReadingsPinned(plan: Plan, aps: readonly ManualAp[]): Plan {
  if (!plan.signalReadings) return plan;
  const powerOf = powersFor(plan, aps);
  const signalReadings = plan.signalReadings.map((reading) => ({
    ...reading,
    band: reading.band ?? bandOf(plan.settings.radio),
    powerDbm: reading.powerDbm ?? clamp(Number(powerOf(reading).toFixed(2)), -100, 100),
  }));
  return { ...plan, signalReadings };
}

/** The range that gives the same power under another radio. */
const rangeUnder = (radio: Radio, plan: Plan, range: number): number =>
  roundToMm(clamp(rangeForPower(radio, exactPowerDbm(plan.settings.radio, range)), 0.01, MAX_RANGE));

/**
 * `fitted` with the APs of `before` as a layout that is judged as it is, so that none is dropped or renumbered. Unless
 * most have readings, the others are taken to be still to buy.
 */
export function withMounted(before: Plan, fitted: Plan, aps: readonly Ap[]): Plan {
  const measured = new Set(fitted.signalReadings?.map(({ ap }) => ap));
  const isTrial = aps.filter(({ point }) => measured.has(point)).length <= aps.length / 2;
  const mounted = aps.map(({ point, range, parent }) => ({
    point,
    range: rangeUnder(fitted.settings.radio, before, range),
    ...(isTrial && !measured.has(point) && { isNew: true }),
    ...(parent === null && pointsById(before).get(point)?.battery?.newCable && { getsCable: true }),
  }));
  const next = addOwnedLayout(fitted, mounted, 'As mounted');
  const labels = apLabelsOf(before, aps);
  const others = (before.apLabels ?? []).filter(({ layout }) => layout !== undefined);
  return {
    ...next,
    apLabels: [...others, ...labels, ...labels.map((label) => ({ ...label, layout: next.activeLayout }))],
  };
}

/**
 * Gives the plan the fitted radio. APs keep their powers, so every range follows, and an allocation that no longer
 * holds is dropped. `aps` are those that the fit was given.
 */
export function applyFit(
  plan: Plan,
  { radio }: { radio: Radio },
  aps: readonly ManualAp[] = apsOf(plan),
): Plan {
  const follow = (range: number): number => rangeUnder(radio, plan, range);
  const followed = <T extends ManualAp>(list: T[]): T[] =>
    list.map((ap) => ({ ...ap, range: follow(ap.range) }));
  const { allocation: _dropped, ...next } = changeSettings(withReadingsPinned(plan, aps), {
    radio,
    ranges: [...new Set(plan.settings.ranges.map(follow))],
  });
  if (plan.layouts) next.layouts = plan.layouts.map((layout) => ({ ...layout, aps: followed(layout.aps) }));
  if (!plan.allocation) return next;
  // The bound was proven for the old radio.
  const { lowerBound: _, ...old } = plan.allocation;
  const moved = { ...old, aps: followed(old.aps) };
  moved.cost = figuresOf(next, moved).cost;
  return validate(next, moved).length === 0 ? { ...next, allocation: moved } : next;
}
