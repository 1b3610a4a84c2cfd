import { proxy } from 'comlink';
import { messageOf } from '../plan/input-error';
import { diffPlans } from '../plan/patch';
import { type Allocation, type Plan, sameProblem } from '../plan/plan';
import type { Answer, Planner } from '../worker/planner';
import { currentPlan, useDocument } from './document';
import { notify } from './notices';
import { usePreferences } from './preferences';
import { currentResult, useResult } from './result';
import { WorkerLink } from './worker-link';

const link = new WorkerLink<Planner>(
  () => new Worker(new URL('../worker/planner.worker.ts', import.meta.url), { type: 'module' }),
);
let sent: Plan | null = null;
/** Only the latest request may show its answer. */
let latestRequest = 0;

async function request(ask: (isLatest: () => boolean) => Promise<Answer | null>): Promise<void> {
  const plan = currentPlan();
  const number = ++latestRequest;
  const isLatest = (): boolean => number === latestRequest;
  useResult.setState({ progress: 0 });
  try {
    const patch = diffPlans(link.isRunning ? sent : null, plan);
    sent = plan;
    const [, answer] = await Promise.all([link.call((planner) => planner.update(patch)), ask(isLatest)]);
    if (answer && isLatest()) useResult.setState({ result: { ...answer, plan } });
  } catch (error) {
    if (isLatest()) notify('error', `The allocator stopped: ${messageOf(error)}`);
  }
  if (isLatest()) useResult.setState({ progress: null });
}

export function runAllocator(): Promise<void> {
  const { algorithm, seed } = usePreferences.getState();
  return request((isLatest) => {
    const onProgress = (progress: number): void => {
      if (isLatest()) useResult.setState({ progress });
    };
    return link.call((planner) => planner.allocate({ algorithm, seed }, proxy(onProgress)));
  });
}

export function cancelAllocator(): void {
  if (useResult.getState().progress === null) return;
  latestRequest++;
  void link.call((planner) => planner.cancel());
  useResult.setState({ progress: null });
}

async function adopt(allocation: Allocation): Promise<void> {
  const plan = currentPlan();
  await request(() => link.call((planner) => planner.adopt(allocation)));
  if (currentPlan() !== plan || currentResult()) return;
  notify('info', 'The allocation in this file does not fit its plan, so it was set aside.');
  rerun();
}

function rerun(): void {
  cancelAllocator();
  if (usePreferences.getState().autoRun) void runAllocator();
}

/** Keeps the result in step with the plan. */
export function followDocument(): void {
  useDocument.subscribe((now, before) => {
    const changed = !sameProblem(now.plan, before.plan);
    if (now.opened !== before.opened) {
      useResult.setState({ result: null });
      if (now.opened.allocation) void adopt(now.opened.allocation);
      else rerun();
    } else if (now.gestureStart || currentResult()) {
      if (changed) cancelAllocator();
    } else if (changed || before.gestureStart) rerun();
  });
  usePreferences.subscribe((now, before) => {
    const switchedOn = now.autoRun && !before.autoRun && !currentResult();
    if (switchedOn || now.algorithm !== before.algorithm || now.seed !== before.seed) rerun();
  });
}
