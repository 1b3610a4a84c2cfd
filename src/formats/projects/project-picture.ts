import { imageDimensionsFromData } from 'image-dimensions';
import { InputError } from '../../plan/input-error';
import { newUnderlay, type Underlay, withPixelWidth } from '../../plan/underlay';
import { MAX_PICTURE_PIXELS, MOST_KEPT_PIXELS } from '../bytes/limits';
import { decodeText, startsWith } from '../bytes/text';
import type { Skipped } from '../imported';
import { type PictureFacts, pictureFacts, pictureTypeOf, toDataUrl } from '../pictures/picture';
import { shrinkPng } from '../pictures/shrink-png';

/** A picture that a browser can draw, but a plan cannot hold. */
function otherTypeOf(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 'BM')) return 'image/bmp';
  if (startsWith(bytes, 'GIF8')) return 'image/gif';
  return /<svg[\s>]/.test(decodeText(bytes.subarray(0, 4096))) ? 'image/svg+xml' : undefined;
}

/** A browser turns a picture as its EXIF block says; the planners draw on the pixels as they are stored. */
function withoutExif(bytes: Uint8Array, type: PictureFacts['type']): Uint8Array {
  if (type === 'image/webp') return bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const isJpeg = type === 'image/jpeg';
  for (let at = isJpeg ? 2 : 8; at + 12 < bytes.length; ) {
    if (isJpeg && (bytes[at] !== 0xff || bytes[at + 1] === 0xda)) break;
    const end = at + (isJpeg ? 2 + view.getUint16(at + 2) : 12 + view.getUint32(at));
    if (end <= bytes.length && startsWith(bytes.subarray(at + 4), isJpeg ? 'Exif\0' : 'eXIf')) {
      const rest = bytes.slice(0, bytes.length - (end - at));
      rest.set(bytes.subarray(end), at);
      return rest;
    }
    at = end;
  }
  return bytes;
}

export interface FloorSize {
  /** Metres. */
  width: number;
  height: number;
}

/** The underlay, or why there is none. */
function underlayOf(stored: Uint8Array, floor: FloorSize, canDraw: boolean): Underlay | string {
  const laid = (bytes: Uint8Array, type: string, widthPx: number): Underlay =>
    withPixelWidth(newUnderlay(toDataUrl(bytes, type), floor.width, floor.height, 1), widthPx);
  const type = pictureTypeOf(stored);
  if (!type) {
    const other = otherTypeOf(stored);
    if (!other) return 'picture that is not a PNG, JPEG, WebP, SVG, BMP or GIF';
    return canDraw ? laid(stored, other, 1000) : 'SVG, BMP or GIF picture, which only the editor can take';
  }
  const { width = 0, height = 0 } = imageDimensionsFromData(stored) ?? {};
  const misfit = (ratio: number): number => Math.abs(Math.log((ratio * floor.height) / floor.width));
  // A floor with the shape of the turned picture was drawn on the turned picture.
  const isTurned = misfit(height / width) + 0.01 < misfit(width / height);
  const bytes = isTurned ? stored : withoutExif(stored, type);
  const across = isTurned ? height : width;
  const pixels = width * height;
  if (pixels <= MAX_PICTURE_PIXELS) {
    try {
      pictureFacts(bytes);
    } catch (error) {
      if (error instanceof InputError) return 'picture that is cut short or damaged';
      throw error;
    }
    return laid(bytes, type, across);
  }
  const step = Math.ceil(Math.sqrt(pixels / MOST_KEPT_PIXELS));
  if (canDraw) return laid(bytes, type, across);
  const small = type === 'image/png' && shrinkPng(bytes, pixels, step);
  return small
    ? laid(small, type, Math.ceil(width / step))
    : `picture of ${width} × ${height} pixels, too large to scale down outside the editor`;
}

/** The first usable one of a floor's pictures as an underlay of the floor's size, or a note of why not. */
export function underlayFrom(
  pictures: (Uint8Array | undefined)[],
  floor: FloorSize,
  skipped: Skipped,
  canDraw = false,
): Underlay | undefined {
  let reason: string | undefined;
  for (const bytes of pictures) {
    const made = bytes && underlayOf(bytes, floor, canDraw);
    if (typeof made === 'object') return made;
    reason ??= made;
  }
  skipped.add(reason ?? 'picture that is not in the file');
  return undefined;
}
