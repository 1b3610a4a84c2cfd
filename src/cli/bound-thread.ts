import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { BRIEF, canTighten, suitsTightening, tightened } from '../allocate/bounds/tighten';
import { figuresOf } from '../allocate/figures';
import { type Bounds, type Outcome, withBounds } from '../allocate/outcome';
import { solve } from '../allocate/solve';
import { type Problem, problemOf } from '../allocate/state/problem';
import type { ReachTable } from '../radio/reach';

/** The proof needs a cost to aim at, and a short search comes close enough to the final one. */
const AIMING_EFFORT = 0.15;

export const isBoundThread = (): boolean => 'toBound' in workerData;

/** What the thread started by `searchBesideBound` does. */
export function serveBound(): void {
  const { toBound, seed } = workerData as { toBound: ReachTable; seed: number };
  const problem = problemOf(toBound);
  const aim = solve(problem, { algorithm: 'search', seed, effort: AIMING_EFFORT });
  parentPort?.postMessage(tightened(problem, aim, BRIEF).bounds);
}

/** Whether the thread is waited for depends on the gap and never on who ends first, so the answer repeats. */
export async function searchBesideBound(problem: Problem, seed: number): Promise<Outcome> {
  const { plan } = problem;
  const search = (): Outcome => solve(problem, { algorithm: 'search', seed });
  if (!suitsTightening(plan, BRIEF)) return search();
  const thread = new Worker(process.argv[1], { workerData: { toBound: problem, seed } });
  try {
    const outcome = search();
    const { bounds, allocation } = outcome;
    if (!bounds || !canTighten(plan, bounds, figuresOf(plan, allocation), BRIEF)) return outcome;
    const proven: Bounds | undefined = (await once(thread, 'message'))[0];
    return proven && proven.cost > bounds.cost ? withBounds(outcome, proven) : outcome;
  } finally {
    await thread.terminate();
  }
}
