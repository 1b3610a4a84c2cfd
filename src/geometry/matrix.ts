import type { Vec } from './vec';

/** a, b, c, d, e, f, as PDF and SVG write them: x' = a x + c y + e and y' = b x + d y + f. */
export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Applies the second first. */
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

export const stretchOf = ([a, b, c, d]: Matrix): number => Math.sqrt(Math.abs(a * d - b * c));
