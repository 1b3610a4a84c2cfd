import type { Fault } from '../allocate/outcome';
import type { Scene } from '../editor/view/scene';
import { activeLayoutOf } from '../plan/plan';
import { realMinMbpsOf } from '../plan/wifi';
import { describeBottleneck } from './bottleneck-words';
import { promisedText } from './speed-words';

/** The allocator words a `speed` fault in the model's figures; the editor speaks only of promised ones. */
export function asPromised({ result, speed, aps }: Scene, fault: Fault): Fault {
  const leastMbps = result && realMinMbpsOf(result.plan.settings);
  if (fault.kind !== 'speed' || !result) return fault;
  const subject = activeLayoutOf(result.plan) ? 'This layout' : 'The fastest layout found';
  const asked = `the ${leastMbps} Mbit/s that you asked for`;
  if (!speed?.bottleneck) return { ...fault, message: `${subject} gives less than ${asked}.` };
  const why = describeBottleneck(speed.bottleneck, (point) => aps.get(point)?.name ?? point);
  return {
    ...fault,
    message: `${subject} gives each person ${promisedText(speed.perHostMbps)}, short of ${asked}. ${why}`,
  };
}

/** A warning ends with its APs in brackets, and knows an unnamed one only by its point's id. */
export const withApNames = ({ aps }: Scene, warning: string): string =>
  warning.replace(/\([^()]*\)\.$/, (list) =>
    list.replace(/[^\s(),]+/g, (word) => aps.get(word)?.name ?? word),
  );
