import { BRIEF, tightened } from '../allocate/bounds/tighten';
import type { Outcome } from '../allocate/outcome';
import type { SearchOptions } from '../allocate/solve';
import { solving } from '../allocate/solve';
import type { Problem } from '../allocate/state/problem';
import type { Job } from '../base/job';
import type { Chain } from '../options/chain';
import type { Option } from '../options/option';

/** Work on one problem that can go to another core. */
export type Errand =
  { kind: 'bound'; seed: number } | { kind: 'search'; options: SearchOptions; seconds: number };

/** The proof needs a cost to aim at, and a short search comes close enough to the final one. */
const AIMING_EFFORT = 0.15;

export function* outcomeFor(problem: Problem, errand: Errand): Job<Outcome> {
  if (errand.kind === 'search') return yield* solving(problem, errand.options, errand.seconds);
  const aim = yield* solving(problem, { algorithm: 'search', seed: errand.seed, effort: AIMING_EFFORT });
  return tightened(problem, aim, BRIEF);
}

/** Takes one errand at a time. */
export interface Thread {
  ask: (errand: Errand) => Promise<Outcome>;
  follow: (chain: Chain) => Promise<Option[]>;
  stop: () => Promise<unknown>;
}
