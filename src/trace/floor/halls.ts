import { mapped, patchesOf, type Raster, widenedMask } from '../raster';
import type { Grid } from './grid';
import { countOf, type NamedPlace, rounded, sealedOver, united, without } from './spaces';

/** In metres. */
const WIDEST_DOORWAY = 4.5;
const WIDEST_GATE = 12;
const BY_THE_FLOOR = 0.5;
/** In square metres. Walls shelter all of a smaller space, so that has been judged already. */
const LEAST_HALL = 150;
/** With less of the walls' length by the floor, it is but a corner of the building. */
const LEAST_WALLS_BY_FLOOR = 0.5;

/** The floor with the spaces whose walls are too far apart to shelter them, as a warehouse's are. */
export function withHalls(grid: Grid, floor: Raster, lines: Raster, places: readonly NamedPlace[]): Raster {
  const [doorway, gate] = [WIDEST_DOORWAY, WIDEST_GATE].map((metres) => grid.cellsIn(metres / 2));
  const outdoors = places.flatMap(({ at, isOutdoors }) => (isOutdoors ? grid.cellAt(at) : []));
  const within = (walls: Raster, radius: number): Raster => {
    const grown = { ...floor, data: floor.data.slice() };
    const spaces = without(rounded(sealedOver(united(floor, walls), radius), 2), floor);
    for (const { pixels } of patchesOf(spaces, 1, false))
      if (pixels.length * grid.size ** 2 >= LEAST_HALL && !outdoors.some((cell) => pixels.includes(cell)))
        for (const at of pixels) grown.data[at] = 1;
    return grown;
  };
  const hasMostWalls = (each: Raster): boolean => {
    const reach = widenedMask(each, grid.cellsIn(BY_THE_FLOOR));
    return (
      countOf(mapped(lines, (value, at) => value & reach.data[at])) >= LEAST_WALLS_BY_FLOOR * countOf(lines)
    );
  };
  // A sheet's frame closes in a wide space too, but is joined to no floor.
  const joined = grid.blank();
  for (const { pixels } of patchesOf(widenedMask(united(floor, lines), grid.cellsIn(BY_THE_FLOOR)), 1, true))
    if (pixels.some((at) => floor.data[at])) for (const at of pixels) joined.data[at] = lines.data[at];
  const near = within(joined, doorway);
  if (hasMostWalls(near)) return near;
  const whole = within(lines, gate);
  return hasMostWalls(whole) ? whole : near;
}
