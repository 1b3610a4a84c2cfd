import { solving } from '../allocate/solve';
import type { Problem } from '../allocate/state/problem';
import { validate } from '../allocate/validate';
import { draftOf } from '../assess/draft';
import { floorFactsOf } from '../assess/floor-facts';
import type { Job } from '../base/job';
import { asPart } from '../base/job';
import { changeSettings } from '../plan/edits/change';
import type { Allocation, KitName, Plan } from '../plan/plan';
import { frontOf } from './front';
import type { Option } from './option';

const EFFORT = 0.15;
/** It nearly does if it serves this share of the people, and covers the floor to within this of the rule. */
const LEAST_SERVED = 0.95;
const MOST_SHORT_OF_RULE = 0.06;

/** The best layout with an AP fewer than the rules need, if that nearly does. `problem` is `base` with the kit. */
export function* withOneApFewer(
  base: Plan,
  problem: Problem,
  { from: cheapest, kit, seed }: { from: Allocation; kit?: KitName; seed: number },
): Job<Option[]> {
  const apCount = cheapest.aps.length - 1;
  const plan = changeSettings(problem.plan, { apCount });
  const search = solving({ ...problem, plan }, { algorithm: 'search', seed, effort: EFFORT });
  const outcome = yield* asPart(search, 0, 0.9);
  if (outcome.faults.length > 0) return [];
  const draft = draftOf(plan, { ...outcome, isByHand: false });
  if (draft.people.served < LEAST_SERVED * draft.people.total) return [];
  const { coverage } = yield* asPart(floorFactsOf(plan, draft), 0.9, 1);
  const leastShare = (plan.settings.coverage ?? 0) - MOST_SHORT_OF_RULE;
  if (coverage && coverage.coveredArea < leastShare * coverage.floorArea) return [];
  // With another kit, or by luck, it keeps every rule, and is then an option like any other.
  const fallsShort = validate(problem.plan, outcome.allocation).length > 0 || undefined;
  const candidate = { kit, allocation: outcome.allocation, cabled: [], fallsShort };
  return yield* asPart(frontOf(base, [candidate], cheapest.aps.length), 1, 1);
}
