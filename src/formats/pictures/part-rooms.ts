import { necksOf } from '../../geometry/necks';
import { areaOf, type Polygon, perimeterOf, polygonContains } from '../../geometry/polygon';
import type { Segment } from '../../geometry/segment';
import type { PictureLabel } from './picture-labels';

/** In metres, between the walls' centre lines. A wider opening parts a room only where its printed size says so. */
const WIDEST_DOORWAY = 1.4;
const WIDEST_OPENING = 2.8;
/** In square metres. Less is a recess of the room. */
const LEAST_PART = 2.5;
/** Area over perimeter, per metre of the doorway's width: a room is wider than the way into it, and a corridor is not. */
const LEAST_WIDENING = 0.48;
/** Rooms are measured to the walls' centre lines, which makes them this much larger than is printed. */
export const WALL_SHARE = 1.15;
const SIZE_SLACK = 1.25;

const shapelinessOf = (polygon: Polygon): number => (16 * areaOf(polygon)) / perimeterOf(polygon) ** 2;

/** A room whose door was not seen runs into the hall, and would give that its name. This parts them at the doorway. */
export function partedAtDoorways(
  room: Polygon,
  walls: readonly Segment[],
  all: readonly PictureLabel[],
): Polygon[] {
  const labelsIn = (polygon: Polygon): PictureLabel[] =>
    all.filter(
      ({ middle, reading, area }) => (reading === 'room' || area) && polygonContains(polygon, middle),
    );
  /** How many times its printed size it is; NaN if none is printed. */
  const excessOf = (polygon: Polygon): number =>
    areaOf(polygon) / WALL_SHARE / labelsIn(polygon).reduce((sum, { area = NaN }) => sum + area, 0);
  if (labelsIn(room).length === 0) return [room];
  const [best] = necksOf(room, walls, WIDEST_OPENING)
    .filter(({ parts }) => parts.every((part) => areaOf(part) >= LEAST_PART))
    .flatMap(({ width, parts }) =>
      parts.flatMap((part) => {
        if (labelsIn(part).length === 0 || excessOf(part) < 1 / SIZE_SLACK) return [];
        const off = Math.abs(Math.log(excessOf(part)));
        const isAsPrinted = off <= Math.log(SIZE_SLACK) && excessOf(room) > SIZE_SLACK ** 2;
        const isDoorway =
          width <= WIDEST_DOORWAY && areaOf(part) / perimeterOf(part) >= LEAST_WIDENING * width;
        return isAsPrinted || isDoorway
          ? { parts, merit: shapelinessOf(part) - 0.1 * width - (off || 0) }
          : [];
      }),
    )
    .sort((a, b) => b.merit - a.merit);
  return best ? best.parts.flatMap((part) => partedAtDoorways(part, walls, all)) : [room];
}
