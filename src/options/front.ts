import { validate } from '../allocate/validate';
import { pricedPurchasesOf } from '../assess/shopping';
import type { Job } from '../base/job';
import { withoutUndefined } from '../plan/edits/change';
import type { Purchases } from '../plan/edits/take-option';
import { withPurchases } from '../plan/edits/take-option';
import type { Allocation, Plan } from '../plan/plan';
import { estimateSpeed } from '../speed/estimate';
import { atAnySpeed, type Option, unbeaten } from './option';

export interface Candidate extends Omit<Purchases, 'chosenAps'> {
  allocation: Allocation;
}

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
