import { boundToShow } from '../allocate/bounds/claims';
import { BRIEF, THOROUGH, tightened } from '../allocate/bounds/tighten';
import { prove } from '../allocate/exact/prove';
import { adviceText } from '../allocate/explain/rule-proposal';
import { lacksOnlySpeed } from '../allocate/explain/speed-lifts';
import { figuresOf } from '../allocate/figures';
import type { Outcome } from '../allocate/outcome';
import { DEFAULT_EXACT_SECONDS, withBounds } from '../allocate/outcome';
import { ALGORITHMS, solve } from '../allocate/solve';
import { type Problem, problemOf } from '../allocate/state/problem';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { writePlanJson } from '../formats/plan-files/plan-json';
import { hasBuildingRules, type Plan } from '../plan/plan';
import { counted, listed, rounded } from '../plan/words';
import { buildReach } from '../radio/reach';
import { Args, EXIT_DONE, EXIT_NO_ALLOCATION, readInput } from './args';
import { searchBesideBound } from './bound-thread';
import { searchUntil } from './search-threads';
import { liftsText } from './speed-advice';

/** The most of a time limit that goes to the lower bound. */
const BOUND_SHARE = 0.25;
/** The first search under a building's rules is long, and must leave time for a bound that knows them. */
const RULE_SEARCH_SHARE = 0.85;

function describe(plan: Plan, { allocation }: Outcome): string {
  const { aps, hops, cost } = figuresOf(plan, allocation);
  const bound =
    allocation.lowerBound === undefined ? '' : `, lower bound ${boundToShow(allocation.lowerBound, 4)}`;
  return `${counted(aps, 'AP')}, ${counted(hops, 'hop')}, E = ${rounded(cost, 4)}${bound}`;
}

/** The bound comes first, as meeting it ends the search. */
async function improvedUntil(
  problem: Problem,
  first: Outcome,
  seed: number,
  deadline: number,
): Promise<Outcome> {
  const now = performance.now();
  const bounded = tightened(problem, first, { ...THOROUGH, deadline: now + BOUND_SHARE * (deadline - now) });
  const { bounds } = bounded;
  const withBest = (outcome: Outcome): Outcome =>
    bounds && bounds.cost > (outcome.bounds?.cost ?? 0) ? withBounds(outcome, bounds) : outcome;
  const report = (better: Outcome): void =>
    console.error(`Improved: ${describe(problem.plan, withBest(better))}`);
  return withBest(await searchUntil(problem, bounded, seed, deadline, report));
}

export async function solveCommand(argv: string[]): Promise<number> {
  const args = new Args(argv, ['algorithm', 'seed', 'time-limit']);
  const algorithm = args.choice('algorithm', [...ALGORITHMS, 'exact']) ?? 'search';
  const seed = args.seed();
  const seconds = args.positive('time-limit') ?? (algorithm === 'exact' ? DEFAULT_EXACT_SECONDS : Infinity);
  const plan = readInput(args.onlyFile(), readPlanFile);
  const deadline = performance.now() + seconds * 1000;
  const secondsLeft = (): number => (deadline - performance.now()) / 1000;

  const problem = problemOf(buildReach(plan));
  const isPlainSearch = algorithm === 'search' && seconds === Infinity && !hasBuildingRules(plan.settings);
  let outcome = isPlainSearch
    ? await searchBesideBound(problem, seed)
    : solve(
        problem,
        { algorithm: algorithm === 'exact' ? 'search' : algorithm, seed },
        secondsLeft() * (hasBuildingRules(plan.settings) ? RULE_SEARCH_SHARE : 1),
      );
  if (algorithm === 'exact') {
    const { default: loadHighs } = await import('highs');
    const proved = prove(await loadHighs(), problem, outcome, secondsLeft());
    console.error(proved.proof.message);
    outcome = proved;
  } else if (algorithm === 'search' && outcome.faults.length === 0) {
    if (seconds < Infinity) outcome = await improvedUntil(problem, outcome, seed, deadline);
    // The search's own bound knows only the paper's rules.
    else if (hasBuildingRules(plan.settings)) outcome = tightened(problem, outcome, BRIEF);
  }

  if (outcome.faults.length > 0) {
    console.error('No valid allocation was found.');
    for (const { message, points } of outcome.faults)
      console.error(message + (points.length > 0 ? ` (${listed(points, 20)})` : ''));
    const advice = lacksOnlySpeed(outcome)
      ? liftsText(problem, outcome.allocation, secondsLeft())
      : hasBuildingRules(plan.settings) && adviceText(problem, outcome, secondsLeft());
    if (advice) console.error(advice);
    return EXIT_NO_ALLOCATION;
  }
  console.error(describe(plan, outcome));
  process.stdout.write(writePlanJson({ ...plan, allocation: outcome.allocation, activeLayout: undefined }));
  return EXIT_DONE;
}
