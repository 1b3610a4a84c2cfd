import { distance, type Vec } from '../geometry/vec';
import type { Pixels } from './raster';

/** Clockwise from the top left. */
export type Quad = [Vec, Vec, Vec, Vec];

/** Of the building's longer side. */
const MARGIN = 0.12;
/** A phone's focal length, in diagonals of its picture. */
const FOCAL_LENGTH = 0.75;

/** Whether the corners go round a convex shape, clockwise. */
export const isConvex = (quad: Quad): boolean =>
  quad.every((a, i) => {
    const [b, c] = [quad[(i + 1) % 4], quad[(i + 2) % 4]];
    return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x) > 1;
  });

/** The picture as seen from straight above, with the quad made a rectangle of about its size and a margin round that. */
export function straightened({ width, height, data }: Pixels, [a, b, c, d]: Quad): Pixels {
  // Heckbert's mapping of the unit square on to a quadrilateral.
  const [sumX, sumY] = [a.x - b.x + c.x - d.x, a.y - b.y + c.y - d.y];
  const determinant = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
  const g = (sumX * (d.y - c.y) - (d.x - c.x) * sumY) / determinant;
  const h = ((b.x - c.x) * sumY - sumX * (b.y - c.y)) / determinant;
  const along = { x: b.x * (1 + g) - a.x, y: b.y * (1 + g) - a.y };
  const down = { x: d.x * (1 + h) - a.x, y: d.y * (1 + h) - a.y };
  // A side that runs away from the camera is longer than it looks.
  const focal = FOCAL_LENGTH * Math.hypot(width, height);
  const trueLength = ({ x, y }: Vec, depth: number): number =>
    Math.hypot(x - (depth * width) / 2, y - (depth * height) / 2, depth * focal);
  const shape = trueLength(along, g) / trueLength(down, h);
  const area = ((distance(a, b) + distance(d, c)) * (distance(a, d) + distance(b, c))) / 4;
  const [wide, tall] = [Math.sqrt(area * shape), Math.sqrt(area / shape)];
  const margin = Math.min(
    MARGIN * Math.max(wide, tall),
    (Math.sqrt((wide - tall) ** 2 + 6 * width * height) - wide - tall) / 4,
  );
  const [columns, rows] = [wide, tall].map((side) => Math.ceil(side + 2 * Math.max(0, margin)));
  const to = new Uint8ClampedArray(4 * columns * rows).fill(255);
  for (let row = 0, at = 0; row < rows; row++)
    for (let column = 0; column < columns; column++, at += 4) {
      const [u, v] = [(column - (columns - wide) / 2) / wide, (row - (rows - tall) / 2) / tall];
      const depth = 1 + g * u + h * v;
      // Past the picture's edge, its last pixels go on, so that no new edge is taken for a wall.
      const x = Math.min(width - 1.001, Math.max(0, (a.x + along.x * u + down.x * v) / depth));
      const y = Math.min(height - 1.001, Math.max(0, (a.y + along.y * u + down.y * v) / depth));
      const [from, s, t] = [4 * ((y | 0) * width + (x | 0)), x % 1, y % 1];
      for (let i = from; i < from + 4 && depth > 0; i++)
        to[at + i - from] =
          (data[i] * (1 - s) + data[i + 4] * s) * (1 - t) +
          (data[i + 4 * width] * (1 - s) + data[i + 4 * width + 4] * s) * t;
    }
  return { width: columns, height: rows, data: to };
}
