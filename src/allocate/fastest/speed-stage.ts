import type { Job } from '../../base/job';
import { asPart } from '../../base/job';
import { Random } from '../../base/random';
import { totalHosts } from '../../plan/people';
import { type Allocation, hasBuildingRules, type Settings } from '../../plan/plan';
import { figuresOf } from '../figures';
import { defaultWork } from '../search/effort';
import { layoutFrom } from '../state/allocation';
import { COST_TOLERANCE } from '../state/best';
import type { Problem } from '../state/problem';
import type { Climbed } from './climber';
import { Climber } from './climber';
import { climbLadder, hasSpeed } from './ladder';
import { workOfEstimate } from './objective';

/** Shares of the default effort: for the fastest layout of the least cost, afresh and after an edit, and for each rung above it. */
const SHARES = { fresh: 0.5, edited: 0.2, rung: 0.5 };
/** Of those, under the paper's rules alone: that search mostly ends early, at its bound, and the climb must not dwarf it. */
const PAPER_SHARE = 0.15;
/** With effort for fewer estimates than this, as on a campus, the cheapest layout is left as it is. */
const FEWEST_ESTIMATES = 300;
/** Beyond this an estimate takes far longer than the work that is counted for it. */
const MOST_SITES = 2500;
/** Sums differ in their last digits with the order of the hosts. */
const ROUNDING = 1 + 1e-6;

/** With fewer sites than this there is less to try. */
const SITES_FOR_FULL_WORK = 70;

const climbWorkOf = (problem: Problem, effort: number): number =>
  defaultWork(problem) * effort * Math.min(1, (problem.siteCount + 10) / SITES_FOR_FULL_WORK);

/** On a campus this leaves room for few estimates, but keeps the wait in step with the size. */
const MOST_RUNG_WORK = 600e6;
/** A mesh of a few APs has little to gain from more. */
const MOST_ESTIMATES_PER_AP = 1100;

export const rungWorkOf = (problem: Problem, { aps: { length } }: Allocation, effort = 1): number =>
  effort *
  Math.min(
    SHARES.rung * climbWorkOf(problem, 1),
    MOST_RUNG_WORK,
    MOST_ESTIMATES_PER_AP * length * workOfEstimate(problem, length),
  );

/** Whether a search ends with the speed stage. */
export function endsWithClimb(problem: Problem): boolean {
  const { wifi, chosenAps } = problem.plan.settings;
  if (!wifi || !hasSpeed(problem.plan)) return false;
  return wifi.minMbps !== undefined || chosenAps !== undefined || !isTooLargeToClimb(problem);
}

const greatestBy = (all: Climbed[], score: (each: Climbed) => number): Climbed =>
  all.reduce((best, each) => (score(each) > score(best) ? each : best));

/** The cheapest that is fast enough or, if none is, the fastest. */
function chosenOf(all: Climbed[], { wifi, chosenAps = 0 }: Settings): Climbed {
  const enough = all.filter(({ mbps }) => mbps >= (wifi?.minMbps ?? 0) * ROUNDING);
  if (enough.length === 0) return greatestBy(all, ({ mbps }) => mbps);
  const affordable = enough.filter(({ allocation }) => allocation.aps.length <= chosenAps);
  const least = Math.min(...enough.map(({ allocation }) => allocation.cost));
  const cheapest = enough.filter(({ allocation }) => allocation.cost <= least + COST_TOLERANCE);
  return greatestBy(affordable.length > 0 ? affordable : cheapest, ({ merit }) => merit);
}

/**
 * From the cheapest valid layout, finds the fastest of that cost; and then, where `minMbps` or `chosenAps` asks for
 * more, goes up the ladder. `earlier` is the layout from before an edit.
 */
export function* speedStage(
  problem: Problem,
  cheapest: Allocation,
  effort: number,
  seed: number,
  earlier?: Allocation,
): Job<Allocation> {
  const { settings } = problem.plan;
  const { wifi, chosenAps = 0, apCount } = settings;
  const asksMore = wifi?.minMbps !== undefined || chosenAps > 0;

  const before = new Map(earlier?.aps.map((ap) => [ap.point, ap]));
  const { hops, installCost } = figuresOf(problem.plan, cheapest);
  const limits = { earlier: earlier && layoutFrom(problem, earlier) };
  const isCostFixed = apCount === undefined && chosenAps === 0;
  const equal = new Climber(problem, cheapest, new Random(seed), {
    ...limits,
    ceiling: isCostFixed ? { cost: cheapest.cost, hops } : undefined,
  });
  if (earlier) {
    const aps = cheapest.aps.map((ap) => ({
      ...(before.get(ap.point) ?? ap),
      range: ap.range,
      serves: ap.serves,
    }));
    const isWiredAlike = aps.every(
      ({ parent }, i) => (parent === null) === (cheapest.aps[i].parent === null),
    );
    if (isWiredAlike) equal.load({ ...cheapest, aps });
  }
  const budget = apCount === undefined ? installCost : Infinity;
  const share = (earlier ? SHARES.edited : SHARES.fresh) * (hasBuildingRules(settings) ? 1 : PAPER_SHARE);
  const fastest = yield* asPart(
    equal.climb(budget, climbWorkOf(problem, effort) * share),
    0,
    asksMore ? 0.3 : 1,
  );
  if (!fastest) return cheapest;
  const all = equal.found;
  const isFastEnough = (found: Climbed[]): boolean =>
    found.some(({ mbps }) => mbps >= (wifi?.minMbps ?? 0) * ROUNDING);
  if (apCount === undefined && (!isFastEnough(all) || cheapest.aps.length < chosenAps)) {
    const climber = new Climber(problem, fastest.allocation, new Random(seed), limits);
    yield* asPart(climber.climb(installCost, rungWorkOf(problem, cheapest, effort)), 0.3, 0.45);
    const isEnough = (rungs: number): boolean =>
      isFastEnough(climber.found) && cheapest.aps.length + rungs >= chosenAps;
    yield* asPart(climbLadder(problem, climber, rungWorkOf(problem, cheapest, effort), isEnough), 0.45, 1);
    all.push(...climber.found);
  }
  return (apCount === undefined ? chosenOf(all, settings) : fastest).allocation;
}

export const isTooLargeToClimb = (problem: Problem): boolean =>
  problem.siteCount > MOST_SITES ||
  SHARES.fresh * defaultWork(problem) <
    FEWEST_ESTIMATES *
      workOfEstimate(problem, Math.max(totalHosts(problem.plan) / problem.hostLimit, problem.siteCount / 15));
