import { type Box, boxAround } from './box';
import {
  distanceToSegment,
  type Segment,
  segmentBetween,
  segmentsCross,
  sideOf,
  totalLength,
} from './segment';
import type { Vec } from './vec';

export type Corner = [x: number, y: number];
export type Polygon = readonly Corner[];

export const cornersOf = (polygon: Polygon): Vec[] => polygon.map(([x, y]) => ({ x, y }));

export function edgesOf(polygon: Polygon): Segment[] {
  return polygon.map(([x1, y1], i) => {
    const [x2, y2] = polygon[(i + 1) % polygon.length];
    return { x1, y1, x2, y2 };
  });
}

/** Positive when the corners run clockwise on screen. */
export const signedArea = (polygon: Polygon): number =>
  edgesOf(polygon).reduce((sum, e) => sum + e.x1 * e.y2 - e.x2 * e.y1, 0) / 2;

export function polygonContains(polygon: Polygon, p: Vec): boolean {
  let inside = false;
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const [ax, ay] = polygon[i];
    const [bx, by] = polygon[j];
    if (ay > p.y !== by > p.y && p.x < ax + ((p.y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
  }
  return inside;
}

export const rectangleBetween = (a: Vec, b: Vec): Corner[] => [
  [Math.min(a.x, b.x), Math.min(a.y, b.y)],
  [Math.max(a.x, b.x), Math.min(a.y, b.y)],
  [Math.max(a.x, b.x), Math.max(a.y, b.y)],
  [Math.min(a.x, b.x), Math.max(a.y, b.y)],
];

export const isUprightRectangle = (polygon: Polygon): boolean =>
  polygon.length === 4 && edgesOf(polygon).every((e) => e.x1 === e.x2 || e.y1 === e.y2);

export const areaOf = (polygon: Polygon): number => Math.abs(signedArea(polygon));

const boxes = new WeakMap<Polygon, Box>();

export function boxOfPolygon(polygon: Polygon): Box {
  const box = boxes.get(polygon) ?? boxAround(cornersOf(polygon)) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  boxes.set(polygon, box);
  return box;
}

export const distanceToOutline = (polygon: Polygon, p: Vec): number =>
  edgesOf(polygon).reduce((least, edge) => Math.min(least, distanceToSegment(edge, p)), Infinity);

export function crossesItself(polygon: Polygon): boolean {
  const edges = edgesOf(polygon);
  return edges.some((edge, i) => edges.slice(i + 2).some((other) => segmentsCross(edge, other)));
}

/** The part of an outline, given as x, y pairs, that lies within the box. */
export function clipOutline(outline: ArrayLike<number>, box: Box): Float64Array {
  let kept = Array.from(outline);
  const sides = [
    [0, box.minX, 1],
    [0, box.maxX, -1],
    [1, box.minY, 1],
    [1, box.maxY, -1],
  ];
  for (const [axis, limit, sign] of sides) {
    const from = kept;
    kept = [];
    for (let i = 0, j = from.length - 2; i < from.length; j = i, i += 2) {
      const before = (from[j + axis] - limit) * sign;
      const after = (from[i + axis] - limit) * sign;
      const t = before / (before - after);
      if (before < 0 !== after < 0)
        kept.push(from[j] + (from[i] - from[j]) * t, from[j + 1] + (from[i + 1] - from[j + 1]) * t);
      if (after >= 0) kept.push(from[i], from[i + 1]);
    }
  }
  return Float64Array.from(kept);
}

export function convexHull(points: readonly Vec[]): Corner[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  const half = (run: Vec[]): Vec[] => {
    const chain: Vec[] = [];
    for (const p of run) {
      while (
        chain.length > 1 &&
        sideOf(segmentBetween(chain[chain.length - 2], chain[chain.length - 1]), p) <= 0
      )
        chain.pop();
      chain.push(p);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())].map(({ x, y }) => [x, y]);
}

export const perimeterOf = (polygon: Polygon): number => totalLength(edgesOf(polygon));

/** The rectangle that has the same area and perimeter, so that a bent corridor is as narrow as a straight one. */
export function straightenedOf(polygon: Polygon): { width: number; length: number } {
  const half = perimeterOf(polygon) / 2;
  const width = (half - Math.sqrt(Math.max(0, half * half - 4 * areaOf(polygon)))) / 2;
  return { width, length: half - width };
}

/** A place well inside: the middle of the widest stretch along a few lines across it. */
export function innerPointOf(polygon: Polygon): Vec {
  const { minY, maxY } = boxOfPolygon(polygon);
  const stretches = [0.2503, 0.5003, 0.7503].flatMap((share) => {
    const y = minY + share * (maxY - minY);
    const xs = edgesOf(polygon)
      .filter(({ y1, y2 }) => y1 > y !== y2 > y)
      .map(({ x1, y1, x2, y2 }) => x1 + ((y - y1) / (y2 - y1)) * (x2 - x1))
      .sort((a, b) => a - b);
    return xs.flatMap((x, i) => (i % 2 ? [{ x: (x + xs[i - 1]) / 2, y, width: x - xs[i - 1] }] : []));
  });
  const { x, y } = stretches.sort((a, b) => b.width - a.width)[0] ?? cornersOf(polygon)[0];
  return { x, y };
}

export const totalArea = (polygons: readonly Polygon[]): number =>
  polygons.reduce((sum, polygon) => sum + areaOf(polygon), 0);

/** Zero inside it. */
export const gapTo = (outline: Polygon, at: Vec): number =>
  polygonContains(outline, at) ? 0 : distanceToOutline(outline, at);

export const isNearAny = (outlines: readonly Polygon[], at: Vec, reach: number): boolean =>
  outlines.some((outline) => gapTo(outline, at) <= reach);
