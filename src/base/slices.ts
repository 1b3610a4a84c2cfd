import type { Job } from './job';

const SLICE_MS = 8;

/** Lets queued messages in. A timer would do, but browsers hold nested timers back by 4 ms. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs a job so that the worker still hears messages. Returns null once `between` says to stop. */
export async function runInSlices<T>(
  job: Job<T>,
  between?: (progress: number) => 'stop' | undefined,
): Promise<T | null> {
  for (let sliceEnd = performance.now() + SLICE_MS; ; ) {
    const step = job.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    await nextTask();
    if (between?.(step.value) === 'stop') return null;
    sliceEnd = performance.now() + SLICE_MS;
  }
}
