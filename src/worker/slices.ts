const SLICE_MS = 8;

/** Lets queued messages in. A timer would do, but browsers hold nested timers back by 4 ms. */
function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs a job so that the worker still hears messages. Returns undefined once `between` says to stop. */
export async function runInSlices<T>(
  job: Generator<number, T>,
  between: (progress: number) => 'stop' | undefined,
): Promise<{ value: T } | undefined> {
  for (let sliceEnd = performance.now() + SLICE_MS; ; ) {
    const step = job.next();
    if (step.done) return { value: step.value };
    if (performance.now() < sliceEnd) continue;
    await breathe();
    if (between(step.value) === 'stop') return undefined;
    sliceEnd = performance.now() + SLICE_MS;
  }
}
