import { finish } from '../../base/job';
import { namedAps } from '../complete';
import { draftOf } from '../draft';
import { floorFactsOf } from '../floor-facts';

export const ap = (point, parent, range, ...serves) => ({ point, parent, range, serves });

/** Takes the routes and hosts as given, where `assessLayout` would work out again those that are not valid. */
export const drafted = (plan, aps) =>
  draftOf(plan, { allocation: { aps, cost: 0 }, faults: [], isByHand: false });

export const floorFacts = (plan, aps) => finish(floorFactsOf(plan, drafted(plan, aps)));

/** Numbers the APs in their order, unless `numbers` says otherwise. */
export const numbered = (plan, aps, numbers = aps.map((_, i) => i + 1)) =>
  namedAps(
    plan,
    aps,
    aps.map(({ point }, i) => ({ point, number: numbers[i], colour: i % 10 })),
  );
