import { boxOfSegment, endsOf, pointAlong, projectOnto, segmentBetween } from '../geometry/segment';
import { OPEN } from '../plan/materials';
import type { MaterialSegment, Plan } from '../plan/plan';
import { COINCIDE_MM, wallsOf } from './walls';

/** The walls that count, in metres, with none lying on another: for programs that would add up a door and its wall. */
export function effectiveWalls(plan: Plan): MaterialSegment[] {
  const walls = wallsOf(plan);
  return walls.segments.flatMap((wall, index) => {
    if (wall.material === OPEN) return [];
    const hidden = walls.grid
      .near(boxOfSegment(wall, COINCIDE_MM))
      .filter((other) => other > index && walls.coincide(index, other))
      .map((other) =>
        endsOf(walls.segments[other])
          .map((end) => projectOnto(wall, end))
          .sort((a, b) => a - b),
      )
      .sort(([a], [b]) => a - b);
    const pieces: MaterialSegment[] = [];
    let from = 0;
    for (const [start, end] of [...hidden, [1, 1]]) {
      const to = Math.min(1, start);
      const [a, b] = [from, to]
        .map((t) => pointAlong(wall, t))
        .map(({ x, y }) => ({ x: x / 1000, y: y / 1000 }));
      if ((to - from) * walls.length[index] >= 1)
        pieces.push({ ...segmentBetween(a, b), material: wall.material });
      from = Math.max(from, end);
    }
    return pieces;
  });
}
