import type { Violation } from '../allocate/violation';
import { loadLimitOf } from '../plan/people';
import type { Plan } from '../plan/plan';
import { labelOf, pointsById, setsItselfUp } from '../plan/plan';
import { counted, rounded } from '../plan/words';
import { coverageRuleText } from './floor-words';
import { formatMbps } from './speed-words';

export function violationText(plan: Plan, violation: Violation): string {
  const hostLimit = loadLimitOf(plan);
  const { maxHops, maxGateways = 1, coverage = 0, apCount, wifi } = plan.settings;
  const { kind, found = 0 } = violation;
  const [point, other] = [violation.point, violation.other].map((id = '') =>
    labelOf(pointsById(plan).get(id) ?? { id }),
  );
  const texts: Record<Violation['kind'], string> = {
    'no-route': `${point} has no route to a gateway.`,
    'too-many-hops': `${point} is ${counted(found, 'hop')} out; the limit is ${maxHops}.`,
    'not-a-candidate': `${point} is not a gateway candidate.`,
    'link-out-of-reach': `${point} and its parent ${other} do not reach each other.`,
    'two-aps': `${point} has two APs.`,
    'no-power': `${point} has an AP but is not a battery point.`,
    'unknown-range': `${point} has a range of ${found} m, ${setsItselfUp(plan.settings) ? `but this kit cannot be turned down from ${Math.max(...plan.settings.ranges)} m` : 'which is not on offer'}.`,
    overloaded: `${point} carries ${found} hosts; the limit is ${hostLimit}.`,
    'served-twice': `${point} is served twice.`,
    'out-of-reach': `${point} is out of reach of its AP ${other}.`,
    unserved: `${point} is not served.`,
    'pin-unused': `${point} is pinned but has no AP.`,
    'no-gateway': 'There is no gateway.',
    'too-many-gateways': `There are ${found} gateways; the limit is ${maxGateways}.`,
    'wrong-cost': `The cost is not ${found}.`,
    'bound-above-cost': 'The lower bound is above the cost.',
    'hears-louder': `${point} hears ${other} louder than its own AP.`,
    'one-ap-in-reach': `${point} is in reach of only one AP.`,
    'only-route': `${point} is the only route for other APs.`,
    'one-link': `${point} has only one link.`,
    coverage: `Only ${rounded(100 * found, 1)}% of the floor has signal; the rule is ${coverageRuleText(coverage)}.`,
    speed: `Each host gets ${formatMbps(found)}; the rule is ${wifi?.minMbps}.`,
    'ap-count': `The layout has ${counted(found, 'AP')}, not ${apCount}.`,
  };
  return texts[kind];
}
