import { type Box, longerSide } from '../../geometry/box';
import { sealedOver } from '../floor/spaces';
import { narrowedMask, patchesOf, widenedMask } from '../raster';
import type { Linework } from '../text/marks';
import { spansAround } from './spans';

/** The ink is looked at with this many cells along the picture's longer side. */
const CELLS = 240;
const WIDEST_GAP_CELLS = 12;
/** Of what an outline holds: the rest is outer wall. */
const INNER_SHARE = 0.88;
/** In metres. */
const BUILDING_SIDE = { least: 3.5, most: 400 };
const ROOM_SPAN = { least: 1.7, usual: 3.6, most: 12 };

/** What can be told of a drawing's size before its scale is known, in its pixels. */
export interface RoughSize {
  /** Of each large shape that its lines close. */
  areas: number[];
  side: number;
  /** Across the usual named room. */
  roomSpan?: number;
}

export function roughSizeOf(marks: Linework, labels: readonly Box[]): RoughSize {
  const { structure, factor } = marks;
  const step = Math.max(structure.width, structure.height) / CELLS;
  const [width, height] = [structure.width, structure.height].map(
    (side) => Math.ceil(side / step) + 2 * WIDEST_GAP_CELLS,
  );
  const data = new Uint8Array(width * height);
  const cellOf = (px: number): number => Math.floor(px / step) + WIDEST_GAP_CELLS;
  for (let at = structure.data.indexOf(1); at >= 0; at = structure.data.indexOf(1, at + 1))
    data[cellOf(Math.floor(at / structure.width)) * width + cellOf(at % structure.width)] = 1;
  const solid = widenedMask(narrowedMask(sealedOver({ width, height, data }, WIDEST_GAP_CELLS / 2), 4), 4);
  const px = step / factor;
  const shapes = Array.from(patchesOf(solid, 1, false), ({ pixels, box }) => ({
    area: pixels.length * px * px,
    side: longerSide(box) * px,
  })).sort((a, b) => b.area - a.area);
  const spans = labels.flatMap((box) => {
    const [likeliest] = spansAround(marks, box).sort((a, b) => b.likelihood - a.likelihood);
    return likeliest ? Math.sqrt(likeliest.value[0] * likeliest.value[1]) : [];
  });
  return {
    areas: shapes.filter(({ area }) => area > 0.25 * shapes[0].area).map(({ area }) => INNER_SHARE * area),
    side: shapes[0]?.side ?? CELLS * px,
    roomSpan: spans.length > 1 ? spans.sort((a, b) => a - b)[Math.floor(0.65 * spans.length)] : undefined,
  };
}

/** Whether the building and its named rooms would be of sizes that they can have. */
export function isPossibleScale({ side, roomSpan }: RoughSize, metresPerPx: number): boolean {
  const isWithin = (px: number, { least, most }: typeof BUILDING_SIDE): boolean =>
    px * metresPerPx >= least && px * metresPerPx <= most;
  return isWithin(side, BUILDING_SIDE) && (roomSpan === undefined || isWithin(roomSpan, ROOM_SPAN));
}

/** At which the named rooms are of the usual size. */
export const scaleByRooms = ({ roomSpan }: RoughSize): number | undefined =>
  roomSpan && ROOM_SPAN.usual / roomSpan;
