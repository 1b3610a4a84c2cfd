import { decode as decodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { InputError, messageOf } from '../../plan/input-error';
import type { Pixels } from '../../trace/raster';
import { MAX_PICTURE_PIXELS } from '../bytes/limits';
import type { PictureFacts } from './picture';

const ORIENTATION_TAG = 0x112;

/** EXIF's 1 to 8. A block that cannot be read means upright, as it does to a browser. */
function orientationOf(file: Buffer): number {
  const start = file.subarray(0, 1 << 17).indexOf('Exif\0\0');
  if (start < 0) return 1;
  const tiff = new DataView(file.buffer, file.byteOffset + start + 6, file.length - start - 6);
  try {
    const isLittle = tiff.getUint8(0) === 0x49;
    const list = tiff.getUint32(4, isLittle);
    for (let i = 0, at = list + 2; i < tiff.getUint16(list, isLittle); i++, at += 12)
      if (tiff.getUint16(at, isLittle) === ORIENTATION_TAG) return tiff.getUint16(at + 8, isLittle);
  } catch {
    // An offset points past the file's end.
  }
  return 1;
}

function upright(from: Pixels, orientation: number): Pixels {
  if (orientation < 2 || orientation > 8) return from;
  const swaps = orientation >= 5;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const [width, height] = swaps ? [from.height, from.width] : [from.width, from.height];
  const data = new Uint8ClampedArray(4 * width * height);
  for (let y = 0, to = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const [u, v] = swaps ? [y, x] : [x, y];
      const at = 4 * ((flipsY ? from.height - 1 - v : v) * from.width + (flipsX ? from.width - 1 - u : u));
      for (let c = 0; c < 4; c++) data[to++] = from.data[at + c];
    }
  return { width, height, data };
}

/** The picture as a browser shows it. */
export function pixelsOf(bytes: Uint8Array, type: PictureFacts['type']): Pixels {
  if (type === 'image/webp')
    throw new InputError('A WebP can only be imported in the editor. Save it as PNG or JPEG to use it here.');
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    // The reader refuses anything after the last chunk, where some programs leave notes.
    if (type === 'image/png') return PNG.sync.read(file.subarray(0, file.lastIndexOf('IEND') + 8));
    const limits = { maxResolutionInMP: MAX_PICTURE_PIXELS / 1e6, maxMemoryUsageInMB: 3000 };
    return upright(decodeJpeg(file, { useTArray: true, ...limits }), orientationOf(file));
  } catch (error) {
    throw new InputError(`The picture is damaged, or of a kind that cannot be read (${messageOf(error)}).`);
  }
}
