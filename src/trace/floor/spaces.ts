import { type Box, heightOf, widthOf } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import { blankLike, mapped, narrowedMask, patchesOf, type Raster, widenedMask } from '../raster';
import type { Grid } from './grid';

/** In metres. */
export const NARROWEST_NOTCH = 0.9;
const NARROWEST_FLOOR = 0.7;
/** In metres: openings that are taken as shut, in turn. A crack, a door, a pair of doors, a garage's. */
const GAPS = [0.12, 1.1, 2.2, 4];
/** In metres: a wall further off than this does not shelter a place. */
const SIGHT = 14;
/**
 * On how many of four sides a space must have walls, on average, to be indoors. A room behind a wall of windows has
 * three, and a terrace in the corner of an L has two. A tile or a piece of furniture is left to the room round it.
 */
const LEAST_SIDES = { named: 1.6, unnamed: 2.55, small: 3.4, open: 3.1 };
/** In square metres. */
const SMALL = 1.2;
/** A space no larger than this many times its label is only a frame round that. */
const FRAME = 4;
/** Of the largest group of walls. A smaller one may be a pier or a wing of it. */
const LEAST_DRAWING = 0.3;

/** A room's name on the picture, in metres. */
export interface NamedPlace {
  at: Vec;
  box: Box;
  isOutdoors: boolean;
}

export const united = (a: Raster, b: Raster): Raster => mapped(a, (value, at) => value | b.data[at]);

export const countOf = ({ data }: Raster): number => data.reduce((sum, value) => sum + value, 0);

export const without = (a: Raster, b: Raster): Raster => mapped(a, (value, at) => value & ~b.data[at]);

export const rounded = (mask: Raster, radius: number): Raster =>
  widenedMask(narrowedMask(mask, radius), radius);

export const isClosedIn = ({ width, height }: Raster, { minX, minY, maxX, maxY }: Box): boolean =>
  minX > 0 && minY > 0 && maxX < width && maxY < height;

export const withoutSlivers = (grid: Grid, floor: Raster): Raster =>
  rounded(floor, grid.cellsIn(NARROWEST_FLOOR / 2));

/** The floor less some parts of it, and less the slivers that they leave. */
export const withoutParts = (grid: Grid, floor: Raster, parts: Raster): Raster =>
  withoutSlivers(grid, without(floor, widenedMask(parts, 1)));

export function withHolesFilled(mask: Raster): Raster {
  const filled = { ...mask, data: mask.data.slice() };
  for (const { pixels, box } of patchesOf(mask, 0, false))
    if (isClosedIn(mask, box)) for (const at of pixels) filled.data[at] = 1;
  return filled;
}

/** All that a mask encloses once its gaps of up to twice `radius` are shut. */
export const sealedOver = (mask: Raster, radius: number): Raster =>
  narrowedMask(withHolesFilled(widenedMask(mask, radius)), radius);

/** For each cell, in how many of the four directions a wall stands. */
function shelterOf(walls: Raster, sight: number): Raster {
  const { width, height, data } = walls;
  const sides = blankLike(walls);
  for (const [lines, length, lineStride, stride] of [
    [height, width, width, 1],
    [width, height, 1, width],
  ])
    for (let line = 0; line < lines; line++)
      for (const way of [1, -1])
        for (
          let i = 0, since = sight, at = line * lineStride + (way > 0 ? 0 : (length - 1) * stride);
          i < length;
          i++, at += way * stride
        ) {
          since = data[at] ? 0 : since + 1;
          if (since < sight) sides.data[at]++;
        }
  return sides;
}

/** As `shelterOf`, but the floors of one sheet do not shelter the ground between them. */
function ownShelterOf(grid: Grid, walls: Raster, byAll: Raster): Raster {
  const groups = Array.from(patchesOf(widenedMask(walls, grid.cellsIn(GAPS[1] / 2)), 1, true), ({ pixels }) =>
    pixels.slice(),
  );
  const largest = Math.max(...groups.map(({ length }) => length));
  const drawings = groups.filter(({ length }) => length >= LEAST_DRAWING * largest);
  if (drawings.length < 2) return byAll;
  return drawings
    .map((drawing) => {
      const own = { ...walls, data: walls.data.slice() };
      for (const other of drawings) if (other !== drawing) for (const at of other) own.data[at] = 0;
      return shelterOf(own, grid.cellsIn(SIGHT));
    })
    .reduce((most, each) => mapped(most, (sides, at) => Math.max(sides, each.data[at])));
}

/** The walled spaces with no other name than a terrace's or the like, whatever paving divides them. */
function openAirIn(grid: Grid, walls: Raster, places: readonly NamedPlace[]): Raster {
  const outdoors = grid.blank();
  if (!places.some(({ isOutdoors }) => isOutdoors)) return outdoors;
  for (const { pixels, box } of patchesOf(walls, 0, false)) {
    const own = places.filter(({ at }) => pixels.includes(grid.cellAt(at)));
    if (isClosedIn(walls, box) && own.length > 0 && own.every(({ isOutdoors }) => isOutdoors))
      for (const at of pixels) outdoors.data[at] = 1;
  }
  return outdoors;
}

/** The spaces that walls, lines or colour close in, and that have walls on enough sides or a room's name in them. */
export function indoorSpaces(
  grid: Grid,
  walls: Raster,
  barriers: Raster,
  places: readonly NamedPlace[],
): Raster {
  const byAll = shelterOf(walls, grid.cellsIn(SIGHT));
  const shelter = ownShelterOf(grid, walls, byAll);
  let indoors = grid.blank();
  let outdoors = openAirIn(grid, walls, places);
  for (const gap of GAPS) {
    const radius = grid.cellsIn(gap / 2);
    const shut = widenedMask(barriers, radius);
    // A name counts for the space whose core is at it, or just beside it.
    const named = places.map((place) => {
      const cell = grid.cellAt(place.at);
      const steps = [0, 0.5, 1].flatMap((share) =>
        [1, -1, grid.width, -grid.width].map((step) => step * Math.round(share * radius)),
      );
      return {
        ...place,
        cell: cell < 0 ? -1 : (steps.map((step) => cell + step).find((near) => shut.data[near] === 0) ?? -1),
      };
    });
    const numbers = new Int32Array(shut.data.length);
    const [taken, refused] = [grid.blank(), grid.blank()];
    let number = 0;
    for (const { pixels, box } of patchesOf(shut, 0, false)) {
      if (!isClosedIn(shut, box)) continue;
      let [sides, allSides, known] = [0, 0, 0];
      number++;
      for (const at of pixels) {
        numbers[at] = number;
        sides += shelter.data[at] / pixels.length;
        allSides += byAll.data[at] / pixels.length;
        known += outdoors.data[at];
      }
      const area = (pixels.length + 2 * radius * (widthOf(box) + heightOf(box))) * grid.size ** 2;
      const own = named.filter(({ cell }) => numbers[cell] === number);
      const isRoom = own.some(
        (place) => !place.isOutdoors && area > FRAME * widthOf(place.box) * heightOf(place.box),
      );
      const isOutdoors = own.length > 0 ? own.every((place) => place.isOutdoors) : known > pixels.length / 2;
      const least = isRoom
        ? LEAST_SIDES.named
        : area < SMALL && own.length === 0
          ? LEAST_SIDES.small
          : gap > GAPS[1]
            ? LEAST_SIDES.open
            : LEAST_SIDES.unnamed;
      if (isOutdoors || (isRoom ? allSides : sides) >= least)
        for (const at of pixels) (isOutdoors ? refused : taken).data[at] = 1;
    }
    indoors = united(indoors, widenedMask(taken, radius));
    outdoors = united(outdoors, widenedMask(refused, radius));
  }
  // Stairs, fittings and the body of a wall are too full of ink to have a space of their own.
  const closedIn = sealedOver(barriers, grid.cellsIn(GAPS[1] / 2));
  const byOutdoors = widenedMask(outdoors, grid.cellsIn(0.3));
  // So is a small bathroom, which has no wall on the side of its window, and a car in its garage.
  const walledIn = sealedOver(united(walls, indoors), grid.cellsIn(GAPS[2] / 2));
  return mapped(
    indoors,
    (value, at) =>
      value | (shelter.data[at] + walledIn.data[at] >= 4 ? closedIn.data[at] & ~byOutdoors.data[at] : 0),
  );
}
