import { longerSide } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import { blankLike, narrowedMask, patchesOf, type Raster, widenedMask } from '../raster';
import type { Grid } from './grid';
import {
  countOf,
  isClosedIn,
  NARROWEST_FLOOR,
  NARROWEST_NOTCH,
  rounded,
  sealedOver,
  united,
  withHolesFilled,
  without,
  withoutParts,
} from './spaces';

/** In metres: breaks in a part's edge that are taken as shut, in turn. None, those between dashes, a gateway. */
const BREAKS = [0, 0.4, 1.1];
const WIDEST_RECESS = 12;
const LARGEST_TILE = 1.5;
const BESIDE_THE_CLICK = 0.3;
/** In square metres. */
const LARGEST_ROOM = 60;

/** The user's word that the part of the picture at this place is floor, or is not. */
export interface FloorPick extends Vec {
  isFloor: boolean;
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
  const click = grid.blank();
  click.data[cell] = 1;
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
  const part = patchAt(rounded(without(paved, floor), grid.cellsIn(NARROWEST_FLOOR / 2)), cell);
  return part.data[cell] ? part : null;
}

/** `lines` are the walls' centre lines, and `barriers` all that is drawn. */
export function withPick(
  grid: Grid,
  floor: Raster,
  { lines, barriers }: Record<'lines' | 'barriers', Raster>,
  { isFloor, ...at }: FloorPick,
): Raster {
  const cell = grid.cellAt(at);
  if (!isFloor) {
    const rooms = rounded(without(floor, widenedMask(lines, 1)), grid.cellsIn(NARROWEST_NOTCH / 2));
    return withoutParts(grid, floor, patchAt(rooms, cell));
  }
  if (cell < 0 || floor.data[cell]) return floor;
  const joined = (part: Raster): Raster => sealedOver(united(floor, part), 3);
  for (const gap of BREAKS) {
    const part = enclosureAt(grid, floor, barriers, cell, gap);
    if (part) return joined(part);
  }
  const recesses = without(sealedOver(united(floor, lines), grid.cellsIn(WIDEST_RECESS / 2)), floor);
  return joined(patchAt(rounded(recesses, grid.cellsIn(NARROWEST_FLOOR / 2)), cell));
}
