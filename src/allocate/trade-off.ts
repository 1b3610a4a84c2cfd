import { asPart, type Job } from '../base/job';
import { Random } from '../base/random';
import { type Allocation, hasBuildingRules } from '../plan/plan';
import { quickBounds } from './bounds/bounds';
import { figuresOf } from './figures';
import { bestReachableSets } from './routes/gateways';
import { defaultWork } from './search/effort';
import { search } from './search/search';
import { outcomeOf } from './solve';
import { layoutFrom } from './state/allocation';
import { Best } from './state/best';
import type { Problem } from './state/problem';

const MOST_HOP_LIMITS = 8;
const EFFORT_EACH = 0.4;

export interface Alternative {
  hops: number;
  installCost: number;
  allocation: Allocation;
}

/** The cheapest layout found within a hop limit, or null if that limit leaves someone unserved. */
function* cheapestWithin(
  problem: Problem,
  maxHops: number,
  earlier: Allocation,
  random: Random,
): Job<Allocation | null> {
  const isReal = hasBuildingRules(problem.plan.settings);
  // Hops and range only break ties here, whatever the plan's own weights.
  const gamma = problem.weights.gamma > 0 || !isReal ? 1e-7 : 0;
  const limited = { ...problem, maxHops, weights: { alpha: 1, beta: 1e-4, gamma } };
  const from = layoutFrom(limited, earlier);
  const reachableSets = bestReachableSets(limited, from.gateways);
  if (reachableSets[0]?.shortfall !== 0) return null;
  const best = new Best();
  best.bounds = quickBounds(limited);
  const work = EFFORT_EACH * defaultWork(problem);
  yield* search(limited, reachableSets, random, best, { work }, from);
  best.bounds = undefined;
  const { allocation, faults } = outcomeOf(problem, best, 'search');
  return faults.length === 0 ? allocation : null;
}

/** Layouts of which none is beaten in both installation cost and hops, fewest hops first. */
export function* tradeOff(problem: Problem, current: Allocation, seed: number): Job<Alternative[]> {
  const random = new Random(seed);
  const found: Alternative[] = [];
  const keep = (allocation: Allocation | null): void => {
    if (!allocation) return;
    const { hops, installCost } = figuresOf(problem.plan, allocation);
    found.push({ hops, installCost, allocation });
  };
  keep(current);
  // A fixed count leaves no cost to trade.
  if (problem.plan.settings.apCount !== undefined) return found;
  keep(yield* asPart(cheapestWithin(problem, problem.maxHops, current, random), 0, 0.2));
  const most = Math.max(...found.map(({ hops }) => hops));
  const least = quickBounds(problem).hops;
  const stride = Math.ceil((most - least) / MOST_HOP_LIMITS);
  for (let limit = least; limit < most; limit += stride) {
    const progress = (at: number): number =>
      0.2 + (0.8 * Math.min(at - least, most - least)) / (most - least);
    keep(
      yield* asPart(
        cheapestWithin(problem, limit, current, random),
        progress(limit),
        progress(limit + stride),
      ),
    );
  }
  found.sort(
    (a, b) => a.hops - b.hops || a.installCost - b.installCost || a.allocation.cost - b.allocation.cost,
  );
  return found.filter((each, i) =>
    found.slice(0, i).every(({ installCost }) => installCost > each.installCost + 1e-9),
  );
}
