import { planner } from './planner-link';
import { ignoreFailure } from './task';

/** The first load leaves out the search and the file readers. They come at the first sign of a user, so that no answer waits for them. */
export function preloadOnFirstInput(): void {
  const done = new AbortController();
  const preload = (): void => {
    done.abort();
    // A worker that is started only by this would be taken to have the plan.
    if (planner.isRunning) planner.call((remote) => remote.preload()).catch(ignoreFailure);
    import('../../formats/recognise').catch(ignoreFailure);
  };
  for (const type of ['pointerdown', 'keydown', 'dragenter'])
    addEventListener(type, preload, { capture: true, signal: done.signal });
}
