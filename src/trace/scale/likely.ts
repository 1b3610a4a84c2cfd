import { type Box, longerSide } from '../../geometry/box';
import { clamp } from '../../geometry/vec';
import { sealedOver } from '../floor/spaces';
import { narrowedMask, patchesOf, type Raster, widenedMask } from '../raster';
import type { Linework } from '../text/marks';
import { spansAround } from './spans';
import { bell } from './votes';

/** The ink is looked at with this many cells along the picture's longer side. */
const CELLS = 240;
const GAP_CELLS = { usual: 12, widest: 40 };
/** Of what an outline holds: the rest is outer wall. */
const INNER_SHARE = 0.88;
/** In metres. */
const BUILDING_SIDE = { least: 3.5, most: 400 };
const ROOM_SPAN = { least: 1.7, usual: 3.6, most: 12 };
/** Named rooms are commonly from and to so many metres across. Beyond, they grow rare by this logarithm of a factor. */
const COMMON_SPAN = { least: 2.6, most: 6.5, spread: 0.3 };

/** What can be told of a drawing's size before its scale is known, in its pixels. */
export interface RoughSize {
  /** Of each large shape that its lines close. */
  areas: number[];
  side: number;
  /** Across the usual named room. */
  roomSpan?: number;
}

interface Shape {
  area: number;
  side: number;
}

/** The shapes that lines close over gaps of so many cells, the largest first, and the side of the longest run of lines. */
function shapesIn({ structure, factor }: Linework, gap: number): { shapes: Shape[]; reach: number } {
  const step = Math.max(structure.width, structure.height) / CELLS;
  const [width, height] = [structure.width, structure.height].map((side) => Math.ceil(side / step) + 2 * gap);
  const data = new Uint8Array(width * height);
  const cellOf = (px: number): number => Math.floor(px / step) + gap;
  for (let at = structure.data.indexOf(1); at >= 0; at = structure.data.indexOf(1, at + 1))
    data[cellOf(Math.floor(at / structure.width)) * width + cellOf(at % structure.width)] = 1;
  const sealed = sealedOver({ width, height, data }, gap / 2);
  const px = step / factor;
  const measured = (mask: Raster): Shape[] =>
    Array.from(patchesOf(mask, 1, false), ({ pixels, box }) => ({
      area: pixels.length * px * px,
      side: longerSide(box) * px,
    })).sort((a, b) => b.area - a.area);
  return { shapes: measured(widenedMask(narrowedMask(sealed, 4), 4)), reach: measured(sealed)[0]?.side ?? 0 };
}

export function roughSizeOf(marks: Linework, labels: readonly Box[]): RoughSize {
  const tight = shapesIn(marks, GAP_CELLS.usual);
  // Pale windows leave only a bathroom or two closed.
  const leaks = (tight.shapes[0]?.side ?? 0) < tight.reach / 2;
  const { shapes } = leaks ? shapesIn(marks, GAP_CELLS.widest) : tight;
  const spans = labels.flatMap((box) => {
    const [likeliest] = spansAround(marks, box).sort((a, b) => b.likelihood - a.likelihood);
    return likeliest ? Math.sqrt(likeliest.value[0] * likeliest.value[1]) : [];
  });
  return {
    areas: shapes.filter(({ area }) => area > 0.25 * shapes[0].area).map(({ area }) => INNER_SHARE * area),
    side: shapes[0]?.side ?? Math.max(marks.ink.width, marks.ink.height) / marks.factor,
    roomSpan: spans.length > 1 ? spans.sort((a, b) => a - b)[Math.floor(0.65 * spans.length)] : undefined,
  };
}

/** Whether the building and its named rooms would be of sizes that they can have. */
export function isPossibleScale({ side, roomSpan }: RoughSize, metresPerPx: number): boolean {
  const isWithin = (px: number, { least, most }: typeof BUILDING_SIDE): boolean =>
    px * metresPerPx >= least && px * metresPerPx <= most;
  return isWithin(side, BUILDING_SIDE) && (roomSpan === undefined || isWithin(roomSpan, ROOM_SPAN));
}

/** From 0 to 1. */
export function likelihoodOfScale(size: RoughSize, metresPerPx: number): number {
  if (!isPossibleScale(size, metresPerPx)) return 0;
  const span = size.roomSpan === undefined ? ROOM_SPAN.usual : size.roomSpan * metresPerPx;
  return bell(Math.log(span / clamp(span, COMMON_SPAN.least, COMMON_SPAN.most)), COMMON_SPAN.spread);
}

/** At which the named rooms are of the usual size. */
export const scaleByRooms = ({ roomSpan }: RoughSize): number | undefined =>
  roomSpan && ROOM_SPAN.usual / roomSpan;
