import type { Outcome } from '../outcome';
import { isProvenOptimal, ranksBefore } from '../outcome';
import type { SearchOptions } from '../solve';

export type Searcher = (options: SearchOptions) => Promise<Outcome | null>;

const MOST_EFFORT = 8;

const rankOf = ({ faults, rank, allocation }: Outcome): number[] => [
  faults.reduce((sum, { points }) => sum + 1 + points.length, 0),
  ...(rank ?? [allocation.cost]),
];

/**
 * "Keep improving": each searcher runs round after round with a new seed and growing effort, mostly from the best
 * that any has found. It ends when the searchers return null, or nothing better can exist.
 */
export async function improveInRounds(
  first: Outcome,
  seed: number,
  searchers: Searcher[],
  onBetter: (outcome: Outcome) => void,
): Promise<Outcome> {
  let best = first;
  let round = 0;
  const work = async (searcher: Searcher): Promise<void> => {
    while (!isProvenOptimal(best.allocation.cost, best.bounds)) {
      const number = ++round;
      const effort = Math.min(MOST_EFFORT, 1 + number / searchers.length / 2);
      const earlier = number % 3 === 0 ? undefined : best.allocation;
      const found = await searcher({ algorithm: 'search', seed: seed + 7919 * number, effort, earlier });
      if (!found) return;
      // A layout from a file has no rank, but a round that started from it has done no worse.
      const isBetter = found.rank && !best.rank ? earlier : ranksBefore(rankOf(found), rankOf(best));
      if (!isBetter) continue;
      best = found;
      onBetter(best);
    }
  };
  await Promise.all(searchers.map(work));
  return best;
}
