import { bordersOf } from '../../geometry/mask';
import {
  areaOf,
  type Corner,
  cornersOf,
  crossesItself,
  edgesOf,
  type Polygon,
  polygonContains,
  signedArea,
} from '../../geometry/polygon';
import { closestOnSegment, distanceToSegment, endsOf, lengthOf, type Segment } from '../../geometry/segment';
import { simplified } from '../../geometry/simplify';
import { distance, type Vec } from '../../geometry/vec';
import type { FoundWall, Ink } from '../find-walls';
import { mapped, narrowedMask, type Raster, widenedMask } from '../raster';
import type { Rated } from '../rate';
import { Grid } from './grid';
import { withHalls } from './halls';
import { type FloorPick, withPicks } from './picks';
import {
  countOf,
  indoorSpaces,
  NARROWEST_NOTCH,
  type NamedPlace,
  sealedOver,
  united,
  withHolesFilled,
  without,
  withoutSlivers,
} from './spaces';
import { withoutYards } from './yards';

/** In metres. */
const HALF_THICKEST_WALL = 0.5;
const TOLERANCE = 0.16;
const SNAP = 0.25;
/** The least that a stroke needs to shelter a floor, though it is no wall. */
const NEARLY = { score: 0.33, thickness: 0.1, length: 1.2, reach: 0.6 };
/** Of a second building's outline. */
const MOST_UNWALLED = 0.4;
/** A building has at least these square metres, and this share of the largest one's. */
const LEAST_BUILDING = { area: 4, share: 0.1 };

/** Among hatched or outlined walls, a band that fell just short of being taken for one, and that meets one. */
const nearlyWalls = (strokes: readonly Rated[], walls: readonly Segment[]): Rated[] =>
  strokes.filter(
    (stroke) =>
      stroke.score >= NEARLY.score &&
      stroke.thickness >= NEARLY.thickness &&
      lengthOf(stroke) >= NEARLY.length &&
      walls.some((wall) => endsOf(stroke).some((end) => distanceToSegment(wall, end) <= NEARLY.reach)),
  );

/** To a wall's end, or else on to a wall. The body of a thick one is no floor, so that draws a corner in from further off. */
function onWalls(corner: Vec, outline: Polygon, walls: readonly FoundWall[]): Vec {
  const draws = ({ thickness }: FoundWall, to: Vec): boolean =>
    distance(to, corner) <= SNAP || (distance(to, corner) <= thickness && polygonContains(outline, to));
  const nearest = (placesOn: (wall: FoundWall) => Vec[]): Vec | undefined =>
    walls
      .flatMap((wall) => placesOn(wall).filter((place) => draws(wall, place)))
      .sort((a, b) => distance(a, corner) - distance(b, corner))[0];
  return nearest(endsOf) ?? nearest((wall) => [closestOnSegment(wall, corner)]) ?? corner;
}

function outlinesOf(grid: Grid, floor: Raster, walls: readonly FoundWall[]): Corner[][] {
  const asPolygon = (corners: Vec[]): Corner[] =>
    corners.filter((p, i) => distance(p, corners[(i + 1) % corners.length]) > 0.02).map(({ x, y }) => [x, y]);
  return bordersOf({ columns: floor.width, cells: floor.data })
    .filter((border) => signedArea(border) > 0)
    .map((border) => {
      const exact = cornersOf(border).map(({ x, y }) => grid.placeOf(x, y));
      const simple = simplified(exact, Math.max(TOLERANCE, 1.5 * grid.size));
      const loose = asPolygon(simple);
      const tries = [asPolygon(simple.map((corner) => onWalls(corner, loose, walls))), loose];
      return tries.find((polygon) => !crossesItself(polygon)) ?? asPolygon(exact);
    })
    .sort((a, b) => areaOf(b) - areaOf(a));
}

export interface Outlines {
  /** As they were found, the largest first. */
  whole: Polygon[];
  /** With the parts that the user added or took away. */
  picked: Polygon[];
  /** The parts taken away that lie within `picked`. */
  holes: Polygon[];
  /** All the parts taken away. */
  away: Polygon[];
}

/**
 * The outline of each building on the picture, in metres. It is found from all the ink and colour, so a
 * room is in it even where its outer wall was not recognised. It runs along the walls' centre lines.
 * `partitions` bound the parts that are picked.
 */
export function floorOutlines(
  { drawn, heavy, pxPerMetre, strokes = [] }: Ink,
  walls: readonly FoundWall[],
  places: readonly NamedPlace[],
  picks: readonly FloorPick[],
  partitions: readonly Segment[],
): Outlines {
  if (walls.length === 0) return { whole: [], picked: [], holes: [], away: [] };
  const grid = new Grid(walls);
  const lines = grid.linesOf(walls);
  const solid = widenedMask(lines, 1);
  const barriers = united(solid, grid.cellsOf(drawn, pxPerMetre));
  const sheltering = united(
    solid,
    heavy
      ? narrowedMask(grid.cellsOf(heavy, pxPerMetre), 1)
      : widenedMask(grid.linesOf(nearlyWalls(strokes, walls)), 1),
  );
  const indoors = indoorSpaces(grid, sheltering, barriers, places);
  const reach = widenedMask(indoors, grid.cellsIn(HALF_THICKEST_WALL));
  const notch = grid.cellsIn(NARROWEST_NOTCH / 2);
  const walled = mapped(indoors, (value, at) => value | (lines.data[at] & reach.data[at]));
  const found = withHolesFilled(
    withHalls(
      grid,
      withoutYards(grid, withoutSlivers(grid, sealedOver(walled, notch)), walls, places),
      lines,
      places,
    ),
  );
  const byWalls = widenedMask(sheltering, grid.cellsIn(HALF_THICKEST_WALL));
  // A boundary wall and a dimension line close in a strip of ground too.
  const isBuilding = (outline: Polygon): boolean => {
    const rim = grid.linesOf(edgesOf(outline));
    return (
      places.some(({ at, isOutdoors }) => !isOutdoors && polygonContains(outline, at)) ||
      countOf(without(rim, byWalls)) <= MOST_UNWALLED * countOf(rim)
    );
  };
  const buildingsIn = (floor: Raster, asked: readonly Vec[] = []): Polygon[] => {
    const outlines = outlinesOf(grid, floor, walls);
    const least = Math.max(LEAST_BUILDING.area, LEAST_BUILDING.share * areaOf(outlines[0] ?? []));
    return outlines.filter(
      (each, i) =>
        (areaOf(each) >= least && (i === 0 || isBuilding(each))) ||
        asked.some((at) => polygonContains(each, at)),
    );
  };
  const whole = buildingsIn(found);
  if (picks.length === 0) return { whole, picked: whole, holes: [], away: [] };
  const names = places.map(({ at }) => grid.cellAt(at));
  const floor = withPicks(grid, found, { lines: grid.linesOf(partitions), barriers, names }, picks);
  const filled = withHolesFilled(floor);
  const leftOutOf = (all: Raster): Polygon[] =>
    outlinesOf(grid, withoutSlivers(grid, without(all, floor)), walls);
  return {
    whole,
    picked: buildingsIn(
      filled,
      picks.filter(({ isFloor }) => isFloor),
    ),
    holes: leftOutOf(filled),
    away: leftOutOf(united(found, filled)),
  };
}
