import { figuresOf } from '../allocate/figures';
import { validate } from '../allocate/validate';
import { clamp, roundToMm } from '../geometry/vec';
import { changeSettings } from '../plan/edits/change';
import { MAX_RANGE } from '../plan/limits';
import { activeLayoutOf, type ManualAp, type Plan, type Radio } from '../plan/plan';
import { bandOf, rangeForPower } from '../plan/signal';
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

/**
 * Gives the plan the fitted radio. APs keep their powers, so every range follows, and an allocation that no longer
 * holds is dropped. `aps` are those that the fit was given.
 */
export function applyFit(
  plan: Plan,
  { radio }: { radio: Radio },
  aps: readonly ManualAp[] = apsOf(plan),
): Plan {
  const follow = (range: number): number =>
    roundToMm(clamp(rangeForPower(radio, exactPowerDbm(plan.settings.radio, range)), 0.01, MAX_RANGE));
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
