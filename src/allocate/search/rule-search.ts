import type { Job } from '../../base/job';
import type { Random } from '../../base/random';
import type { ReachableSet } from '../routes/reachable-set';
import type { Best } from '../state/best';
import { type Layout, NONE, type Problem } from '../state/problem';
import { CheapestSearch } from './cheapest';
import { FixedCountSearch } from './fixed-count';
import type { Effort } from './search';

/** The default effort, in table entries visited. It grows with the plan, up to a cap. */
export function defaultRuleWork(problem: Problem): number {
  const size = problem.siteCount + problem.demandCount;
  return Math.min(1.5e6 * size, 250e6 + 270e3 * Math.max(0, size - 500), 3e9);
}

/** The search for a plan with any of the rules of real buildings. */
export function* ruleSearch(
  problem: Problem,
  reachableSets: ReachableSet[],
  random: Random,
  best: Best,
  effort: Effort,
  earlier?: Layout,
): Job {
  const { apCount } = problem.plan.settings;
  const from = earlier?.level.some((level) => level !== NONE) ? earlier : undefined;
  const search =
    apCount === undefined
      ? new CheapestSearch(problem, reachableSets, random, best, effort, from)
      : new FixedCountSearch(problem, apCount, random, best, effort, from);
  for (const _ of search.run()) yield Math.min(1, search.bench.mesh.work / effort.work);
}
