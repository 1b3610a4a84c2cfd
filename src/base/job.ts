/** Long work, in slices: it yields how far it is from 0 to 1, and whoever drives it may stop between slices. */
export type Job<T = void> = Generator<number, T>;

export function finish<T>(job: Generator<unknown, T>): T {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

/** Runs `job` as the stretch of a larger one that goes from `from` to `to`. */
export function* asPart<T>(job: Generator<number | undefined, T>, from: number, to: number): Job<T> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield from + (to - from) * (step.value ?? 0);
  }
}

/** Null if the time is up first. */
export function finishWithin<T>(job: Generator<unknown, T>, seconds: number): T | null {
  const deadline = performance.now() + seconds * 1000;
  let step = job.next();
  while (!step.done && performance.now() < deadline) step = job.next();
  return step.done ? step.value : null;
}
