import { currentResult, useResult } from '../editor/workers/result';

const MOST_TRIES = 5;

const isAllocating = (): boolean => useResult.getState().task === 'allocating';

function allocated(): Promise<void> {
  return new Promise((resolve) => {
    if (!isAllocating()) return resolve();
    const stop = useResult.subscribe(() => {
      if (isAllocating()) return;
      stop();
      resolve();
    });
  });
}

/**
 * Floors and channels are gathered one after another, and a search may show a better layout in between. So this waits
 * for the allocator's final answer, and starts again if the layout changes all the same.
 */
export async function ofOneLayout<T>(gather: () => Promise<T>): Promise<T> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    await allocated();
    const aps = currentResult()?.allocation.aps;
    const gathered = await gather();
    if (currentResult()?.allocation.aps === aps) return gathered;
  }
  throw new Error('The layout keeps changing. Stop the search, and try again.');
}
