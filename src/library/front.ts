import { startThreads } from '#host';
import { isTooLargeToClimb } from '../allocate/fastest/speed-stage';
import { solving } from '../allocate/solve';
import type { Problem } from '../allocate/state/problem';
import type { Candidate, Chain } from '../options/chain';
import { followChain } from '../options/chain';
import { chainsFor } from '../options/chains';
import { followAll } from '../options/follow-all';
import type { Option } from '../options/front';
import { frontOf, isFastEnough, planOf, recommendedOf } from '../options/front';
import { changeWifi } from '../plan/edits/kits';
import { withoutPurchases } from '../plan/edits/take-option';
import { InputError } from '../plan/input-error';
import { apPriceOf } from '../plan/kit-facts';
import { withoutUnderlays } from '../plan/patch';
import { totalHosts } from '../plan/people';
import type { Plan } from '../plan/plan';
import { checkForeignCabling } from '../plan/schema';
import { usableKit } from '../plan/wifi';
import { optionText } from '../words/option-words';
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

export async function followChains(
  problem: Problem,
  chains: Chain[],
  options: RunOptions,
): Promise<Candidate[]> {
  // This thread takes a share too: it is warm already, which counts on a small plan.
  const threads = startThreads(problem, Math.min(MOST_THREADS, chains.length) - 1, 1);
  const here = (chain: Chain): Promise<Candidate[]> =>
    run(followChain(problem, chain), { signal: options.signal });
  const aborted = new Promise<null>((resolve) =>
    options.signal?.addEventListener('abort', () => resolve(null), { once: true }),
  );
  const followers = threads.map(
    ({ follow }) =>
      (chain: Chain) =>
        Promise.race([follow(chain), aborted]),
  );
  try {
    const found = await followAll(chains, [here, ...followers], (_, share) => options.onProgress?.(share));
    options.signal?.throwIfAborted();
    return found ?? [];
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}

/** For an accepted plan without purchases. Options too slow for its `minMbps` are in it too. */
export async function frontFor(plan: Plan, options: FrontOptions): Promise<Option[]> {
  checkForeignCabling(plan);
  usableKit(plan);
  if (!apPriceOf(plan))
    throw new InputError("The plan's kit has no price. Give the price of one AP as settings.wifi.price.");
  if (totalHosts(plan) === 0)
    throw new InputError(
      'The plan has no people, so there is no speed to pay for. Add host points, or import it with --people.',
    );
  const { seed = 1, sameKit } = options;
  const problem = await problemFor(changeWifi(plan, { minMbps: undefined }), options);
  const outcome = await run(solving(problem, { algorithm: 'search', seed }), options);
  if (outcome.faults.length > 0) throw failure(problem, outcome, Infinity);
  const { lowerBound, ...first } = outcome.allocation;
  if (isTooLargeToClimb(problem))
    options.onMessage?.(
      'Check: the plan is so large that few layouts could be estimated. Faster ones are likely to exist.',
    );
  const chains = chainsFor({ ...problem, plan }, first, { sameKit }, seed);
  const found = await followChains(problem, chains, options);
  return run(frontOf(plan, [{ allocation: first, cabled: [] }, ...found], first.aps.length), options);
}

/** The options that no other beats in both price and speed, cheapest first. With none, it is rejected with a `NoAllocationError`. */
export async function options(given: Plan, choices: FrontOptions = {}): Promise<{ options: PricedOption[] }> {
  const plan = withoutPurchases(withoutUnderlays(accepted(given, choices)));
  const { budget = Infinity, onMessage } = choices;
  const whole = await frontFor(plan, choices);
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
  for (const option of front)
    onMessage?.(`${optionText(plan, option)}${option === best ? ' (recommended)' : ''}`);
  return {
    options: front.map((option) => ({
      price: option.price,
      perHostMbps: tidied(option.perHostMbps),
      ...(option === best && { recommended: true as const }),
      plan: planOf(plan, option),
    })),
  };
}
