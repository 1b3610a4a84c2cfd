import { type Ap, type Plan, pointsById } from '../../plan/plan';
import { rounded } from '../../plan/words';
import { estimateSpeed, withChannels } from '../../speed/estimate';
import { describeBottleneck, formatMbps } from '../../words/bottleneck-words';
import type { Outcome } from '../outcome';

const isEmpty = (aps: readonly Ap[]): boolean => aps.every(({ serves }) => serves.length === 0);

/** Under `minMbps`, a layout carries the channels that give its speed, and has a fault if that is too little. */
export function withSpeedChecked(plan: Plan, outcome: Outcome, isManual = false): Outcome {
  const leastMbps = plan.settings.wifi?.minMbps;
  const { allocation, faults } = outcome;
  if (leastMbps === undefined || isEmpty(allocation.aps)) return outcome;
  const speed = estimateSpeed(plan, allocation.aps);
  const { perHostMbps, bottleneck } = speed;
  const checked = { ...outcome, allocation: { ...allocation, aps: withChannels(allocation.aps, speed) } };
  if (!bottleneck || perHostMbps >= leastMbps) return checked;
  const nameOf = (id: string): string => pointsById(plan).get(id)?.name || `AP ${id}`;
  const message = `${isManual ? 'This layout gives' : 'The fastest layout found gives'} each host ${formatMbps(perHostMbps)}, and the rule is ${rounded(leastMbps)}. ${describeBottleneck(bottleneck, nameOf)}`;
  return {
    ...checked,
    faults: [...faults, { kind: 'speed', points: [bottleneck.point, ...bottleneck.to], message }],
  };
}
