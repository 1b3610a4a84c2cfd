import type { Polygon } from '../../geometry/polygon';
import { areaOf, convexHull, straightenedOf } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import { clamp, roundVec } from '../../geometry/vec';

/** Metres between lines of one flight of stairs. */
const CELL = 0.5;
/** Square metres. Less is a step or an arrow, and more is not one staircase. */
const AREA = { least: 1.2, most: 50 };
const NARROWEST = 0.55;

/** The outline of each staircase, from points along the lines of all of them. */
export function stairOutlines(points: readonly Vec[]): Polygon[] {
  const cells = new Map<string, Vec[]>();
  const keyOf = ({ x, y }: Vec, dx = 0, dy = 0): string =>
    `${Math.floor(x / CELL) + dx} ${Math.floor(y / CELL) + dy}`;
  for (const point of points) if (!cells.get(keyOf(point))?.push(point)) cells.set(keyOf(point), [point]);
  const outlines: Polygon[] = [];
  for (const [key, first] of cells) {
    cells.delete(key);
    const flight = [first];
    for (const [member] of flight)
      for (const dx of [-1, 0, 1])
        for (const dy of [-1, 0, 1]) {
          const next = cells.get(keyOf(member, dx, dy));
          if (next && cells.delete(keyOf(member, dx, dy))) flight.push(next);
        }
    outlines.push(convexHull(flight.flat().map(roundVec)));
  }
  return outlines.filter(
    (outline) =>
      areaOf(outline) >= AREA.least &&
      areaOf(outline) <= AREA.most &&
      straightenedOf(outline).width >= NARROWEST,
  );
}

const MOST_STEPS = 40;

/** Where to sample a line of this length, so that it holds together: just inside its ends, and between. */
export function sharesAlong(metres: number): number[] {
  const steps = clamp(Math.ceil(metres / CELL), 1, MOST_STEPS);
  return Array.from({ length: steps + 1 }, (_, i) => 0.02 + (0.96 * i) / steps);
}
