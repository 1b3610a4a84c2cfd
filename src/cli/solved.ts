import { figuresOf } from '../allocate/figures';
import { validate } from '../allocate/validate';
import { InputError } from '../plan/input-error';
import type { Allocation, Plan } from '../plan/plan';

/** The plan's allocation, which must be there and be valid. */
export function validAllocation(plan: Plan): Allocation {
  if (!plan.allocation) throw new InputError('The plan has no allocation. Run "meshplan solve" on it first.');
  // A wrong cost does not change the traffic.
  const [violation] = validate(plan, {
    aps: plan.allocation.aps,
    cost: figuresOf(plan, plan.allocation).cost,
  });
  if (violation) throw new InputError(`The allocation is not valid: ${violation.message}`);
  return plan.allocation;
}
