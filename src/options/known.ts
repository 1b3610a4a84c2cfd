import { validate } from '../allocate/validate';
import type { Job } from '../base/job';
import { asPart } from '../base/job';
import { cablingOf } from '../plan/cables';
import { barsCables, withPurchases } from '../plan/edits/take-option';
import { kitNameOf } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { type Candidate, frontOf } from './front';
import type { Option } from './option';
import { otherKitsFor } from './other-kits';

/** The front of the layouts that were found for this building under other prices or kit, as far as they still hold. */
export function* frontOfKnown(plan: Plan, known: readonly Candidate[], fewestAps: number): Job<Option[]> {
  const [own, others] = [kitNameOf(plan), otherKitsFor(plan)];
  const holding: Candidate[] = [];
  for (const { kit: named, allocation, cabled } of known) {
    const kit = named === own ? undefined : named;
    if ((kit && !others.includes(kit)) || barsCables(cablingOf(plan), cabled)) continue;
    const bought = withPurchases(plan, { kit, cabled, chosenAps: allocation.aps.length });
    if (validate(bought, allocation).length === 0) holding.push({ kit, allocation, cabled });
    yield 0;
  }
  return yield* asPart(frontOf(plan, holding, fewestAps), 0, 1);
}
