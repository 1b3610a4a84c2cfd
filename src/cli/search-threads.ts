import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { Outcome } from '../allocate/outcome';
import { improveInRounds, type Searcher } from '../allocate/search/rounds';
import { type SolveOptions, solve } from '../allocate/solve';
import { type Problem, problemOf } from '../allocate/state/problem';
import type { ReachTable } from '../radio/reach';

const MOST_THREADS = 8;

/** What a thread started by `searchUntil` does. */
export function serveSearchRounds(): void {
  const problem = problemOf(workerData as ReachTable);
  parentPort?.on('message', ([options, seconds]: [SolveOptions, number]) =>
    parentPort?.postMessage(solve(problem, options, seconds)),
  );
}

/** Goes on from `first` on every core until the deadline, which is on the clock of `performance.now()`. */
export async function searchUntil(
  problem: Problem,
  first: Outcome,
  seed: number,
  deadline: number,
  onBetter: (outcome: Outcome) => void,
): Promise<Outcome> {
  const secondsLeft = (): number => (deadline - performance.now()) / 1000;
  if (secondsLeft() < 0.2) return first;
  const threads = Array.from(
    { length: Math.min(MOST_THREADS, availableParallelism()) },
    () => new Worker(process.argv[1], { workerData: problem }),
  );
  const searchers = threads.map(
    (thread): Searcher =>
      async (options) => {
        if (secondsLeft() < 0.05) return null;
        thread.postMessage([options, secondsLeft()]);
        return (await once(thread, 'message'))[0];
      },
  );
  try {
    return await improveInRounds(first, seed, searchers, onBetter);
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
