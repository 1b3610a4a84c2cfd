import { create } from 'zustand';
import { type Plan, sameProblem } from '../plan/plan';
import type { Answer } from '../worker/planner';
import { currentPlan } from './document';

export interface Result extends Answer {
  /** The plan that this answers, which may since have been edited. */
  plan: Plan;
}

export interface ResultState {
  result: Result | null;
  /** From 0 to 1 while the allocator runs. */
  progress: number | null;
}

export const useResult = create<ResultState>(() => ({ result: null, progress: null }));

/** The result, unless it answers an older plan. */
export function currentResult(): Result | null {
  const { result } = useResult.getState();
  return result && sameProblem(result.plan, currentPlan()) ? result : null;
}

/** The plan as it is saved and exported: with its allocation, if that is current and valid. */
export function solvedPlan(): Plan {
  const result = currentResult();
  return result?.faults.length === 0 ? { ...currentPlan(), allocation: result.allocation } : currentPlan();
}
