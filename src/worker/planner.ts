import { Best } from '../allocate/job';
import type { Outcome } from '../allocate/outcome';
import { problemOf } from '../allocate/problem';
import { allocate, outcomeOf, type SolveOptions } from '../allocate/solve';
import { validate } from '../allocate/validate';
import { applyPatch, type PlanPatch } from '../plan/patch';
import { type Allocation, blankPlan } from '../plan/plan';
import { buildReach } from '../radio/reach';
import { ContourCache } from './contours';
import { runInSlices } from './slices';

export interface Answer extends Outcome {
  /** One for each AP. */
  contours: Float64Array[];
}

const PROGRESS_MS = 100;

/** The allocator's face in the worker. It holds a copy of the plan, and does one job at a time. */
export class Planner {
  private plan = blankPlan();
  private readonly contours = new ContourCache();
  private turn = 0;

  /** Also ends the job in hand, which is now about an older plan. */
  update(patch: PlanPatch): void {
    this.cancel();
    this.plan = applyPatch(this.plan, patch);
  }

  cancel(): void {
    this.turn++;
  }

  /** An allocation that came with a file, if it is valid. */
  adopt(allocation: Allocation): Answer | null {
    return validate(this.plan, allocation).length === 0 ? this.answer({ allocation, faults: [] }) : null;
  }

  /** Null when cancelled. */
  async allocate(options: SolveOptions, onProgress: (progress: number) => void): Promise<Answer | null> {
    const turn = ++this.turn;
    const problem = problemOf(buildReach(this.plan));
    const best = new Best();
    let reportAt = performance.now() + PROGRESS_MS;
    const finished = await runInSlices(allocate(problem, options, best), (progress) => {
      if (turn !== this.turn) return 'stop';
      if (performance.now() < reportAt) return;
      reportAt = performance.now() + PROGRESS_MS;
      onProgress(progress);
    });
    return finished && best.layout ? this.answer(outcomeOf(problem, best.layout)) : null;
  }

  private answer(outcome: Outcome): Answer {
    return { ...outcome, contours: this.contours.contoursOf(this.plan, outcome.allocation) };
  }
}
