import { closedMask, mapped, type Pixels, patchesOf, type Raster, shareBelow, widenedMask } from './raster';

/** Of 255, summed over red, green and blue. */
const SAME_COLOUR = 24;
const FLAT = 2;
const LEAST_TINT = 25;
/** Shares of the picture. */
const LEAST_FLAT = 0.8;
const LEAST_FLOOR = 0.12;
/** Of the picture's longer side. */
const WALL_WIDTH = 0.004;
const LARGEST_SPECK = 0.06;

/**
 * A robot vacuum's map, as its app shows it: rooms of flat colour on a plain ground, with ragged edges. It is redrawn
 * with a solid wall wherever the colour changes. Null for a picture with no such colours.
 */
export function redrawnMap({ width, height, data }: Pixels): Raster | null {
  const differs = (a: number, b: number, slack = SAME_COLOUR): boolean =>
    Math.abs(data[4 * a] - data[4 * b]) +
      Math.abs(data[4 * a + 1] - data[4 * b + 1]) +
      Math.abs(data[4 * a + 2] - data[4 * b + 2]) >
    slack;
  const isTinted = (at: number): boolean =>
    Math.max(data[4 * at], data[4 * at + 1], data[4 * at + 2]) -
      Math.min(data[4 * at], data[4 * at + 1], data[4 * at + 2]) >=
    LEAST_TINT;
  const isFlat = (at: number): boolean => !differs(at, at - 5, FLAT) && !differs(at, at - 5 * width, FLAT);
  let [samples, floor] = [0, 0];
  for (let at = 5 * width; at < width * height; at += 97, samples++)
    if (isTinted(at) && differs(at, width + 1) && isFlat(at)) floor++;
  if (floor <= LEAST_FLOOR * samples) return null;
  const edges = { width, height, data: new Uint8Array(width * height) };
  for (let at = 0; at < width * (height - 1); at++)
    if (at % width < width - 1 && (differs(at, at + 1) || differs(at, at + width))) edges.data[at] = 1;
  if (shareBelow(edges, 1) < LEAST_FLAT) return null;
  const side = Math.max(width, height);
  const radius = Math.max(1, Math.round((WALL_WIDTH * side) / 2));
  const walls = widenedMask(closedMask(edges, 4 * radius + 1), radius);
  const patches = Array.from(patchesOf(walls, 1, true), ({ pixels, box }) => {
    const isSpeck = Math.max(box.maxX - box.minX, box.maxY - box.minY) < LARGEST_SPECK * side;
    if (isSpeck) for (const at of pixels) walls.data[at] = 0;
    return isSpeck ? 0 : pixels.length;
  });
  return patches.some(Boolean) ? mapped(walls, (value) => (value ? 0 : 255)) : null;
}
