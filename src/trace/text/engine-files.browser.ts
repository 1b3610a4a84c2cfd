import modelUrl from '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz?url';
// @ts-expect-error The package has no types.
import factory from 'tesseract.js-core/tesseract-core-simd-lstm.js';
import wasmUrl from 'tesseract.js-core/tesseract-core-simd-lstm.wasm?url';
import type { EngineFiles } from './engine';

async function bytesAt(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error('The text reader could not be loaded.');
  return new Uint8Array(await response.arrayBuffer());
}

export async function loadEngineFiles(): Promise<EngineFiles> {
  const [wasm, model] = await Promise.all([wasmUrl, modelUrl].map(bytesAt));
  return { factory, wasm, model };
}
