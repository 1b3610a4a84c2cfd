import { Unzlib } from 'fflate';
import { InputError } from '../../plan/input-error';
import { checkUnpackedSize } from './limits';

/** Deflate packs about 1,000 to 1 at best, so a slice this small cannot overshoot the limit by much. */
const SLICE_BYTES = 16_384;

export function inflateWithinLimit(packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    parts.push(part);
    size += part.length;
    checkUnpackedSize(size);
  });
  try {
    for (let at = 0; at < packed.length; at += SLICE_BYTES)
      stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The compressed data is damaged.');
  }
  const whole = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
