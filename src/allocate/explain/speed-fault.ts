import type { Ap, Plan } from '../../plan/plan';
import { estimateSpeed } from '../../speed/estimate';
import { withChannels } from '../../speed/with-channels';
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
  const points = [bottleneck.point, ...bottleneck.to];
  return {
    ...checked,
    faults: [...faults, { kind: 'speed', points, perHostMbps, bottleneck, isByHand: isManual }],
  };
}
