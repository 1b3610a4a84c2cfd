import { boundToShow, gapToShow, percentToShow } from '../allocate/bounds/claims';
import type { Proof } from '../allocate/exact/proof';
import { figuresOf } from '../allocate/figures';
import type { Outcome } from '../allocate/outcome';
import { isProvenOptimal } from '../allocate/outcome';
import type { Allocation, Plan, Settings } from '../plan/plan';
import { counted, rounded } from '../plan/words';
import { proofText } from './proof-words';

/** A gap up to this many per cent says more than the least number of APs does. */
const SMALL_GAP = 5;

function costVerdict(plan: Plan, { allocation, faults, bounds }: Outcome, proof?: Proof): string | null {
  // A layout that breaks a rule can cost less than any bound.
  if (!bounds || faults.length > 0) return proof ? proofText(plan, proof) : null;
  const { aps, installCost, hops, cost } = figuresOf(plan, allocation);
  if (isProvenOptimal(cost, bounds))
    return "Proven optimal under this plan's rules: no valid allocation has a lower E.";
  if (proof && proof.kind !== 'optimal') return proofText(plan, proof);
  const fewestHops = hops <= bounds.hops ? ' and hops' : '';
  const gap = `E is at most ${gapToShow(cost, bounds.cost)} above the best possible.`;
  if (aps <= bounds.aps) return `Fewest possible APs${fewestHops}. ${gap}`;
  if (installCost <= bounds.installCost + 1e-9)
    return `Lowest possible installation cost${fewestHops}. ${gap}`;
  const percent = percentToShow(cost, bounds.cost);
  if (percent <= SMALL_GAP) return `E is within ${percent}% of the best possible.`;
  return `Any layout needs at least ${counted(bounds.aps, 'AP')} and ${counted(bounds.hops, 'hop')}. ${gap}`;
}

/** What a real building asks that the plan's rules do not. */
function assumptionsOf({ association, coverage }: Settings): string[] {
  return [
    ...(association === 'loudest'
      ? []
      : ['Devices are assumed to use any AP in reach; real ones join the loudest.']),
    ...(coverage === undefined ? ['The floor between host points is not checked.'] : []),
  ];
}

/** Says only what the bounds prove, and of which rules. A fixed number of APs leaves no cost to judge. */
export function verdictOf(result: Outcome & { plan: Plan; proof?: Proof }): string | null {
  const { plan, proof } = result;
  const { settings } = plan;
  if (settings.apCount !== undefined) return proof ? proofText(plan, proof) : null;
  const verdict = costVerdict(plan, result, proof);
  return verdict && result.faults.length === 0 ? [verdict, ...assumptionsOf(settings)].join(' ') : verdict;
}

export function costText(plan: Plan, allocation: Allocation): string {
  const { aps, hops, cost } = figuresOf(plan, allocation);
  const bound =
    allocation.lowerBound === undefined ? '' : `, lower bound ${boundToShow(allocation.lowerBound, 4)}`;
  return `${counted(aps, 'AP')}, ${counted(hops, 'hop')}, E = ${rounded(cost, 4)}${bound}`;
}
