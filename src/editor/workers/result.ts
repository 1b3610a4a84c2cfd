import { create } from 'zustand';
import type { Proof } from '../../allocate/exact/proof';
import type { Alternative } from '../../allocate/trade-off';
import type { Answer } from '../../library/sessions/planner';
import { type Plan, sameProblem } from '../../plan/plan';
import type { Traffic } from '../../simulate/simulate';
import { currentPlan } from '../document/document';
import { allLabels, withLabels } from '../document/numbering';

export interface Result extends Answer {
  /** The plan that this answers, which may since have been edited. */
  plan: Plan;
  proof?: Proof;

  alternatives?: Alternative[];
  simulated?: { traffic: Traffic; settings: Plan['simulation'] };
}

export type TaskName =
  | 'following'
  | 'allocating'
  | 'restoring'
  | 'improving'
  | 'proving'
  | 'charting'
  | 'simulating'
  | 'comparing';

export interface ResultState {
  result: Result | null;
  task: TaskName | null;
  /** From 0 to 1, or null if the task cannot tell. */
  progress: number | null;
  /** A new answer is due within moments, so the old one is not faded yet: it would flicker. */
  answerDue: boolean;
}

export const useResult = create<ResultState>(() => ({
  result: null,
  task: null,
  progress: null,
  answerDue: false,
}));

/** The result, unless it answers an older plan. */
export function currentResult(): Result | null {
  const { result } = useResult.getState();
  return result && sameProblem(result.plan, currentPlan()) ? result : null;
}

export function validResult(): Result | null {
  const result = currentResult();
  return result?.faults.length === 0 ? result : null;
}

/** The plan as it is saved and exported: with its allocation, if that is current and valid. */
export function solvedPlan(): Plan {
  const result = validResult();
  const plan = result ? { ...currentPlan(), allocation: result.allocation } : currentPlan();
  return withLabels(plan, useResult.getState().result);
}

/** The plan with the numbers on show, for whatever names APs outside the editor's stores. */
export const labelledPlan = (): Plan => ({
  ...currentPlan(),
  apLabels: allLabels(useResult.getState().result),
});

const SEARCHES: (TaskName | null)[] = ['following', 'allocating', 'restoring', 'improving', 'proving'];

export const isSearching = (): boolean => SEARCHES.includes(useResult.getState().task);

/** The current result, unless a drag or a search may yet replace it. */
export const settledResult = (): Result | null => (isSearching() ? null : currentResult());

/** The simulation of this result, unless the plan's settings for it have changed since. */
export const trafficOf = ({ simulated }: Result, plan: Plan): Traffic | undefined =>
  simulated?.settings === plan.simulation ? simulated?.traffic : undefined;

/** Adds to a result, if it is still the one shown. */
export function amendResult(result: Result, more: Partial<Result>): void {
  const shown = useResult.getState().result;
  if (shown?.allocation.aps === result.allocation.aps) useResult.setState({ result: { ...shown, ...more } });
}
