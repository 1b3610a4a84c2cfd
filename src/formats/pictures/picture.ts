import { imageDimensionsFromData } from 'image-dimensions';
import { InputError } from '../../plan/input-error';
import { fromBase64, toBase64 } from '../bytes/base64';
import { MAX_PICTURE_PIXELS } from '../bytes/limits';
import { startsWith } from '../bytes/text';

export interface PictureFacts {
  type: 'image/png' | 'image/jpeg' | 'image/webp';
  width: number;
  height: number;
}

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

export const isPng = (bytes: Uint8Array): boolean => startsWith(bytes, PNG_SIGNATURE);

export function pictureTypeOf(bytes: Uint8Array): PictureFacts['type'] | null {
  if (isPng(bytes)) return 'image/png';
  if (startsWith(bytes, '\xff\xd8\xff')) return 'image/jpeg';
  return startsWith(bytes, 'RIFF') && startsWith(bytes.subarray(8), 'WEBP') ? 'image/webp' : null;
}

/** Browsers show what they can of a truncated picture, without a word. */
function isWhole(bytes: Uint8Array, type: PictureFacts['type']): boolean {
  const lastAt = (marker: string): number =>
    bytes.findLastIndex(
      (byte, i) => byte === marker.charCodeAt(0) && startsWith(bytes.subarray(i, i + 4), marker),
    );
  if (type === 'image/png') return lastAt('IEND') >= 0;
  if (type === 'image/webp')
    return new DataView(bytes.buffer, bytes.byteOffset).getUint32(4, true) + 8 <= bytes.length;
  // A thumbnail near the start has an end marker of its own.
  return lastAt('\xff\xd9') > Math.min(lastAt('\xff\xda'), bytes.length / 4);
}

/** From the header alone, so that a huge picture is refused before it is unpacked. Null if it is no such picture. */
export function pictureFacts(bytes: Uint8Array): PictureFacts | null {
  const type = pictureTypeOf(bytes);
  if (!type) return null;
  const size = imageDimensionsFromData(bytes);
  if (size && size.width * size.height > MAX_PICTURE_PIXELS)
    throw new InputError(
      `The picture is ${size.width} × ${size.height} pixels; the limit is ${MAX_PICTURE_PIXELS / 1e6} million.`,
    );
  if (!size || !isWhole(bytes, type)) throw new InputError('The picture is cut short or damaged.');
  return { type, width: size.width, height: size.height };
}

export const toDataUrl = (bytes: Uint8Array, type: string): string =>
  `data:${type};base64,${toBase64(bytes)}`;

export const fromDataUrl = (dataUrl: string): Uint8Array<ArrayBuffer> =>
  fromBase64(dataUrl.slice(dataUrl.indexOf(',') + 1));
