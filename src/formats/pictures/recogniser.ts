import type { Recogniser } from '../../trace/text/engine';

let started: Promise<Recogniser> | undefined;

/** Its six megabytes are loaded when first wanted. If that fails, the next call tries again. */
export function loadRecogniser(): Promise<Recogniser> {
  started ??= Promise.all([import('../../trace/text/engine'), import('#engine-files')])
    .then(async ([{ startRecogniser }, { loadEngineFiles }]) => startRecogniser(await loadEngineFiles()))
    .catch((error) => {
      started = undefined;
      throw error;
    });
  return started;
}
