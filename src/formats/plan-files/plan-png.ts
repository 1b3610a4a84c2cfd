import { strToU8, zlibSync } from 'fflate';
import { InputError } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { inflateWithinLimit } from '../bytes/inflate';
import { startsWith } from '../bytes/text';
import { PNG_SIGNATURE } from '../pictures/picture';
import { readPlanJson, writePlanJson } from './plan-json';

/** An iTXt chunk's type and header: keyword, compressed with zlib, no language and no translation. */
const PLAN_CHUNK = 'iTXtmeshplan\0\x01\0\0\0';
const AFTER_HEADER_CHUNK = 33;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8), -1);

export function embedPlan(png: Uint8Array, plan: Plan): Uint8Array<ArrayBuffer> {
  const packed = zlibSync(strToU8(writePlanJson(plan)));
  const typeAt = AFTER_HEADER_CHUNK + 4;
  const crcAt = typeAt + PLAN_CHUNK.length + packed.length;
  const out = new Uint8Array(crcAt + 4 + png.length - AFTER_HEADER_CHUNK);
  const view = new DataView(out.buffer);
  out.set(png.subarray(0, AFTER_HEADER_CHUNK));
  view.setUint32(AFTER_HEADER_CHUNK, crcAt - typeAt - 4);
  out.set(strToU8(PLAN_CHUNK), typeAt);
  out.set(packed, typeAt + PLAN_CHUNK.length);
  view.setInt32(crcAt, crc32(out.subarray(typeAt, crcAt)));
  out.set(png.subarray(AFTER_HEADER_CHUNK), crcAt + 4);
  return out;
}

/** The plan that a PNG carries, or null if it is only a picture. */
export function extractPlan(png: Uint8Array): Plan | null {
  const view = new DataView(png.buffer, png.byteOffset, png.byteLength);
  for (let at = PNG_SIGNATURE.length; at + 12 <= png.length; ) {
    const crcAt = at + 8 + view.getUint32(at);
    if (crcAt + 4 > png.length) break;
    const chunk = png.subarray(at + 4, crcAt);
    if (startsWith(chunk, 'IEND')) return null;
    if (startsWith(chunk, PLAN_CHUNK)) {
      if (view.getInt32(crcAt) !== crc32(chunk)) throw new InputError('The plan inside this PNG is damaged.');
      return readPlanJson(inflateWithinLimit(chunk.subarray(PLAN_CHUNK.length)));
    }
    at = crcAt + 4;
  }
  throw new InputError('This PNG is cut short.');
}
