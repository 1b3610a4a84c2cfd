import type { Job } from '../base/job';
import { longerSide } from '../geometry/box';
import {
  distanceToSegment,
  endsOf,
  lengthOf,
  pointAlong,
  sineBetween,
  totalLength,
} from '../geometry/segment';
import { groupsOf } from './choose';
import { heavyPenOf } from './heavy-pen';
import { inkAlong } from './ink-along';
import { offsetFrom } from './join';
import type { Masks } from './masks';
import { patchesOf, type Raster } from './raster';
import { BAND_PENS, DOOR_REACH, LIKELY, partsClearOf, type Rated } from './rate';
import { solidWalls } from './solid-walls';

/** Of the bands that look like walls, the heavy pen must have drawn this share, and no more than this many times all. */
const AGREEMENT = { leastShare: 0.7, mostTimes: 1.15 };
/** In metres. */
const STICK = { longest: 2.5, thickest: 0.2, touching: 0.08, offLine: 0.2 };
const LARGEST_BLOT = 1.2;

/** Thin lines that crowd, as along a car's side, look heavy. They leave sticks that meet no wall and carry none on. */
function withoutSticks(strokes: Rated[]): Rated[] {
  const walls = strokes.filter(({ score }) => score >= LIKELY);
  const carriesOn = (stick: Rated, wall: Rated): boolean =>
    sineBetween(stick, wall) < 0.25 &&
    endsOf(stick).every((end) => offsetFrom(wall, end) <= STICK.offLine + wall.thickness / 2) &&
    endsOf(stick).some((end) => distanceToSegment(wall, end) <= DOOR_REACH);
  const sticks = groupsOf(walls, STICK.touching)
    .filter(
      (group) =>
        group.length === 1 &&
        totalLength(group) <= STICK.longest &&
        group[0].thickness <= STICK.thickest &&
        !walls.some((wall) => wall !== group[0] && carriesOn(group[0], wall)),
    )
    .flat();
  return strokes.filter((stroke) => !sticks.includes(stroke));
}

/** Bold letters that paving has run together must shelter no floor. */
function withoutBlots(heavy: Raster, pxPerMetre: number, walls: readonly Rated[]): Raster {
  const kept = { ...heavy, data: heavy.data.slice() };
  const onWalls = walls
    .map((wall) => pointAlong(wall, 0.5))
    .map(({ x, y }) => Math.floor(y * pxPerMetre) * heavy.width + Math.floor(x * pxPerMetre));
  for (const { pixels, box } of patchesOf(heavy, 1, true))
    if (longerSide(box) <= LARGEST_BLOT * pxPerMetre && !onWalls.some((at) => pixels.includes(at)))
      for (const at of pixels) kept.data[at] = 0;
  return kept;
}

/**
 * The walls of a drawing that has a heavy pen for them, and their ink. `byShape` are those found without regard to the
 * pen. Null where the two disagree, as when that pen drew only the frame or the outer walls, or the furniture too.
 */
export function* heavyWalls(
  masks: Masks,
  pxPerMetre: number,
  pixel: number,
  byShape: readonly Rated[],
): Job<{ heavy: Raster; strokes: Rated[] } | null> {
  const heavy = heavyPenOf(masks, pxPerMetre);
  if (!heavy) return null;
  const heavyShareOf = (stroke: Rated): number => inkAlong(heavy, pxPerMetre, stroke);
  const bands = byShape.filter(
    ({ thickness, even }) => thickness * pxPerMetre >= BAND_PENS * masks.penPx && even >= 0.5,
  );
  const shared = bands.reduce((sum, band) => sum + lengthOf(band) * heavyShareOf(band), 0);
  if (shared <= AGREEMENT.leastShare * totalLength(bands)) return null;
  const cut = yield* solidWalls(heavy, masks, pxPerMetre, pixel);
  const sure = cut.filter(({ score }) => score >= LIKELY);
  if (totalLength(sure) > AGREEMENT.mostTimes * totalLength(byShape)) return null;
  // Filling rounds off a short wall that runs aslant, which its own outline still shows.
  const missed = byShape
    .flatMap((band) => partsClearOf(band, sure))
    .filter((part) => part.edged >= 0.6 && inkAlong(heavy, pxPerMetre, { ...part, thickness: 0 }) >= 0.9);
  const strokes = withoutSticks([...cut, ...missed.map((part) => ({ ...part, isSolid: true }))]);
  return {
    heavy: withoutBlots(
      heavy,
      pxPerMetre,
      strokes.filter(({ score }) => score >= LIKELY),
    ),
    strokes,
  };
}
