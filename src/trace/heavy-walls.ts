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
import { groupsOf, sidesOf } from './choose';
import { heavyPenOf } from './heavy-pen';
import { inkAlong } from './ink-along';
import { offsetFrom } from './join';
import type { Masks } from './masks';
import { WIDEST_WINDOW } from './openings';
import { patchesOf, type Raster } from './raster';
import { BAND_PENS, DOOR_REACH, LIKELY, partsClearOf, type Rated } from './rate';
import { solidWalls } from './solid-walls';

/** Of the bands that look like walls, the heavy pen must have drawn this share, and no more than this many times all. */
const AGREEMENT = { leastShare: 0.6, mostTimes: 1.15 };
/** In metres. */
const LOOSE = { longest: 4.5, widest: 1.5, touching: 0.08, offLine: 0.2 };
const THINNEST_PIER = 0.2;

const carriesOn = (piece: Rated, wall: Rated): boolean =>
  sineBetween(piece, wall) < 0.25 &&
  endsOf(piece).every((end) => offsetFrom(wall, end) <= LOOSE.offLine + wall.thickness / 2) &&
  endsOf(piece).some(
    (end) => distanceToSegment(wall, end) <= (piece.thickness >= THINNEST_PIER ? WIDEST_WINDOW : DOOR_REACH),
  );

/** Titles are heavy, and so are thin lines that crowd along a car's side. They meet no wall, and carry none on. */
function withoutLoose(strokes: Rated[]): Rated[] {
  const walls = strokes.filter(({ score }) => score >= LIKELY);
  const isLoose = (group: Rated[]): boolean => {
    const [wide, long] = sidesOf(group);
    if (wide > LOOSE.widest || long > LOOSE.longest) return false;
    const others = walls.filter((wall) => !group.includes(wall));
    // A cupboard may stand between two doors.
    const isBeside = (piece: Rated, wall: Rated): boolean =>
      group.length > 1 &&
      piece.even >= 0.7 &&
      endsOf(piece).some((end) => distanceToSegment(wall, end) <= DOOR_REACH);
    return !group.some((piece) => others.some((wall) => carriesOn(piece, wall) || isBeside(piece, wall)));
  };
  const loose = groupsOf(walls, LOOSE.touching).filter(isLoose).flat();
  return strokes.filter((stroke) => !loose.includes(stroke));
}

/** Bold letters that paving has run together must shelter no floor. */
function withoutBlots(heavy: Raster, pxPerMetre: number, walls: readonly Rated[]): Raster {
  const kept = { ...heavy, data: heavy.data.slice() };
  const onWalls = walls
    .map((wall) => pointAlong(wall, 0.5))
    .map(({ x, y }) => Math.floor(y * pxPerMetre) * heavy.width + Math.floor(x * pxPerMetre));
  for (const { pixels, box } of patchesOf(heavy, 1, true))
    if (longerSide(box) <= LOOSE.longest * pxPerMetre && !onWalls.some((at) => pixels.includes(at)))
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
  const strokes = withoutLoose([...cut, ...missed.map((part) => ({ ...part, isSolid: true }))]);
  return { heavy: withoutBlots(heavy, pxPerMetre, strokes), strokes };
}
