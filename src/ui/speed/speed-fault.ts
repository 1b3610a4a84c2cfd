import type { Fault } from '../../allocate/outcome';
import type { Scene } from '../../editor/scene';
import { activeLayoutOf } from '../../plan/plan';
import { REAL_WORLD_SHARE } from '../../plan/wifi';
import { rounded } from '../../plan/words';
import { describeBottleneck } from '../../speed/words';
import { promisedText } from '../paint/speed-words';

/** The allocator words a `speed` fault in the model's figures; the editor speaks only of promised ones. */
export function asPromised({ result, speed, aps }: Scene, fault: Fault): Fault {
  const leastMbps = result?.plan.settings.wifi?.minMbps;
  if (fault.kind !== 'speed' || !result || leastMbps === undefined) return fault;
  const subject = activeLayoutOf(result.plan) ? 'This layout' : 'The fastest layout found';
  const asked = `the ${rounded(leastMbps * REAL_WORLD_SHARE, 1)} Mbit/s that you asked for`;
  if (!speed?.bottleneck) return { ...fault, message: `${subject} gives less than ${asked}.` };
  const why = describeBottleneck(speed.bottleneck, (point) => aps.get(point)?.name ?? point);
  return {
    ...fault,
    message: `${subject} gives each person ${promisedText(speed.perHostMbps)}, short of ${asked}. ${why}`,
  };
}
