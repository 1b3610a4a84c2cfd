import { figuresOf } from '../allocate/figures';
import type { Problem } from '../allocate/state/problem';
import { problemOf } from '../allocate/state/problem';
import { validate } from '../allocate/validate';
import type { Job } from '../base/job';
import { runInSlices } from '../base/slices';
import { withExplicitLosses } from '../plan/catalogues/materials';
import { InputError } from '../plan/input-error';
import type { Allocation, Plan } from '../plan/plan';
import { parsePlan } from '../plan/schema';
import { isRecord } from '../plan/versions';
import { reachJob } from '../radio/reach';
import { violationText } from '../words/violation-words';
import type { RunOptions } from './options';
import { checkOptions } from './options';

/**
 * A caller's plan may have been written by hand, or changed in place since the last call, so each function works on a
 * checked copy: all that is remembered of a plan goes by the identity of its parts.
 */
export function accepted(plan: Plan, options: RunOptions = {}): Plan {
  checkOptions(options);
  options.signal?.throwIfAborted();
  if (plan instanceof Promise) throw new InputError('The plan is a promise. Await it first.');
  if (isRecord(plan) && !plan.format && 'plan' in plan)
    throw new InputError('This holds a plan. Give its "plan" field.');
  return withExplicitLosses(parsePlan(plan));
}

/** In slices, so that the caller's page or server stays alive. */
export async function run<T>(job: Job<T>, { signal, onProgress }: RunOptions): Promise<T> {
  const boxed = function* (): Job<[T]> {
    return [yield* job];
  };
  const result = await runInSlices(boxed(), (progress) => {
    onProgress?.(progress);
    return signal?.aborted ? 'stop' : undefined;
  });
  if (!result) throw signal?.reason;
  return result[0];
}

export const problemFor = async (plan: Plan, options: RunOptions): Promise<Problem> =>
  problemOf(await run(reachJob(plan), options));

/** The plan's allocation, which must be there and be valid. */
export function validAllocation(plan: Plan): Allocation {
  if (!plan.allocation) throw new InputError(NO_ALLOCATION);
  // A wrong cost does not change the traffic.
  const [violation] = validate(plan, {
    aps: plan.allocation.aps,
    cost: figuresOf(plan, plan.allocation).cost,
  });
  if (violation) throw new InputError(`The allocation is not valid: ${violationText(plan, violation)}`);
  return plan.allocation;
}

export const NO_ALLOCATION = 'The plan has no allocation. Run "meshplan solve" on it first.';

/** To six decimals, and without what is undefined. */
export const tidied = <T>(result: T): T =>
  JSON.parse(
    JSON.stringify(result, (_, value) => (typeof value === 'number' ? Number(value.toFixed(6)) : value)),
  );
