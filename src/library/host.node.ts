import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Highs } from 'highs';
import type { Problem } from '../allocate/state/problem';
import type { PictureFacts } from '../formats/pictures/picture';
import type { Chain } from '../options/chain';
import type { Pixels } from '../trace/raster';
import type { Errand, Thread } from './errands';

/** The build puts it beside this module. Another program's bundler may not. */
const THREAD_SCRIPT = 'thread.js';

/** Up to one for each core. */
export function startThreads(problem: Problem, most: number, busyCores = 0): Thread[] {
  const script = new URL(THREAD_SCRIPT, import.meta.url);
  if (!existsSync(script)) return [];
  return Array.from({ length: Math.min(most, availableParallelism() - busyCores) }, (): Thread => {
    // The caller's own flags, such as --input-type, may not suit a script.
    const worker = new Worker(script, { workerData: problem, execArgv: [] });
    const send = async <T>(work: Errand | Chain): Promise<T> => {
      worker.postMessage(work);
      return (await once(worker, 'message'))[0];
    };
    return { ask: send, follow: send, stop: () => worker.terminate() };
  });
}

export const loadHighs = async (): Promise<Highs> => (await import('highs')).default();

export const decodePixels = async (bytes: Uint8Array, type: PictureFacts['type']): Promise<Pixels> =>
  (await import('../formats/pictures/node-pixels')).pixelsOf(bytes, type);
