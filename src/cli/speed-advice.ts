import type { Offer } from '../allocate/explain/offer';
import { describeUpgrade, speedLifts } from '../allocate/explain/speed-lifts';
import type { Problem } from '../allocate/state/problem';
import { finishWithin } from '../base/job';
import type { Allocation, Plan } from '../plan/plan';
import { counted } from '../plan/words';
import { formatMbps } from '../words/bottleneck-words';

export const offerText = (plan: Plan, { change, mbps, allocation }: Offer): string =>
  `${describeUpgrade(plan, change)}${change.wire === undefined ? '' : ` [${change.wire}]`}: ${formatMbps(mbps)} with ${counted(allocation.aps.length, 'AP')}`;

/** What would lift a layout that is too slow; null if the time ran out first. */
export function liftsText(problem: Problem, allocation: Allocation, seconds: number): string | null {
  const lifts = finishWithin(speedLifts(problem, allocation), seconds);
  if (!lifts) return null;
  if (lifts.length === 0)
    return 'Neither one more cable nor another kit was found to help. Lower wifi.minMbps, or add sockets near the hosts.';
  const lines = lifts.map(
    (lift) =>
      `  ${offerText(problem.plan, lift)}, ${lift.isFastEnough ? 'which meets the rule' : 'still too slow'}.`,
  );
  return ['What would lift it:', ...lines].join('\n');
}
