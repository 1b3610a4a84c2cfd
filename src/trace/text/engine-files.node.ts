import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { EngineFiles } from './engine';

export async function loadEngineFiles(): Promise<EngineFiles> {
  const load = createRequire(import.meta.url);
  return {
    factory: load('tesseract.js-core/tesseract-core-simd-lstm.js'),
    wasm: readFileSync(load.resolve('tesseract.js-core/tesseract-core-simd-lstm.wasm')),
    model: readFileSync(load.resolve('@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz')),
  };
}
