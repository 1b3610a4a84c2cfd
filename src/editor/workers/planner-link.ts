import type { Remote } from 'comlink';
import type { Planner } from '../../library/sessions/planner';
import { diffPlans } from '../../plan/patch';
import { type Plan, sameProblem } from '../../plan/plan';
import { WorkerLink } from './worker-link';

/** A planner's worker, with its copy of the plan kept up to date. */
export class PlannerLink extends WorkerLink<Planner> {
  private sent: Plan | null = null;

  constructor() {
    super(() => new Worker(new URL('../../worker/planner.worker.ts', import.meta.url), { type: 'module' }));
  }

  async ask<R>(plan: Plan, question: (planner: Remote<Planner>) => Promise<R>): Promise<R> {
    const known = this.isRunning ? this.sent : null;
    this.sent = plan;
    const updated =
      known && sameProblem(known, plan)
        ? null
        : this.call((planner) => planner.update(diffPlans(known, plan)));
    const [, answer] = await Promise.all([updated, this.call(question)]);
    return answer;
  }

  cancel(): void {
    if (this.isRunning) this.call((planner) => planner.cancel()).catch(() => undefined);
  }
}

export const planner = new PlannerLink();

const MOST_IN_POOL = 6;

/** For work on every core. Where there are more than two, one is left to the page. */
export function plannerPool(): PlannerLink[] {
  const cores = navigator.hardwareConcurrency;
  return Array.from(
    { length: Math.min(MOST_IN_POOL, Math.max(2, cores - 1), cores) },
    () => new PlannerLink(),
  );
}
