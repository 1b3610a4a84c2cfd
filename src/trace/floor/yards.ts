import { lengthOf } from '../../geometry/segment';
import type { FoundWall } from '../find-walls';
import { mapped, patchesOf, type Raster, widenedMask } from '../raster';
import type { Grid } from './grid';
import { countOf, type NamedPlace, rounded, withHolesFilled, without, withoutParts } from './spaces';

/** In metres. A narrower window, or one in a thinner wall, may be a glazed door between two rooms. */
const OUTER_WINDOW = { width: 1.5, thickness: 0.24 };
const NARROWEST_WAY = 0.3;
const BY_A_WALL = 0.4;
const LEAST_OPEN_EDGE = 1;
/** Of the floor. */
const LARGEST_YARD = 0.25;

/**
 * The floor without its walled terraces and patios, which are sheltered as well as a room is. Such a part has no name,
 * an outer wall's window looks on to it, and its own edge is somewhere open.
 */
export function withoutYards(
  grid: Grid,
  floor: Raster,
  walls: readonly FoundWall[],
  places: readonly NamedPlace[],
): Raster {
  const windows = walls.filter(
    (wall) =>
      wall.material === 'glass' &&
      lengthOf(wall) >= OUTER_WINDOW.width &&
      wall.thickness >= OUTER_WINDOW.thickness,
  );
  const beyond = mapped(floor, (value) => 1 - value);
  const reach = grid.cellsIn(BY_A_WALL);
  const inner = without(grid.linesOf(windows), widenedMask(beyond, reach));
  if (countOf(inner) === 0) return floor;
  const lines = grid.linesOf(walls);
  const byWindow = widenedMask(inner, 3);
  const openEdge = without(widenedMask(beyond, 1), widenedMask(lines, reach));
  const rooms = places.flatMap(({ at, isOutdoors }) => (isOutdoors ? [] : grid.cellAt(at)));
  const parts = rounded(without(floor, widenedMask(lines, 1)), grid.cellsIn(NARROWEST_WAY / 2));
  const yards = grid.blank();
  for (const { pixels } of patchesOf(parts, 1, false)) {
    const metresIn = ({ data }: Raster): number => pixels.reduce((sum, at) => sum + data[at], 0) * grid.size;
    const isYard =
      metresIn(byWindow) >= OUTER_WINDOW.width &&
      metresIn(openEdge) >= LEAST_OPEN_EDGE &&
      pixels.length <= LARGEST_YARD * countOf(floor) &&
      !rooms.some((cell) => pixels.includes(cell));
    if (isYard) for (const at of pixels) yards.data[at] = 1;
  }
  return countOf(yards) === 0 ? floor : withHolesFilled(withoutParts(grid, floor, yards));
}
