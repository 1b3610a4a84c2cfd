import type { Fault } from '../allocate/fault';
import { figuresOf } from '../allocate/figures';
import { withKitRoutes } from '../allocate/kit-routes';
import { evaluateManual } from '../allocate/manual';
import { problemOf } from '../allocate/state/problem';
import { validate } from '../allocate/validate';
import { isBroken } from '../allocate/violation';
import type { Job } from '../base/job';
import { asPart } from '../base/job';
import { apLabelsOf } from '../calibrate/ap-names';
import { judge } from '../judge/judge';
import type { Ap, ManualAp, Plan } from '../plan/plan';
import { ownedLayoutOf } from '../plan/plan';
import { reachJob } from '../radio/reach';
import type { Assessment } from './assessment';
import { completed, namedAps } from './complete';
import type { Layout } from './draft';
import { draftOf } from './draft';
import type { Doubt } from './findings';
import { asDoubt, withFindings } from './findings';
import { floorFactsOf } from './floor-facts';
import { placedAps } from './places/placed-aps';

/** APs placed by hand, or an allocation as a file has it; the faults are known if a search gave it. */
export interface GivenLayout {
  aps: readonly (ManualAp | Ap)[];
  faults?: Fault[];
}

const isRouted = (ap: ManualAp | Ap): ap is Ap => 'parent' in ap && 'serves' in ap;

/** A given allocation stands if it is valid. Otherwise only its APs' places and powers do, as if placed by hand. */
function* resolved(plan: Plan, { aps, faults }: GivenLayout): Job<[Layout, Doubt[]]> {
  const owned = ownedLayoutOf(plan);
  if (owned) return [{ ...(yield* judge(plan, owned.aps)), isByHand: true }, []];
  const routed = aps.filter(isRouted);
  const allocation = { aps: routed, cost: figuresOf(plan, { aps: routed }).cost };
  const isAllocation = routed.length === aps.length && (faults !== undefined || aps.length > 0);
  const violations = isAllocation ? validate(plan, allocation) : [];
  const violation = faults?.length ? violations.find(isBroken) : violations[0];
  if (isAllocation && !violation)
    return [
      {
        allocation: faults ? allocation : withKitRoutes(plan, allocation),
        faults: faults ?? [],
        isByHand: false,
      },
      [],
    ];
  const outcome = evaluateManual(problemOf(yield* reachJob(plan)), aps);
  const points = violation?.point === undefined ? [] : [violation.point];
  return [{ ...outcome, isByHand: true }, violation ? [{ kind: 'relinked', violation, points }] : []];
}

/** Every stage at once. The editor takes them one by one, so that the first can follow a drag. */
export function* assessLayout(plan: Plan, given: GivenLayout): Job<Assessment> {
  const [layout, doubts] = yield* asPart(resolved(plan, given), 0, 0.2);
  const draft = withFindings(draftOf(plan, layout), doubts.map(asDoubt));
  const floor = yield* asPart(floorFactsOf(plan, draft), 0.2, 0.7);
  const named = namedAps(plan, draft.aps, apLabelsOf(plan, layout.allocation.aps));
  const aps = yield* asPart(placedAps(plan, named), 0.7, 1);
  const { estimate: _, ...assessment } = completed(plan, draft, aps, floor);
  return assessment;
}
