import type { Plan } from '../../plan/plan';
import { type Figures, figuresOf } from '../figures';
import { type Bounds, type Outcome, withBounds } from '../outcome';
import { fullGatewaySets } from '../routes/gateways';
import { fewestHops } from '../routes/reachable-set';
import { type Problem, upTo } from '../state/problem';
import { costStep, leastHopsFrom, roundUpTo } from './bounds';
import { BranchAndCut, groundworkOf } from './branch-and-cut';

/** With more choices of gateways than this, all candidates are allowed at once. */
const MOST_CHOICES = 12;
/** Shares of the known E that a pass aims higher: at most while the bound is loose, and once it is close. */
const LONGEST_LEAP = 0.08;
const STRIDE = 0.01;

export interface Tightening {
  /** In table entries visited, so that the bound is the same on any machine. */
  work: number;
  /** It stops once the bound is within this share of the known E. */
  gap: number;
  /** A pivot costs up to the square of the sites, so on a larger plan the work would prove nothing. */
  mostSites: number;
  /** On the clock of `performance.now()`. */
  deadline?: number;
}

/** For when the answer waits on it. */
export const BRIEF: Tightening = { work: 150e6, gap: 0.05, mostSites: 250 };
/** For when nobody is waiting. */
export const THOROUGH: Tightening = { work: 1.5e9, gap: 0, mostSites: 600 };

/** One choice of gateways, and by hop count what its layouts are proven to cost. */
interface Choice {
  prover: BranchAndCut;
  leastHops: number;
  leastCost: number[];
}

type Known = Pick<Figures, 'cost' | 'installCost' | 'hops'>;

const leastRangeTerm = ({ settings }: Plan): number => settings.weights.gamma * Math.min(...settings.ranges);

/** The floor under α × installation cost + β × hops that leaves this gap. Ranges are no part of the proof. */
function goalOf(plan: Plan, { cost, installCost, hops }: Known, gap: number): number {
  const { alpha, beta } = plan.settings.weights;
  return Math.min(cost * (1 - gap) - leastRangeTerm(plan), alpha * installCost + beta * hops) - 1e-5;
}

export const suitsTightening = (plan: Plan, { mostSites }: Tightening): boolean =>
  plan.settings.apCount === undefined &&
  plan.settings.weights.alpha > 0 &&
  plan.points.filter(({ battery }) => battery).length <= mostSites;

export const canTighten = (plan: Plan, bounds: Bounds, known: Known, effort: Tightening): boolean =>
  suitsTightening(plan, effort) && bounds.cost - leastRangeTerm(plan) < goalOf(plan, known, effort.gap);

/** Raises the bounds towards the figures of a valid layout, pass by pass, and yields them after each. */
export function* tighterBounds(
  problem: Problem,
  from: Bounds,
  known: Known,
  effort: Tightening,
): Generator<Bounds> {
  const { work, gap, deadline = Infinity } = effort;
  const { installCost, maxHops, candidates } = problem;
  const { alpha, beta } = problem.weights;
  const rangeTerm = leastRangeTerm(problem.plan);
  const step = costStep(installCost);
  if (!canTighten(problem.plan, from, known, effort)) return;
  const goalAt = (share: number): number => goalOf(problem.plan, known, share);
  const [goal, close] = [goalAt(gap), goalAt(Math.max(gap, BRIEF.gap))];
  /** Easy proofs come first, so that there is something to show when the work runs out. */
  const aimFrom = (floor: number): number => {
    if (floor >= close) return Math.min(goal, floor + STRIDE * known.cost);
    return close - floor > LONGEST_LEAP * known.cost ? (floor + close) / 2 : close;
  };

  const allowance = { work, deadline };
  const ground = groundworkOf(problem, from.aps, allowance);
  const sets = fullGatewaySets(problem);
  const choices = (sets && sets.length <= MOST_CHOICES ? sets : [candidates]).map(
    (gateways): Choice => ({
      prover: new BranchAndCut(ground, gateways),
      leastHops: Math.max(
        from.hops,
        leastHopsFrom(problem, fewestHops(problem, gateways), upTo(problem.demandCount), from.aps),
      ),
      leastCost: upTo(maxHops + 1).map(() => from.installCost),
    }),
  );
  const least = (worth: (cost: number, hops: number) => number): number =>
    Math.min(
      ...choices.flatMap(({ leastCost, leastHops }) =>
        leastCost.map((cost, hops) => (hops < leastHops ? Infinity : worth(cost, hops))),
      ),
    );
  const floor = (): number => least((cost, hops) => alpha * cost + beta * hops);

  /** Whether every layout with these gateways was shown to reach `aim`. A proof for some hops holds for fewer. */
  const lift = ({ prover, leastHops, leastCost }: Choice, aim: number): boolean => {
    for (let hops = maxHops; hops >= leastHops; hops--) {
      const needed = (aim - beta * hops) / alpha;
      const budget = step > 0 ? roundUpTo(needed, step) - step + 1e-4 * step : needed;
      if (leastCost[hops] > budget) continue;
      const proven = prover.floorAbove(budget, hops);
      const cost = roundUpTo(proven, step);
      for (let fewer = 0; fewer <= hops; fewer++) leastCost[fewer] = Math.max(leastCost[fewer], cost);
      if (proven <= budget) return false;
    }
    return true;
  };

  const dearest = Math.max(...installCost);
  for (let outOfReach = Infinity; allowance.work > 0 && floor() < goal; ) {
    const before = floor();
    const aim = Math.min(aimFrom(before), (before + outOfReach) / 2);
    if (!choices.every((choice) => lift(choice, aim)) || floor() <= before) outOfReach = aim;
    const leastCost = least((cost) => cost);
    yield {
      aps: Math.max(from.aps, dearest > 0 ? roundUpTo(leastCost / dearest, 1) : 0),
      installCost: leastCost,
      hops: from.hops,
      cost: Math.max(from.cost, floor() + rangeTerm),
    };
    if (outOfReach - floor() < STRIDE * known.cost) return;
  }
}

/** The same layout with a tighter bound. */
export function tightened(problem: Problem, outcome: Outcome, effort: Tightening): Outcome {
  if (!outcome.bounds || outcome.faults.length > 0) return outcome;
  const known = figuresOf(problem.plan, outcome.allocation);
  return withBounds(
    outcome,
    [...tighterBounds(problem, outcome.bounds, known, effort)].at(-1) ?? outcome.bounds,
  );
}
