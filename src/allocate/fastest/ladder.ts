import type { Job } from '../../base/job';
import { asPart } from '../../base/job';
import { clamp } from '../../geometry/vec';
import { totalHosts } from '../../plan/people';
import type { Plan } from '../../plan/plan';
import { kitOf, kitProblem } from '../../plan/wifi';
import type { Problem } from '../state/problem';
import type { Climbed, Climber } from './climber';

/** The ladder ends after this many rungs that each gain less than this. */
const MOST_IDLE_RUNGS = 3;
const LEAST_GAIN = 1.02;
/** Each rung adds an AP, or this share of those added so far. */
const RUNG_GROWTH = 0.34;
/** The first rungs, which most people choose from, get all their work; each later one this share of the last, down to the least. */
const TAPER = { after: 3, share: 0.8, least: 0.35 };

/** The speed is known wherever walls have materials, the kit is possible, and someone is there. */
export const hasSpeed = (plan: Plan): boolean =>
  plan.settings.radio.model === 'multi-wall' && totalHosts(plan) > 0 && !kitProblem(kitOf(plan.settings));

export const apStepOf = ({ leastPrice }: Problem): number => (leastPrice < Infinity ? leastPrice : 1);

/**
 * Adds APs to the climber's layout, and climbs after each addition. The rungs do not depend on when `isEnough` ends
 * them, so asking for more never gives less.
 */
export function* climbLadder(
  problem: Problem,
  climber: Climber,
  workPerRung: number,
  isEnough: (rungs: number, top: Climbed | undefined) => boolean,
): Job {
  const base = climber.installCost;
  let top: Climbed | undefined;
  for (let rung = 0, added = 0, idle = 0; idle < MOST_IDLE_RUNGS && !isEnough(rung, top); rung++) {
    const more = Math.max(1, Math.floor(RUNG_GROWTH * added));
    added += more;
    const budget = base + added * apStepOf(problem);
    for (let i = 0; i < more; i++) climber.addAp(budget);
    const work = workPerRung * clamp(TAPER.share ** (rung - TAPER.after), TAPER.least, 1);
    const reached = yield* asPart(climber.climb(budget, work), 1 - 0.7 ** rung, 1 - 0.7 ** (rung + 1));
    idle = reached && reached.merit > LEAST_GAIN * (top?.merit ?? 0) ? 0 : idle + 1;
    if (reached && reached.merit > (top?.merit ?? 0)) top = reached;
    else if (top) climber.load(top.allocation);
  }
}
