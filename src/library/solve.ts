import { loadHighs, startThreads } from '#host';
import { BRIEF, canTighten, suitsTightening, THOROUGH, tightened } from '../allocate/bounds/tighten';
import { prove } from '../allocate/exact/prove';
import { proposeForRules } from '../allocate/explain/rule-proposal';
import type { Fault } from '../allocate/fault';
import { figuresOf } from '../allocate/figures';
import type { Outcome } from '../allocate/outcome';
import { DEFAULT_EXACT_SECONDS, withBounds } from '../allocate/outcome';
import type { Searcher } from '../allocate/search/rounds';
import { improveInRounds } from '../allocate/search/rounds';
import type { SearchOptions } from '../allocate/solve';
import { solving } from '../allocate/solve';
import type { Problem } from '../allocate/state/problem';
import { finishWithin } from '../base/job';
import { withoutUndefined } from '../plan/edits/change';
import type { Allocation, Ap, Plan } from '../plan/plan';
import { hasBuildingRules, setsItselfUp } from '../plan/plan';
import { kitOf, kitProblem, usableKit } from '../plan/wifi';
import { solverFaultText } from '../words/fault-words';
import { proofText } from '../words/proof-words';
import { proposalWithPositions } from '../words/proposal-words';
import { costText } from '../words/verdict';
import type { Errand, Thread } from './errands';
import { outcomeFor } from './errands';
import type { RunOptions } from './options';
import { accepted, problemFor, run } from './run';

/** The most of a time limit that goes to the lower bound. */
const BOUND_SHARE = 0.25;

/** The first search under a building's rules is long, and must leave time for a bound that knows them. */
const RULE_SEARCH_SHARE = 0.85;

const MOST_THREADS = 8;

export interface SolveOptions extends RunOptions {
  /** `search` by default. */
  algorithm?: 'greedy' | 'paper' | 'search' | 'exact';
  /** 1 by default. With no time limit, plan and seed alone decide the answer. */
  seed?: number;
  /** Seconds for which the search goes on. */
  timeLimit?: number;
}

/** A plan with its allocation. */
export type SolvedPlan = Plan & { allocation: Allocation };

/** The message gives the reasons, and what would help. */
export class NoAllocationError extends Error {
  override name = 'NoAllocationError';

  /** `layout` is the best partial one, which `assess` and `report` take. */
  constructor(
    message: string,
    readonly layout: { aps: Ap[]; faults: Fault[] },
  ) {
    super(message);
  }
}

const secondsUntil = (deadline: number): number => (deadline - performance.now()) / 1000;

/** Whether the proof is waited for depends on the gap and never on who ends first, so the answer repeats. */
async function searchBesideBound(problem: Problem, seed: number, options: RunOptions): Promise<Outcome> {
  const { plan } = problem;
  const search = (): Promise<Outcome> => run(solving(problem, { algorithm: 'search', seed }), options);
  if (!suitsTightening(plan, BRIEF)) return search();
  const errand: Errand = { kind: 'bound', seed };
  const [thread] = startThreads(problem, 1);
  const beside = thread?.ask(errand).catch(() => undefined);
  try {
    const outcome = await search();
    const { bounds, allocation } = outcome;
    if (!bounds || !canTighten(plan, bounds, figuresOf(plan, allocation), BRIEF)) return outcome;
    const { bounds: proven } = (await beside) ?? (await run(outcomeFor(problem, errand), options));
    return proven && proven.cost > bounds.cost ? withBounds(outcome, proven) : outcome;
  } finally {
    await thread?.stop();
  }
}

/** Goes on from `first` on every core. The bound comes first, as meeting it ends the search. */
async function improvedUntil(
  problem: Problem,
  first: Outcome,
  seed: number,
  deadline: number,
  options: RunOptions,
): Promise<Outcome> {
  const now = performance.now();
  const bounded = tightened(problem, first, { ...THOROUGH, deadline: now + BOUND_SHARE * (deadline - now) });
  const { bounds } = bounded;
  const withBest = (outcome: Outcome): Outcome =>
    bounds && bounds.cost > (outcome.bounds?.cost ?? 0) ? withBounds(outcome, bounds) : outcome;
  if (secondsUntil(deadline) < 0.2) return withBest(bounded);
  const threads = startThreads(problem, MOST_THREADS);
  const here: Thread['ask'] = (errand) => run(outcomeFor(problem, errand), options);
  const searchers = (threads.length > 0 ? threads.map(({ ask }) => ask) : [here]).map(
    (ask): Searcher =>
      async (search) => {
        const seconds = secondsUntil(deadline);
        return seconds < 0.05 || options.signal?.aborted
          ? null
          : ask({ kind: 'search', options: search, seconds });
      },
  );
  const tell = (better: Outcome): void =>
    options.onMessage?.(`Improved: ${costText(problem.plan, withBest(better).allocation)}`);
  try {
    return withBest(await improveInRounds(bounded, seed, searchers, tell));
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}

/** Null if the time ran out first, or nothing was found to help. */
function adviceOn(problem: Problem, outcome: Outcome, seconds: number): string | null {
  const { plan } = problem;
  if (outcome.faults.every(({ kind }) => kind === 'speed'))
    return 'A new cable usually helps most, and then other kit. "meshplan options" prices both.';
  const proposal = hasBuildingRules(plan.settings)
    ? finishWithin(proposeForRules(problem, outcome), seconds)
    : null;
  return proposal && proposalWithPositions(plan, proposal);
}

export function failure(problem: Problem, outcome: Outcome, seconds: number): NoAllocationError {
  const { allocation, faults } = outcome;
  const lines = [
    'No valid allocation was found.',
    ...faults.map((fault) => solverFaultText(problem.plan, fault)),
    adviceOn(problem, outcome, seconds),
  ];
  return new NoAllocationError(lines.filter(Boolean).join('\n'), { aps: allocation.aps, faults });
}

/** The plan with the cheapest valid allocation found. With none, it is rejected with a `NoAllocationError`. */
export async function solve(given: Plan, options: SolveOptions = {}): Promise<SolvedPlan> {
  const plan = accepted(given, options);
  const { algorithm = 'search', seed = 1, onMessage } = options;
  const seconds = options.timeLimit ?? (algorithm === 'exact' ? DEFAULT_EXACT_SECONDS : Infinity);
  const deadline = performance.now() + seconds * 1000;
  const hasRules = hasBuildingRules(plan.settings);
  // Its routes follow from its rates.
  if (setsItselfUp(plan.settings) && plan.settings.radio.model === 'multi-wall') usableKit(plan);
  const problem = await problemFor(plan, options);
  const first: SearchOptions = { algorithm: algorithm === 'exact' ? 'search' : algorithm, seed };
  let outcome =
    algorithm === 'search' && seconds === Infinity && !hasRules
      ? await searchBesideBound(problem, seed, options)
      : await run(
          solving(problem, first, secondsUntil(deadline) * (hasRules ? RULE_SEARCH_SHARE : 1)),
          options,
        );
  if (algorithm === 'exact') {
    const proved = prove(await loadHighs(), problem, outcome, secondsUntil(deadline));
    onMessage?.(proofText(plan, proved.proof));
    outcome = proved;
  } else if (algorithm === 'search' && outcome.faults.length === 0) {
    if (seconds < Infinity) outcome = await improvedUntil(problem, outcome, seed, deadline, options);
    // The search's own bound knows only the paper's rules.
    else if (hasRules) outcome = tightened(problem, outcome, BRIEF);
  }
  options.signal?.throwIfAborted();
  if (outcome.faults.length > 0) throw failure(problem, outcome, secondsUntil(deadline));
  onMessage?.(costText(plan, outcome.allocation));
  const impossible = plan.settings.wifi && kitProblem(kitOf(plan.settings));
  if (impossible) onMessage?.(`Check: ${impossible}`);
  return withoutUndefined({ ...plan, allocation: outcome.allocation, activeLayout: undefined });
}
