import { validate } from '../allocate/validate';
import { pricedPurchasesOf } from '../assess/shopping';
import type { Job } from '../base/job';
import { DEFAULT_PRESET, PRESETS } from '../plan/catalogues/presets';
import { withoutUndefined } from '../plan/edits/change';
import { changeWifi } from '../plan/edits/kits';
import type { Purchases } from '../plan/edits/take-option';
import { withPurchases } from '../plan/edits/take-option';
import type { ModelMbps } from '../plan/mbps';
import { promisedIn, promisedMinOf, REAL_WORLD_SHARE, ruleForPromised } from '../plan/mbps';
import type { Allocation, Plan } from '../plan/plan';
import { buildingKindOf } from '../plan/plan';
import { estimateSpeed } from '../speed/estimate';
import type { Candidate } from './chain';

/** An option must be this much faster than a cheaper one: less is within the error of the estimate. */
const LEAST_GAIN = 1.01;
/** Sums differ in their last digits with the order of the hosts. */
const ROUNDING = 1 - 1e-6;

/** A whole answer with its price. */
export interface Option extends Purchases {
  allocation: Allocation;
  /** Of all that its shopping list prices. */
  price: number;
  perHostMbps: ModelMbps;
}

/** For a plan without purchases. */
export const planOf = (plan: Plan, option: Option): Plan & { allocation: Allocation } =>
  withoutUndefined({
    ...withPurchases(plan, option),
    allocation: option.allocation,
    activeLayout: undefined,
  });

function pricedIn(plan: Plan, candidate: Candidate, fewestAps: number): [Omit<Option, 'perHostMbps'>, Plan] {
  const { aps } = candidate.allocation;
  const bought = withPurchases(plan, candidate);
  const wired = aps.flatMap(({ point, parent }) => (parent === null ? [point] : []));
  const price =
    pricedPurchasesOf(
      bought,
      aps.map(({ point }) => point),
      wired,
    ).total?.amount ?? aps.length;
  const isChosen =
    plan.settings.apCount === undefined && (aps.length > fewestAps || candidate.cabled.length > 0);
  return [withoutUndefined({ ...candidate, price, chosenAps: isChosen ? aps.length : undefined }), bought];
}

/** Those that no other beats in both price and speed, cheapest first. */
export function unbeaten(options: readonly Option[]): Option[] {
  const front: Option[] = [];
  for (const option of options.toSorted((a, b) => a.price - b.price || b.perHostMbps - a.perHostMbps))
    if (option.perHostMbps > LEAST_GAIN * (front.at(-1)?.perHostMbps ?? 0)) front.push(option);
  return front;
}

/** The front of these layouts. Each speed is estimated anew, as everything that shows it will, and each layout passes the validator. */
export function* frontOf(plan: Plan, candidates: readonly Candidate[], fewestAps: number): Job<Option[]> {
  const anySpeed = changeWifi(plan, { minMbps: undefined });
  const options: Option[] = [];
  for (const candidate of candidates) {
    const [option, bought] = pricedIn(anySpeed, candidate, fewestAps);
    options.push({ ...option, perHostMbps: estimateSpeed(bought, option.allocation.aps).perHostMbps });
    yield 0;
  }
  const front = unbeaten(options);
  for (const option of front) {
    const [violation] = validate(withPurchases(anySpeed, option), option.allocation);
    if (violation) throw new Error(`The search made an invalid option: ${JSON.stringify(violation)}`);
    yield 1;
  }
  return front;
}

export const isFastEnough = ({ settings }: Plan, { perHostMbps }: Option): boolean =>
  perHostMbps >= (settings.wifi?.minMbps ?? 0);

/** `need`: it is the cheapest that gives each person enough. `line`: all that the line gives. `knee`: none does, and more money buys little. */
export type Reason = 'need' | 'line' | 'knee';

/** What each person should be promised: what the user asked for, or else what such a building needs. */
export const wantedMbpsOf = (plan: Plan): number =>
  promisedMinOf(plan.settings.wifi?.minMbps) ?? PRESETS[buildingKindOf(plan) ?? DEFAULT_PRESET].wantedMbps;

/** For a front that is not empty. */
export function recommendedOf(plan: Plan, front: readonly Option[]): { option: Option; reason: Reason } {
  const { minMbps = ruleForPromised(wantedMbpsOf(plan)) } = plan.settings.wifi ?? {};
  const lineMbps = promisedIn(plan, Infinity, 'busy') / REAL_WORLD_SHARE;
  const enough = front.find(({ perHostMbps }) => perHostMbps >= Math.min(minMbps, lineMbps * ROUNDING));
  if (enough)
    return { option: enough, reason: enough.perHostMbps >= minMbps && lineMbps >= minMbps ? 'need' : 'line' };
  // The nearest to what was asked for.
  if (plan.settings.wifi?.minMbps !== undefined) return { option: front[front.length - 1], reason: 'knee' };
  const worth = ({ perHostMbps, price }: Option): number => perHostMbps / Math.max(1, price);
  return { option: front.reduce((best, each) => (worth(each) > worth(best) ? each : best)), reason: 'knee' };
}
