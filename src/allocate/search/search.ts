import type { Job } from '../../base/job';
import type { Random } from '../../base/random';
import type { ReachableSet } from '../routes/reachable-set';
import type { Best } from '../state/best';
import { type Layout, NONE, type Problem } from '../state/problem';
import { CheapestSearch } from './cheapest';
import type { Effort } from './effort';
import { FixedCountSearch } from './fixed-count';

/** With `earlier`, the first reachable set is that layout's own, and APs stay there unless moving them is better. */
export function* search(
  problem: Problem,
  reachableSets: ReachableSet[],
  random: Random,
  best: Best,
  effort: Effort,
  earlier?: Layout,
): Job {
  const { apCount } = problem.plan.settings;
  const from = earlier?.level.some((level) => level !== NONE) ? earlier : undefined;
  const driver =
    apCount === undefined
      ? new CheapestSearch(problem, reachableSets, random, best, effort, from)
      : new FixedCountSearch(problem, apCount, random, best, effort, from);
  for (const _ of driver.run()) yield Math.min(1, driver.bench.mesh.work / effort.work);
}
