import { boxAt } from '../geometry/box';
import {
  closestOnSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  normalOf,
  pointAlong,
  type Segment,
  segmentBetween,
  segmentsCross,
} from '../geometry/segment';
import { SegmentGrid } from '../geometry/segment-grid';
import { distance, lerp, plus, turned, type Vec } from '../geometry/vec';
import type { Thick } from './join';
import { isSetAt, type Raster } from './raster';

/** In metres. */
const DOOR_WIDTH = { least: 0.55, usual: 0.8, most: 1.2 };
/** From the middle of a doorway, in radians off straight ahead. */
const FAN = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];

/** Whether a door's leaf and its swing shut off one side of a gap: thin lines, found close by in nearly every direction. */
function isSwungShut(drawn: Raster, pxPerMetre: number, gap: Segment, walls: readonly Thick[]): boolean {
  const [middle, span] = [pointAlong(gap, 0.5), lengthOf(gap)];
  return [1, -1].some((side) => {
    const hits = FAN.map((angle): Vec | undefined => {
      const way = turned(normalOf(gap), angle);
      for (let metres = 0.12; metres <= 1.15 * span; metres += 0.5 / pxPerMetre) {
        const at = plus(middle, way, side * metres);
        if (isSetAt(drawn, pxPerMetre, at)) return at;
      }
      return undefined;
    });
    const onLines = hits.filter(
      (at) => at && walls.every((wall) => distanceToSegment(wall, at) > wall.thickness / 2 + 0.07),
    );
    return !hits.includes(undefined) && onLines.length >= 4;
  });
}

/** Doors that stand across a corner or aslant, where no wall points at them. `openings` are those known already. */
export function doorsBySwings(
  drawn: Raster,
  pxPerMetre: number,
  walls: readonly Thick[],
  openings: readonly Segment[],
): Thick[] {
  const grid = new SegmentGrid(walls, 0.01);
  const doors: Thick[] = [];
  for (const wall of walls)
    for (const end of endsOf(wall)) {
      const near = grid.near(boxAt(end, 2.5)).map((index) => walls[index]);
      const others = near.filter((other) => other !== wall);
      const shut = [...openings, ...doors].filter((each) => distanceToSegment(each, end) < 2);
      if ([...others, ...shut].some((other) => distanceToSegment(other, end) < 0.06)) continue;
      const [door] = others
        .flatMap((other) => [...endsOf(other), closestOnSegment(other, end)])
        .filter((to) => distance(end, to) >= DOOR_WIDTH.least && distance(end, to) <= DOOR_WIDTH.most)
        .map((to) => segmentBetween(end, to))
        .sort((a, b) => Math.abs(lengthOf(a) - DOOR_WIDTH.usual) - Math.abs(lengthOf(b) - DOOR_WIDTH.usual))
        .filter((gap) => {
          const inner = segmentBetween(lerp(end, pointAlong(gap, 1), 0.05), pointAlong(gap, 0.95));
          const isClear = [...near, ...shut].every(
            (other) => !segmentsCross(other, inner) && distanceToSegment(other, pointAlong(gap, 0.5)) > 0.22,
          );
          return isClear && isSwungShut(drawn, pxPerMetre, gap, near);
        });
      if (door) doors.push({ ...door, thickness: wall.thickness });
    }
  return doors;
}
