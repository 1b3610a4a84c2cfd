import type { Radio } from './plan';
import { marginDbOf, neededDbmOf, requiredDbmOf } from './signal';

/** A signal in plain words. `marginal` is what devices need, but without the plan's margin. */
export type Grade = 'excellent' | 'good' | 'fair' | 'marginal' | 'too weak';

export interface GradeBand {
  grade: Grade;
  leastDbm: number;
}

const STEP_DB = 5;

/** Strongest first, set round the plan's requirement. A plan without a margin has no `marginal`. */
export function gradesOf(radio: Radio): GradeBand[] {
  const required = requiredDbmOf(radio);
  const margin: GradeBand[] =
    marginDbOf(radio) > 0 ? [{ grade: 'marginal', leastDbm: neededDbmOf(radio) }] : [];
  return [
    { grade: 'excellent', leastDbm: required + 2 * STEP_DB },
    { grade: 'good', leastDbm: required + STEP_DB },
    { grade: 'fair', leastDbm: required },
    ...margin,
    { grade: 'too weak', leastDbm: -Infinity },
  ];
}

/** Whether it meets the plan's requirement. */
export const isCovered = (grade: Grade): boolean => grade !== 'marginal' && grade !== 'too weak';

/** A signal this near the edge of reach only just makes it. */
export const NARROW_DB = 3;

export const isNarrow = (radio: Radio, dbm: number): boolean => dbm < requiredDbmOf(radio) + NARROW_DB;
