import { boxOfSegment, uncoveredPieces } from '../geometry/segment';
import { OPEN } from '../plan/catalogues/materials';
import type { MaterialSegment, Plan } from '../plan/plan';
import { COINCIDE_MM, wallsOf } from './walls';

/** The walls that count, in metres, with none lying on another: for programs that would add up a door and its wall. */
export function effectiveWalls(plan: Plan): MaterialSegment[] {
  const walls = wallsOf(plan);
  return walls.segments.flatMap((wall, index) => {
    if (wall.material === OPEN) return [];
    const covers = walls.grid
      .near(boxOfSegment(wall, COINCIDE_MM))
      .filter((other) => other > index && walls.coincide(index, other))
      .map((other) => walls.segments[other]);
    return uncoveredPieces(wall, covers, 1).map(({ x1, y1, x2, y2 }) => ({
      x1: x1 / 1000,
      y1: y1 / 1000,
      x2: x2 / 1000,
      y2: y2 / 1000,
      material: wall.material,
    }));
  });
}
