import { asPart, finish, type Job } from '../base/job';
import { Random } from '../base/random';
import { InputError } from '../plan/input-error';
import { type Allocation, buildingRulesOf, hasBuildingRules } from '../plan/plan';
import { listed } from '../plan/words';
import { associateNearest } from './association/least-distance';
import { fullBounds, quickBounds } from './bounds/bounds';
import { diagnose } from './explain/diagnose';
import { withSpeedChecked } from './explain/speed-fault';
import { endsWithClimb, speedStage } from './fastest/speed-stage';
import { type Outcome, withBounds } from './outcome';
import { PAPER_ITERATIONS, paperAlgorithm } from './paper/paper';
import { bestReachableSets } from './routes/gateways';
import { defaultWork, liveWork } from './search/effort';
import { search } from './search/search';
import { allocationOf, emptyLayout, layoutFrom } from './state/allocation';
import { Best } from './state/best';
import { meshOf } from './state/mesh';
import type { Layout, Problem } from './state/problem';
import { validate } from './validate';
import { isBroken } from './violation';

/** `exact` is the search followed by `prove`. */
export const ALGORITHMS = ['greedy', 'paper', 'search'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface SearchOptions {
  algorithm: Algorithm;
  seed: number;
  /** For the search: an allocation of this plan or an earlier state of it, to start from. */
  earlier?: Allocation;
  /** For the search: a multiple of the default effort, or just enough for one step of a drag. */
  effort?: number | 'live';
}

/** Of the progress shown, where the speed stage follows. */
const CHEAPEST_SHARE = 0.6;

/** Every layout leaves the allocator through here, and so past the validator; but for a drag's passing ones in the editor. */
export function outcomeOf(problem: Problem, best: Best, algorithm: Algorithm, isPassing = false): Outcome {
  const mesh = meshOf(
    problem,
    best.tuned ? layoutFrom(problem, best.tuned) : (best.layout ?? emptyLayout(problem)),
  );
  const { association, apCount } = problem.plan.settings;
  if (algorithm === 'search' && association !== 'loudest' && !best.tuned) associateNearest(mesh);
  const { allocation, faults } = withSpeedChecked(problem.plan, {
    allocation: best.tuned ?? allocationOf(mesh),
    faults: diagnose(problem, mesh),
  });
  const outcome =
    faults.length > 0 || apCount !== undefined
      ? { allocation, faults, ...(best.rank && { rank: best.rank }) }
      : withBounds({ allocation, faults }, best.bounds ?? quickBounds(problem));
  if (isPassing) return outcome;
  const violation = validate(problem.plan, outcome.allocation).find(
    (each) => isBroken(each) || faults.length === 0,
  );
  if (violation) throw new Error(`The allocator made an invalid layout: ${JSON.stringify(violation)}`);
  return outcome;
}

/** Improves `best` as it goes, so that a run that is stopped early still has an answer. */
export function* allocate(
  problem: Problem,
  { algorithm, seed, earlier, effort = 1 }: SearchOptions,
  best: Best,
): Job {
  const isReal = hasBuildingRules(problem.plan.settings);
  if (isReal && algorithm !== 'search')
    throw new InputError(
      `The ${algorithm} method knows only the paper's rules, so it cannot hold this plan's ${listed(buildingRulesOf(problem.plan.settings))}. Use the search method, which is the default.`,
    );
  const from: Layout | undefined =
    earlier && algorithm === 'search' ? layoutFrom(problem, earlier) : undefined;
  const reachableSets = bestReachableSets(problem, from?.gateways, effort === 'live');
  const random = new Random(seed);
  if (reachableSets.length === 0) return;
  const live = effort === 'live';
  if (algorithm === 'search') {
    const { wifi, chosenAps } = problem.plan.settings;
    const work = live ? liveWork(problem) : defaultWork(problem) * effort;
    const climbsLater = effort !== 'live' && endsWithClimb(problem);
    const keptAps = from && (live && wifi?.minMbps !== undefined ? earlier?.aps.length : chosenAps);
    const cheapest = search(problem, reachableSets, random, best, { work, live, keptAps, climbsLater }, from);
    yield* asPart(cheapest, 0, climbsLater ? CHEAPEST_SHARE : 1);
    if (!climbsLater) return;
    const { allocation, faults } = outcomeOf(problem, best, algorithm);
    if (faults.every(({ kind }) => kind === 'speed'))
      best.tuned = yield* asPart(speedStage(problem, allocation, effort, seed, earlier), CHEAPEST_SHARE, 1);
    return;
  }
  yield* paperAlgorithm(problem, reachableSets, algorithm === 'paper' ? PAPER_ITERATIONS : 0, random, best);
  const aps = best.layout?.level.filter((level) => level >= 0).length ?? 0;
  if (reachableSets[0].shortfall === 0)
    best.bounds = yield* asPart(fullBounds(problem, { aps, installCost: best.installCost }), 1, 1);
}

/** Runs to the end, or until the time is up and there is a layout to show. */
export function* solving(problem: Problem, options: SearchOptions, seconds = Infinity): Job<Outcome> {
  const deadline = performance.now() + seconds * 1000;
  const best = new Best();
  for (const progress of allocate(problem, options, best)) {
    if (best.layout && performance.now() > deadline) break;
    yield progress;
  }
  return outcomeOf(problem, best, options.algorithm);
}

export const solve = (problem: Problem, options: SearchOptions, seconds?: number): Outcome =>
  finish(solving(problem, options, seconds));
