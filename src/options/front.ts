import { validate } from '../allocate/validate';
import { pricedPurchasesOf } from '../assess/shopping';
import type { Job } from '../base/job';
import { withoutUndefined } from '../plan/edits/change';
import { changeWifi } from '../plan/edits/kits';
import type { Purchases } from '../plan/edits/take-option';
import { withPurchases } from '../plan/edits/take-option';
import type { ModelMbps } from '../plan/mbps';
import type { Allocation, Plan } from '../plan/plan';
import { estimateSpeed } from '../speed/estimate';

/** An option must be this much faster than a cheaper one: less is within the error of the estimate. */
const LEAST_GAIN = 1.01;

export interface Candidate extends Omit<Purchases, 'chosenAps'> {
  allocation: Allocation;
}

/** A whole answer with its price. */
export interface Option extends Purchases {
  allocation: Allocation;
  /** Of all that its shopping list prices. */
  price: number;
  perHostMbps: ModelMbps;
}

export const atAnySpeed = (plan: Plan): Plan =>
  plan.settings.wifi?.minMbps === undefined ? plan : changeWifi(plan, { minMbps: undefined });

/** For a plan without purchases. Taking an option that is slower than was asked for ends the asking. */
export const planOf = (plan: Plan, option: Option): Plan & { allocation: Allocation } =>
  withoutUndefined({
    ...withPurchases(isFastEnough(plan, option) ? plan : atAnySpeed(plan), option),
    allocation: option.allocation,
    activeLayout: undefined,
  });

function pricedIn(plan: Plan, candidate: Candidate, fewestAps: number): [Omit<Option, 'perHostMbps'>, Plan] {
  const { aps } = candidate.allocation;
  const bought = withPurchases(plan, { ...candidate, chosenAps: aps.length });
  const wired = aps.flatMap(({ point, parent }) => (parent === null ? [point] : []));
  const price =
    pricedPurchasesOf(
      bought,
      aps.map(({ point }) => point),
      wired,
    ).total?.amount ?? aps.length;
  const isChosen =
    plan.settings.apCount === undefined && (aps.length !== fewestAps || candidate.cabled.length > 0);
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
  const anySpeed = atAnySpeed(plan);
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
