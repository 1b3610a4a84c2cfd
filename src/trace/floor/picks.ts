import { longerSide } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import { blankLike, narrowedMask, patchesOf, type Raster, widenedMask } from '../raster';
import type { Grid } from './grid';
import {
  countOf,
  isClosedIn,
  sealedOver,
  united,
  withHolesFilled,
  without,
  withoutParts,
  withoutSlivers,
} from './spaces';

/** In metres: breaks in a part's edge that are taken as shut, in turn. None, those between dashes, a gateway. */
const BREAKS = [0, 0.4, 1.1];
const WIDEST_RECESS = 12;
const LARGEST_TILE = 1.5;
const BESIDE_THE_CLICK = 0.3;
/** In metres: openings that part one space from the next, in turn. A room's, a corridor's, a crack. */
const DOORWAYS = [1.3, 0.7, 0.3];
/** In metres: wider ones, which part only rooms that have a name each. */
const OPENINGS = [1.8, 2.3, 2.8];
/** In square metres. */
const LARGEST_ROOM = 60;
const LARGEST_NOOK = 2;

/** The user's word that the part of the picture at this place is floor, or is not. */
export interface FloorPick extends Vec {
  isFloor: boolean;
}

function maskOfCell(grid: Grid, cell: number): Raster {
  const mask = grid.blank();
  mask.data[cell] = 1;
  return mask;
}

function patchAt(mask: Raster, cell: number): Raster {
  const patch = blankLike(mask);
  if (mask.data[cell])
    for (const { pixels } of patchesOf(mask, 1, false))
      if (pixels.includes(cell)) for (const at of pixels) patch.data[at] = 1;
  return patch;
}

/**
 * The space that lines close in at a cell, with the paving that joins it. Dimension lines and plot boundaries close in
 * ground too, so it goes no further. Null if it is open, or larger than both a room and the floor.
 */
function enclosureAt(grid: Grid, floor: Raster, barriers: Raster, cell: number, gap: number): Raster | null {
  const radius = gap > 0 ? grid.cellsIn(gap / 2) : 0;
  const shut = united(floor, radius > 0 ? widenedMask(barriers, radius) : barriers);
  const click = maskOfCell(grid, cell);
  // A click may fall on a line or a letter.
  const aimed = shut.data[cell] ? widenedMask(click, radius + grid.cellsIn(BESIDE_THE_CLICK)) : click;
  const [spaces, most] = [grid.blank(), Math.max(countOf(floor), LARGEST_ROOM / grid.size ** 2)];
  for (const { pixels, box } of patchesOf(shut, 0, false)) {
    const isAimedAt = pixels.some((at) => aimed.data[at]);
    if (isAimedAt && (!isClosedIn(shut, box) || pixels.length > most)) return null;
    if (isAimedAt || longerSide(box) * grid.size <= LARGEST_TILE)
      for (const at of pixels) spaces.data[at] = 1;
  }
  const paved = narrowedMask(withHolesFilled(widenedMask(spaces, radius + 3)), 2);
  const part = patchAt(withoutSlivers(grid, without(paved, floor)), cell);
  return part.data[cell] ? part : null;
}

interface Marks {
  /** The walls' centre lines. */
  lines: Raster;
  /** All that is drawn. */
  barriers: Raster;
  /** The cells at which rooms' names are printed. */
  names: number[];
}

function partToAdd(grid: Grid, floor: Raster, { lines, barriers }: Marks, cell: number): Raster {
  const filled = withHolesFilled(floor);
  const joined = (part: Raster): Raster => without(sealedOver(united(filled, part), 3), filled);
  for (const gap of BREAKS) {
    const part = enclosureAt(grid, filled, barriers, cell, gap);
    if (part) return joined(part);
  }
  const recesses = without(sealedOver(united(filled, lines), grid.cellsIn(WIDEST_RECESS / 2)), filled);
  return joined(patchAt(withoutSlivers(grid, recesses), cell));
}

/** The space at a cell, up to its doorways: their doors are often not seen, and it must not take the house along. */
function spaceAt(grid: Grid, free: Raster, cell: number, doorways: number[]): Raster {
  let rest = free;
  for (const doorway of doorways) {
    const radius = grid.cellsIn(doorway / 2);
    const cores = narrowedMask(rest, radius);
    const inReach = widenedMask(maskOfCell(grid, cell), radius);
    const core = cores.data.findIndex((value, at) => value === 1 && inReach.data[at] === 1);
    if (core >= 0) return widenedMask(patchAt(cores, core), radius);
    rest = without(rest, widenedMask(cores, radius));
  }
  return grid.blank();
}

function partToRemove(grid: Grid, floor: Raster, { lines, names }: Marks, cell: number): Raster {
  const free = without(floor, widenedMask(lines, 1));
  const namesIn = ({ data }: Raster): number => names.filter((at) => data[at]).length;
  let space = spaceAt(grid, free, cell, DOORWAYS);
  for (const opening of OPENINGS) {
    const part = namesIn(space) > 1 && spaceAt(grid, free, cell, [opening, ...DOORWAYS]);
    if (part && namesIn(part) > 0 && namesIn(part) < namesIn(space)) space = part;
  }
  if (!space.data[cell]) return space;
  // Its corners and recesses go with it.
  const [taken, beside] = [{ ...space, data: space.data.slice() }, widenedMask(space, 1)];
  for (const { pixels } of patchesOf(without(free, space), 1, false))
    if (pixels.length * grid.size ** 2 <= LARGEST_NOOK && pixels.some((at) => beside.data[at]))
      for (const at of pixels) taken.data[at] = 1;
  return without(floor, withoutParts(grid, floor, taken));
}

/** The floor as the user's clicks leave it. A click on a part that an earlier one changed takes that one back. */
export function withPicks(grid: Grid, found: Raster, marks: Marks, picks: readonly FloorPick[]): Raster {
  let floor = found;
  const parts: Raster[] = [];
  for (const [index, pick] of picks.entries()) {
    const cell = grid.cellAt(pick);
    const isDue = cell >= 0 && pick.isFloor !== Boolean(floor.data[cell]);
    const earlier = parts.findLastIndex((part) => isDue && part.data[cell] === 1);
    if (earlier >= 0) return withPicks(grid, found, marks, picks.toSpliced(index, 1).toSpliced(earlier, 1));
    const asked = isDue ? (pick.isFloor ? partToAdd : partToRemove)(grid, floor, marks, cell) : grid.blank();
    // What was found and is no longer floor has been taken away, and stays so.
    const part = pick.isFloor ? without(asked, found) : asked;
    floor = (pick.isFloor ? united : without)(floor, part);
    parts.push(part);
  }
  return floor;
}
