import type { PlacedAp } from '../../assess/assessment';
import { type Box, boxContains, heightOf, widthOf } from '../../geometry/box';
import { distance, type Vec } from '../../geometry/vec';
import type { Plan, Units } from '../../plan/plan';
import { PX_PER_MM } from './paper';

/** Those of an architect's or engineer's rule, and round ones between them so that a plan can fill its page. */
const SCALES = {
  m: [
    20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 175, 200, 225, 250, 275, 300, 350, 400, 450, 500, 600, 750,
    1000, 1250, 1500, 2000, 2500, 5000,
  ],
  ft: [
    24, 32, 48, 64, 72, 96, 120, 128, 144, 168, 192, 240, 300, 360, 420, 480, 600, 720, 960, 1200, 1800, 2400,
    4800,
  ],
};

/** Pixels between neighbouring APs that leave room for their figures. */
const AP_SPACING_PX = 56;
/** Drawn walls can be told apart at 1:400, and a picture's doors and lettering at 1:200; nothing needs more than 1:150. */
const [WALLS_SCALE, PICTURE_SCALE, FINEST_SCALE] = [400, 200, 150];

export const pxPerMetreAt = (scale: number): number => (1000 * PX_PER_MM) / scale;

/** The largest standard scale at which the box fits so many pixels. */
export function scaleToFit(box: Box, width: number, height: number, units: Units = 'm'): number {
  const least = 1000 * PX_PER_MM * Math.max(widthOf(box) / width, heightOf(box) / height);
  return SCALES[units].find((scale) => scale >= least) ?? Math.ceil(least / 1000) * 1000;
}

/** The smallest standard scale at which these APs of one floor can be found and measured. */
export function legibleScale(aps: PlacedAp[], { units = 'm', underlay }: Plan): number {
  const gaps = aps
    .map((ap) => Math.min(...aps.map((other) => (other === ap ? Infinity : distance(ap.place, other.place)))))
    .sort((a, b) => a - b);
  const usualGap = gaps[Math.floor(gaps.length / 2)] ?? Infinity;
  const isAmongWalls = aps.some(({ placement }) => placement.tapes.length > 1);
  const most = Math.min(
    (1000 * PX_PER_MM * usualGap) / AP_SPACING_PX,
    isAmongWalls ? (underlay ? PICTURE_SCALE : WALLS_SCALE) : Infinity,
  );
  if (most === Infinity) return most;
  return SCALES[units].findLast((scale) => scale <= Math.max(most, FINEST_SCALE)) ?? most;
}

/** A part of a floor that has a page of its own. */
export interface Tile {
  name: string;
  box: Box;
}

/** Cuts the box into equal parts of at most this size in metres, and keeps those with a place in them. */
export function tilesOf(box: Box, across: number, down: number, places: Vec[]): Tile[] {
  const [columns, rows] = [Math.ceil(widthOf(box) / across), Math.ceil(heightOf(box) / down)];
  const [width, height] = [widthOf(box) / columns, heightOf(box) / rows];
  const cellOf = (offset: number, size: number, count: number): number =>
    Math.min(count - 1, Math.floor(offset / size));
  const used = places
    .filter((place) => boxContains(box, place))
    .map(({ x, y }) => cellOf(y - box.minY, height, rows) * columns + cellOf(x - box.minX, width, columns));
  return [...new Set(used)]
    .sort((a, b) => a - b)
    .map((cell, i) => {
      const [minX, minY] = [
        box.minX + (cell % columns) * width,
        box.minY + Math.floor(cell / columns) * height,
      ];
      return {
        name: `Part ${i + 1}`,
        box: { minX, minY, maxX: minX + width + 1e-6, maxY: minY + height + 1e-6 },
      };
    });
}
