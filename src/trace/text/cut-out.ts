import { centreOf, heightOf, widthOf } from '../../geometry/box';
import { clamp } from '../../geometry/vec';
import type { Raster } from '../raster';
import type { Marks } from './marks';
import type { Row } from './rows';

/** How print is shown to the recogniser. `stretch` is along the line. */
export interface Look {
  letterPx: number;
  stretch: number;
  sharpening: number;
}

export const PLAIN_LOOK: Look = { letterPx: 30, stretch: 1, sharpening: 0 };
/** Parts small figures that have run together. It reads no more than the plain look, but makes other mistakes. */
export const SECOND_LOOK: Look = { letterPx: 24, stretch: 1.35, sharpening: 1.2 };

const MARGIN_PX = 10;
/** In letter heights: room for accents, tails and the small 2 of m². */
const BLEED = { across: 0.24, along: 0.35 };
/** In pixels. Lower letters of a shrunk picture are taken from the picture itself. */
const SMALL_PRINT = 12;

/** Catmull and Rom's curve, which keeps small print sharper than a straight blend does. */
const curve = (a: number, b: number, c: number, d: number, t: number): number =>
  b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));

function sharpAt({ width, height, data }: Raster, x: number, y: number): number {
  const left = Math.floor(x - 0.5);
  const top = Math.floor(y - 0.5);
  const alongRow = (j: number): number => {
    const row = clamp(top + j, 0, height - 1) * width;
    return curve(
      data[row + clamp(left - 1, 0, width - 1)],
      data[row + clamp(left, 0, width - 1)],
      data[row + clamp(left + 1, 0, width - 1)],
      data[row + clamp(left + 2, 0, width - 1)],
      x - 0.5 - left,
    );
  };
  return curve(alongRow(-1), alongRow(0), alongRow(1), alongRow(2), y - 0.5 - top);
}

function sharpenedAt(source: Raster, x: number, y: number, by: number): number {
  const shade = sharpAt(source, x, y);
  if (by === 0) return shade;
  const around =
    sharpAt(source, x - 1, y) +
    sharpAt(source, x + 1, y) +
    sharpAt(source, x, y - 1) +
    sharpAt(source, x, y + 1);
  return shade + by * (shade - around / 4);
}

/** The row upright and alone, black on white. */
export function cutOut(
  onPaper: Raster,
  { factor, light, rules }: Marks,
  row: Row,
  turn: number,
  { letterPx, stretch, sharpening }: Look,
): Raster {
  const [source, perMark] = factor > 1 || row.height < SMALL_PRINT ? [onPaper, 1 / factor] : [light, 1];
  const zoom = letterPx / row.height;
  const length = row.isVertical ? heightOf(row.box) : widthOf(row.box);
  const [across, down] = [
    (length * zoom + 2 * BLEED.along * letterPx) * stretch,
    (1 + 2 * BLEED.across) * letterPx,
  ].map(Math.round);
  const [cos, sin] = [[1, 0, -1, 0][turn], [0, 1, 0, -1][turn]];
  const middle = centreOf(row.box);
  const shades = new Float32Array(across * down);
  const seen: number[] = [];
  const beside = [0, 1, -1, rules.width, -rules.width];
  for (let v = 0, at = 0; v < down; v++)
    for (let u = 0; u < across; u++, at++) {
      const [s, t] = [(u + 0.5 - across / 2) / zoom / stretch, (v + 0.5 - down / 2) / zoom];
      const [x, y] = [middle.x + s * cos - t * sin, middle.y + s * sin + t * cos];
      const mark = Math.floor(y) * rules.width + Math.floor(x);
      const isRule = beside.some((step) => rules.data[mark + step] === 1);
      shades[at] = isRule ? 255 : sharpenedAt(source, x * perMark, y * perMark, sharpening);
      if (!isRule && at % 7 === 0) seen.push(shades[at]);
    }
  seen.sort((a, b) => a - b);
  const [black, white] = [0.02, 0.75].map((share) => seen[Math.floor(share * seen.length)] ?? 255);
  const width = across + 2 * MARGIN_PX;
  const data = new Uint8Array(width * (down + 2 * MARGIN_PX)).fill(255);
  shades.forEach((shade, at) => {
    data[(Math.floor(at / across) + MARGIN_PX) * width + (at % across) + MARGIN_PX] = clamp(
      (255 * (shade - black)) / Math.max(20, white - black),
      0,
      255,
    );
  });
  return { width, height: down + 2 * MARGIN_PX, data };
}
