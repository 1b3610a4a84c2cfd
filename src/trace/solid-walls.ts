import { asPart, type Job } from '../base/job';
import { longerSide } from '../geometry/box';
import {
  distanceToSegment,
  lengthOf,
  normalOf,
  pointAlong,
  type Segment,
  scaledSegment,
  sineBetween,
  totalLength,
} from '../geometry/segment';
import { bandsIn, slantOf, upright } from './bands';
import type { Thick } from './join';
import type { Masks } from './masks';
import { mapped, narrowedMask, patchesOf, type Raster, widenedMask } from './raster';
import { LIKELY, type Rated, ramp, withoutDoubles } from './rate';
import { type Stroke, StrokeFinder } from './strokes';

/** In metres. */
const SMALLEST_JOINED_INK = 2.8;
const SHORTEST_ALONE = 1;
const SHORTEST_HAIRLINE = 1.5;
const SHORTEST_SLANT = 0.5;
/** How far a stroke's end may stray from the grain before it is a slanting wall. */
const OFF_GRAIN = 0.13;
const THINNEST_WINDOW = 0.14;
const TWINS = { thickest: 0.13, apart: 0.45, share: 0.35 };

function strayOf(stroke: Segment, grain: number): number {
  const angle = Math.atan2(stroke.y2 - stroke.y1, stroke.x2 - stroke.x1) - grain;
  return lengthOf(stroke) * Math.min(Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle)));
}

function paint({ width, data }: Raster, stroke: Thick, value: number): void {
  const [steps, normal, reach] = [
    Math.ceil(lengthOf(stroke) / 0.6),
    normalOf(stroke),
    stroke.thickness / 2 + 1.8,
  ];
  for (let step = 0; step <= steps; step++) {
    const { x, y } = pointAlong(stroke, step / steps);
    for (let across = -reach; across <= reach; across += 0.6)
      data[Math.floor(y + across * normal.y) * width + Math.floor(x + across * normal.x)] = value;
  }
}

/** Arrows, compasses and bold letters are joined to nothing large. */
export function withoutSymbols({ bold, drawn }: Masks, pxPerMetre: number): Raster {
  const kept = { ...bold, data: bold.data.slice() };
  for (const { pixels, box } of patchesOf(
    mapped(drawn, (value, at) => value | bold.data[at]),
    1,
    true,
  )) {
    const isPure = (): boolean => pixels.reduce((sum, at) => sum + bold.data[at], 0) > 0.7 * pixels.length;
    const metres = longerSide(box) / pxPerMetre;
    if (metres < SHORTEST_ALONE || (metres < SMALLEST_JOINED_INK && !isPure()))
      for (const at of pixels) kept.data[at] = 0;
  }
  return kept;
}

/** The thinner a piece, the longer it must be to be a wall, and no door leaf or blot. */
function scoreOf(piece: Stroke, pixel: number): number {
  const needed =
    piece.thickness < 1.7 * pixel ? SHORTEST_HAIRLINE : 0.2 + 0.55 * (1 - ramp(piece.thickness, 0.04, 0.11));
  // Lettering that could not be read is dark right through too, but ragged.
  const isStraight = ramp(0.5 * (piece.even + piece.edged), 0.25, 0.6);
  return (
    isStraight *
    Math.min(
      LIKELY + 3 * piece.thickness,
      (LIKELY * lengthOf(piece)) / Math.max(needed, 0.55 * piece.thickness),
    )
  );
}

/** In a drawing whose walls are dark right through, all such ink is wall, however short a piece. In metres, as is the size of the picture's own `pixel`. */
export function* solidWalls(mask: Raster, masks: Masks, pxPerMetre: number, pixel: number): Job<Rated[]> {
  const strokes: Stroke[] = yield* asPart(new StrokeFinder(mask, pxPerMetre).find(), 0, 0.7);
  const straight = strokes.filter(({ even }) => even > 0.5);
  const grain = slantOf(straight.length > 0 ? straight : strokes);
  const slanting = strokes.filter(
    (stroke) =>
      strayOf(stroke, grain) > OFF_GRAIN * pxPerMetre &&
      lengthOf(stroke) >= Math.max(SHORTEST_SLANT * pxPerMetre, 2 * stroke.thickness) &&
      (stroke.even >= 0.55 || (stroke.edged >= 0.8 && lengthOf(stroke) > 5 * stroke.thickness)),
  );
  const rest = { ...mask, data: mask.data.slice() };
  for (const stroke of slanting) paint(rest, stroke, 0);
  const radius = Math.max(1, Math.round((THINNEST_WINDOW * pxPerMetre) / 2));
  const windows = widenedMask(narrowedMask(masks.filled('more'), radius), radius);
  yield 0.85;
  const turned = upright(rest, grain);
  const bands = bandsIn(turned, upright(windows, grain), pxPerMetre).map((band) => ({
    ...band,
    ...turned.restore(band),
  }));
  return withoutDoubles(
    [...slanting, ...bands]
      .map((piece) => ({ ...scaledSegment(piece, 1 / pxPerMetre), thickness: piece.thickness / pxPerMetre }))
      .map((piece) => ({
        ...piece,
        weight: piece.thickness,
        darkness: 1,
        score: scoreOf(piece, pixel),
        isSolid: true,
      }))
      .filter(({ score }) => score > LIKELY / 2),
  );
}

/** Bold double lines pass for solid walls, each with a twin beside it. */
export function areOutlines(strokes: readonly Rated[]): boolean {
  const long = strokes.filter((stroke) => stroke.score >= LIKELY && lengthOf(stroke) >= SHORTEST_HAIRLINE);
  const thin = long.filter(({ thickness }) => thickness <= TWINS.thickest);
  const hasTwin = (stroke: Rated): boolean =>
    thin.some(
      (other) =>
        other !== stroke &&
        sineBetween(stroke, other) < 0.1 &&
        distanceToSegment(other, pointAlong(stroke, 0.5)) <= TWINS.apart,
    );
  return totalLength(thin.filter(hasTwin)) > TWINS.share * totalLength(long);
}
