import { hasBuildingRules } from '../../plan/plan';
import type { Problem } from '../state/problem';

export interface Effort {
  work: number;
  /** For a drag: no proof, and no AP moves merely to save range. */
  live?: boolean;
  /** So many APs were chosen for their speed, and are not to be saved. */
  keptAps?: number;
  /** The speed stage follows, and chooses among layouts of equal cost. */
  climbsLater?: boolean;
}

/** In table entries visited. It grows with the plan, up to a cap, and the paper's rules alone need less. */
export function defaultWork({ siteCount, demandCount, plan }: Problem): number {
  const size = siteCount + demandCount;
  const beyond = Math.max(0, size - 500);
  return hasBuildingRules(plan.settings)
    ? Math.min(1.5e6 * size, 250e6 + 270e3 * beyond, 3e9)
    : Math.min(1e6 * size, 69e6 + 180e3 * beyond, 2.2e9);
}

/** For one step of a drag. */
export const liveWork = (problem: Problem): number =>
  hasBuildingRules(problem.plan.settings) ? 0.7e6 : Math.min(3e6, defaultWork(problem) / 180);
