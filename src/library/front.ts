import { startThreads } from '#host';
import { isTooLargeToClimb } from '../allocate/fastest/speed-stage';
import { solving } from '../allocate/solve';
import type { Problem } from '../allocate/state/problem';
import type { Assessment } from '../assess/assessment';
import type { Chain } from '../options/chain';
import { followChain } from '../options/chain';
import { chainsFor } from '../options/chains';
import { isRouterAlone, nearlyOf, recommendedOf } from '../options/choice';
import type { Found } from '../options/follow-all';
import { followAll } from '../options/follow-all';
import type { Option } from '../options/option';
import { atAnySpeed, isFastEnough, planOf } from '../options/option';
import { withoutPurchases } from '../plan/edits/take-option';
import { InputError } from '../plan/input-error';
import { apPriceOf } from '../plan/kit-facts';
import { REAL_WORLD_SHARE } from '../plan/mbps';
import { withoutUnderlays } from '../plan/patch';
import { totalHosts } from '../plan/people';
import type { Plan } from '../plan/plan';
import { checkForeignCabling } from '../plan/schema';
import { usableKit } from '../plan/wifi';
import { percent } from '../plan/words';
import { ROUTER_ALONE } from '../words/finding-words';
import { FEW_ESTIMATES, nearlyText, optionText } from '../words/option-words';
import { assessAccepted } from './assess';
import type { RunOptions } from './options';
import { accepted, problemFor, run, tidied } from './run';
import type { SolvedPlan } from './solve';
import { failure, NoAllocationError } from './solve';

const MOST_THREADS = 8;

export interface FrontOptions extends RunOptions {
  /** Only the layout, and cables at `cabling`'s prices, vary. */
  sameKit?: boolean;
  /** The most that an option may cost. */
  budget?: number;
  /** 1 by default. */
  seed?: number;
}

export interface PricedOption {
  price: number;
  perHostMbps: number;
  recommended?: true;
  /** Without pictures. */
  plan: SolvedPlan;
}

export async function followChains(problem: Problem, chains: Chain[], options: RunOptions): Promise<Found> {
  const { signal, onProgress } = options;
  // This thread takes a share too: it is warm already, which counts on a small plan.
  // On a campus each further one would take hundreds of megabytes.
  const most = isTooLargeToClimb(problem) ? 1 : MOST_THREADS;
  const threads = startThreads(problem, Math.min(most, chains.length) - 1, 1);
  const here = (chain: Chain): Promise<Option[]> => run(followChain(problem, chain), { signal });
  const aborted = new Promise<null>((resolve) =>
    signal?.addEventListener('abort', () => resolve(null), { once: true }),
  );
  const others = threads.map(
    ({ follow }) =>
      (chain: Chain) =>
        Promise.race([follow(chain), aborted]),
  );
  try {
    const found = await followAll(chains, [here, ...others], (_, share) => onProgress?.(share));
    signal?.throwIfAborted();
    return found ?? { front: [], nearly: [] };
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}

/** What an accepted plan's options are options of. */
export const baseOf = (plan: Plan): Plan => withoutPurchases(withoutUnderlays(plan));

/** Options too slow for the plan's `minMbps` are in it too. */
export async function frontFor(base: Plan, options: FrontOptions): Promise<Found> {
  checkForeignCabling(base);
  usableKit(base);
  if (!apPriceOf(base))
    throw new InputError("The plan's kit has no price. Give the price of one AP as settings.wifi.price.");
  if (totalHosts(base) === 0)
    throw new InputError(
      'The plan has no people, so there is no speed to pay for. Add host points, or import it with --people.',
    );
  const { seed = 1, sameKit, signal } = options;
  const problem = await problemFor(atAnySpeed(base), { signal });
  const outcome = await run(solving(problem, { algorithm: 'search', seed }), { signal });
  if (outcome.faults.length > 0) throw failure(problem, outcome, Infinity);
  if (isTooLargeToClimb(problem)) options.onMessage?.(`Check: ${FEW_ESTIMATES}`);
  const scope = { sameKit, asksForSpeed: problem.plan !== base };
  return followChains(problem, chainsFor(problem, outcome.allocation, scope, seed), options);
}

export const assessOption = (base: Plan, option: Option, { signal }: RunOptions): Promise<Assessment> =>
  assessAccepted(planOf(base, option), { signal });

/** The options that no other beats in both price and speed, cheapest first. With none, it is rejected with a `NoAllocationError`. */
export async function options(given: Plan, choices: FrontOptions = {}): Promise<{ options: PricedOption[] }> {
  const plan = baseOf(accepted(given, choices));
  const { budget = Infinity, onMessage } = choices;
  const { front: whole, nearly: fewer } = await frontFor(plan, choices);
  const affordable = whole.filter(({ price }) => price <= budget);
  const front = affordable.filter((option) => isFastEnough(plan, option));
  if (front.length === 0) {
    const nearest = affordable.at(-1) ?? whole[0];
    const lack =
      affordable.length > 0
        ? `gives each host ${plan.settings.wifi?.minMbps} Mbit/s${budget < Infinity ? ' within the budget' : ''}`
        : `costs ${budget} or less`;
    throw new NoAllocationError(
      `No option was found that ${lack}. The nearest is ${optionText(plan, nearest)}.`,
      { aps: nearest.allocation.aps, faults: [] },
    );
  }
  const best = recommendedOf(plan, front).option;
  const nearly = nearlyOf(fewer, best);
  if (isRouterAlone(whole[0])) onMessage?.(ROUTER_ALONE);
  if (nearly) onMessage?.(nearlyText(plan, nearly, await assessOption(plan, nearly, choices)));
  for (const option of front)
    onMessage?.(`${optionText(plan, option)}${option === best ? ' (recommended)' : ''}`);
  onMessage?.(
    `These are the model's speeds, with everyone busy. The editor and the report promise ${percent(REAL_WORLD_SHARE)} of them.`,
  );
  return {
    options: front.map((option) => ({
      price: option.price,
      perHostMbps: tidied(option.perHostMbps),
      ...(option === best && { recommended: true as const }),
      plan: planOf(plan, option),
    })),
  };
}
