import { messageOf } from '../../plan/input-error';
import { notify } from '../view/notices';
import { planner } from './planner-link';
import { type ResultState, type TaskName, useResult } from './result';

/** One piece of work for the workers. Only the latest may change what is shown. */
export interface Task {
  signal: AbortSignal;
  /** Does nothing once the task is over or cancelled. */
  show: (change: Partial<ResultState>) => void;
}

let running: AbortController | null = null;

export function cancelTask(): void {
  if (!running) return;
  running.abort();
  running = null;
  planner.cancel();
  useResult.setState({ task: null, progress: null });
}

/** Runs `work` in place of the task in hand. If a worker crashes, it is tried once more on a new one. */
export async function runTask(
  name: TaskName,
  work: (task: Task) => Promise<void>,
  retries = 1,
): Promise<void> {
  if (running) planner.cancel();
  running?.abort();
  const controller = new AbortController();
  const { signal } = controller;
  running = controller;
  const show: Task['show'] = (change) => {
    if (!signal.aborted) useResult.setState(change);
  };
  show({ task: name, progress: null });
  try {
    await work({ signal, show });
  } catch (error) {
    if (signal.aborted) return;
    const isRefusal = error instanceof Error && error.name === 'InputError';
    if (!isRefusal) planner.stop();
    if (!isRefusal && retries > 0) return await runTask(name, work, retries - 1);
    notify('error', isRefusal ? messageOf(error) : `The allocator stopped: ${messageOf(error)}`);
  }
  show({ task: null, progress: null });
  controller.abort();
  if (running === controller) running = null;
}

/** For requests that only add detail to a result. The next task reports a worker that has failed. */
export const ignoreFailure = (): void => undefined;
