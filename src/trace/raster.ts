import type { Box } from '../geometry/box';
import type { Vec } from '../geometry/vec';

/** One byte a pixel, row by row. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Four bytes a pixel, as a canvas gives them. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

export const blankLike = ({ width, height }: Raster): Raster => ({
  width,
  height,
  data: new Uint8Array(width * height),
});

export function mapped(from: Raster, value: (byte: number, at: number) => number): Raster {
  const to = blankLike(from);
  for (let at = 0; at < to.data.length; at++) to.data[at] = value(from.data[at], at);
  return to;
}

/** Lightness over white paper. A strong colour counts as darker than its grey, so that red walls stand out. */
function lightnessOf({ width, height, data }: Pixels): Raster {
  const light = new Uint8Array(width * height);
  for (let at = 0, i = 0; at < light.length; at++, i += 4) {
    const least = Math.min(data[i], data[i + 1], data[i + 2]);
    const grey = (2 * data[i] + 3 * data[i + 1] + data[i + 2] + 2 * least) >> 3;
    light[at] = 255 - ((255 - grey) * data[i + 3]) / 255;
  }
  return { width, height, data: light };
}

/** Blueprints and screenshots of CAD programs are light on dark, and are turned dark on light. */
export function onPaperOf(pixels: Pixels): Raster {
  const light = lightnessOf(pixels);
  return quantileOf(light, 0.5) < 90 ? mapped(light, (value) => 255 - value) : light;
}

/** Shrinking leans to the darkest pixel, so that thin lines last. */
export function resized(from: Raster, factor: number): Raster {
  if (factor === 1) return from;
  const [width, height] = [from.width, from.height].map((side) => Math.max(1, Math.round(side * factor)));
  const data = new Uint8Array(width * height);
  const at = (x: number, y: number): number =>
    from.data[Math.min(from.height - 1, y) * from.width + Math.min(from.width - 1, x)];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      if (factor > 1) {
        const u = Math.max(0, (x + 0.5) / factor - 0.5);
        const v = Math.max(0, (y + 0.5) / factor - 0.5);
        const [left, top, s, t] = [u | 0, v | 0, u % 1, v % 1];
        data[y * width + x] =
          (at(left, top) * (1 - s) + at(left + 1, top) * s) * (1 - t) +
          (at(left, top + 1) * (1 - s) + at(left + 1, top + 1) * s) * t +
          0.5;
        continue;
      }
      let sum = 0;
      let count = 0;
      let darkest = 255;
      for (let v = Math.floor(y / factor); v < Math.floor((y + 1) / factor); v++)
        for (let u = Math.floor(x / factor); u < Math.floor((x + 1) / factor); u++, count++) {
          sum += at(u, v);
          darkest = Math.min(darkest, at(u, v));
        }
      data[y * width + x] = (2 * (sum / count) + darkest) / 3;
    }
  return { width, height, data };
}

/** Spreads the extreme over a window by doubling its reach, which takes a few passes however wide it is. */
function spread({ width, height, data }: Raster, size: number, isMax: boolean, isMirrored: boolean): Raster {
  const to = data.slice();
  const back = isMirrored ? size >> 1 : (size - 1) >> 1;
  for (const [stride, length] of [
    [1, width],
    [width, height],
  ])
    for (const [total, sign] of [
      [size - 1 - back, 1],
      [back, -1],
    ])
      for (let reach = 0; reach < total; ) {
        const step = Math.min(reach + 1, total - reach, length - 1);
        if (step === 0) break;
        reach += step;
        const offset = sign * step * stride;
        const [lines, lineLength] = stride === 1 ? [height, width] : [1, to.length];
        const count = lineLength - step * stride;
        for (let line = 0; line < lines; line++) {
          const first = line * lineLength + (sign > 0 ? 0 : lineLength - 1);
          const end = first + sign * count;
          if (isMax) {
            for (let at = first; at !== end; at += sign)
              if (to[at + offset] > to[at]) to[at] = to[at + offset];
          } else
            for (let at = first; at !== end; at += sign)
              if (to[at + offset] < to[at]) to[at] = to[at + offset];
        }
      }
  return { width, height, data: to };
}

/** Takes away whatever is bright and narrower than a square of this many pixels. */
export const opened = (from: Raster, size: number): Raster =>
  spread(spread(from, size, false, false), size, true, true);

/** Fills whatever is dark and narrower than a square of this many pixels. */
export const closed = (from: Raster, size: number): Raster =>
  spread(spread(from, size, true, false), size, false, true);

/** Sets to `value` each pixel of a mask that has one within the window that ends `ahead` pixels on, along rows and columns. */
function grown({ width, height, data }: Raster, size: number, ahead: number, value: number): Raster {
  const [rows, to] = [new Uint8Array(data.length), new Uint8Array(data.length)];
  const other = value ^ 1;
  for (let first = 0; first < data.length; first += width)
    for (let x = 0, seen = -size; x < width + ahead; x++) {
      if (x < width && data[first + x] === value) seen = x;
      if (x >= ahead) rows[first + x - ahead] = x - seen < size ? value : other;
    }
  const seen = new Int32Array(width).fill(-size);
  for (let y = 0; y < height + ahead; y++)
    for (let x = 0, from = y * width, at = (y - ahead) * width; x < width; x++) {
      if (y < height && rows[from + x] === value) seen[x] = y;
      if (y >= ahead) to[at + x] = y - seen[x] < size ? value : other;
    }
  return { width, height, data: to };
}

/** By this many pixels each way. */
export const widenedMask = (mask: Raster, radius: number): Raster => grown(mask, 2 * radius + 1, radius, 1);

export const narrowedMask = (mask: Raster, radius: number): Raster => grown(mask, 2 * radius + 1, radius, 0);

/** As `closed`, and quicker, for a raster of zeros and ones. */
export const closedMask = (mask: Raster, size: number): Raster =>
  grown(grown(mask, size, size >> 1, 1), size, (size - 1) >> 1, 0);

/** The least value that this share of the pixels of at least `floor` do not exceed; zero if there are none. */
export function quantileOf({ data }: Raster, share: number, floor = 0): number {
  const counts = new Float64Array(256);
  for (let at = 0; at < data.length; at++) counts[data[at]]++;
  let left = share * counts.subarray(floor).reduce((sum, count) => sum + count, 0);
  if (left === 0) return 0;
  let value = floor;
  for (; value < 255 && left > counts[value]; value++) left -= counts[value];
  return value;
}

export interface Patch {
  /** Its pixels, in a buffer that the next patch reuses. */
  pixels: Int32Array;
  box: Box;
}

/** Each set of pixels of this value that touch, by their corners too if `isDiagonal`. */
export function* patchesOf(
  { width, height, data }: Raster,
  value: number,
  isDiagonal: boolean,
): Generator<Patch> {
  const left = data.slice();
  const queue = new Int32Array(data.length);
  const taken = value ^ 1;
  for (let start = left.indexOf(value); start >= 0; start = left.indexOf(value, start)) {
    let size = 0;
    let [minX, maxX, maxY] = [width, 0, 0];
    queue[size++] = start;
    left[start] = taken;
    for (let head = 0; head < size; head++) {
      const at = queue[head];
      const y = (at / width) | 0;
      const x = at - y * width;
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y > maxY) maxY = y;
      for (let dy = y > 0 ? -1 : 0; dy <= (y < height - 1 ? 1 : 0); dy++) {
        const reach = dy === 0 || isDiagonal ? 1 : 0;
        for (
          let other = at + dy * width - (x > 0 ? reach : 0),
            last = at + dy * width + (x < width - 1 ? reach : 0);
          other <= last;
          other++
        )
          if (left[other] === value) {
            left[other] = taken;
            queue[size++] = other;
          }
      }
    }
    yield {
      pixels: queue.subarray(0, size),
      box: { minX, minY: Math.floor(start / width), maxX: maxX + 1, maxY: maxY + 1 },
    };
  }
}

export function shareBelow({ data }: Raster, level: number): number {
  let count = 0;
  for (let at = 0; at < data.length; at++) if (data[at] < level) count++;
  return count / data.length;
}

/** Each run of set pixels along the rows, or else along the columns. */
export function forRuns(
  { width, height, data }: Raster,
  isAcross: boolean,
  visit: (line: number, from: number, to: number) => void,
): void {
  const [lines, length, lineStride, stride] = isAcross
    ? [height, width, width, 1]
    : [width, height, 1, width];
  for (let line = 0; line < lines; line++)
    for (let at = 0, from = 0; at <= length; at++) {
      if (at < length && data[line * lineStride + at * stride]) continue;
      if (at > from) visit(line, from, at);
      from = at + 1;
    }
}

/** Sets in `into` the mask's runs of at least this length. */
export function markRuns(mask: Raster, least: number, isAcross: boolean, into: Raster): void {
  forRuns(mask, isAcross, (line, from, to) => {
    if (to - from >= least)
      for (let i = from; i < to; i++) into.data[isAcross ? line * mask.width + i : i * mask.width + line] = 1;
  });
}

/** The shade of the paper or the floor under marks of up to this width. It is found for squares of `step` pixels, which is quicker. */
export function paperOf(light: Raster, widestPx: number, step: number): Raster {
  const { width, height, data } = light;
  if (step === 1) return closed(light, Math.ceil(widestPx));
  const [columns, rows] = [Math.ceil(width / step), Math.ceil(height / step)];
  const columnOf = Int32Array.from({ length: width }, (_, x) => x / step);
  const coarse = new Uint8Array(columns * rows);
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0, first = Math.floor(y / step) * columns; x < width; x++, at++)
      if (data[at] > coarse[first + columnOf[x]]) coarse[first + columnOf[x]] = data[at];
  const shades = closed({ width: columns, height: rows, data: coarse }, Math.ceil(widestPx / step)).data;
  const paper = blankLike(light);
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0, first = Math.floor(y / step) * columns; x < width; x++, at++)
      paper.data[at] = shades[first + columnOf[x]];
  return paper;
}

/** By how much each pixel is. */
export function darkerThan(paper: Raster, light: Raster): Raster {
  const contrast = blankLike(light);
  for (let at = 0; at < light.data.length; at++) contrast.data[at] = paper.data[at] - light.data[at];
  return contrast;
}

/** Whether a mask is set at a place that is given in metres. */
export const isSetAt = ({ data, width }: Raster, pxPerMetre: number, { x, y }: Vec): boolean =>
  data[Math.floor(y * pxPerMetre) * width + Math.floor(x * pxPerMetre)] === 1;
