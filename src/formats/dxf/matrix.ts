import type { Vec } from '../../geometry/vec';
import type { DxfRecord } from './records';

/** x' = a x + c y + e and y' = b x + d y + f. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const times = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix => [
  a * g + c * h,
  b * g + d * h,
  a * i + c * j,
  b * i + d * j,
  a * k + c * l + e,
  b * k + d * l + f,
];

export const transformed = (points: Vec[], [a, b, c, d, e, f]: Matrix): Vec[] =>
  points.map(({ x, y }) => ({ x: a * x + c * y + e, y: b * x + d * y + f }));

/** The DXF's arbitrary axis algorithm, seen from above. An extrusion of (0, 0, −1) comes out as a mirror. */
export function ownPlane(record: DxfRecord): Matrix {
  const [x, y, z] = [record.number(210), record.number(220), record.number(230, 1)];
  const size = Math.hypot(x, y, z) || 1;
  const axis = Math.abs(x) < size / 64 && Math.abs(y) < size / 64 ? [z, 0, -x] : [-y, x, 0];
  const [ax, ay, az] = axis.map((part) => part / (Math.hypot(...axis) || 1));
  return [ax, ay, (y * az - z * ay) / size, (z * ax - x * az) / size, 0, 0];
}
