import type { Vec } from './vec';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** Null when there are no points. */
export function boxAround(points: Iterable<Vec>): Box | null {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    if (x < box.minX) box.minX = x;
    if (x > box.maxX) box.maxX = x;
    if (y < box.minY) box.minY = y;
    if (y > box.maxY) box.maxY = y;
  }
  return box.minX <= box.maxX ? box : null;
}

export const growBox = (box: Box, margin: number): Box => ({
  minX: box.minX - margin,
  minY: box.minY - margin,
  maxX: box.maxX + margin,
  maxY: box.maxY + margin,
});

export const boxContains = (box: Box, p: Vec): boolean =>
  p.x >= box.minX && p.x <= box.maxX && p.y >= box.minY && p.y <= box.maxY;

export const boxesOverlap = (a: Box, b: Box): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;

export const boxAt = (p: Vec, radius: number): Box =>
  growBox({ minX: p.x, minY: p.y, maxX: p.x, maxY: p.y }, radius);

export const centreOf = (box: Box): Vec => ({ x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 });

export const widthOf = (box: Box): number => box.maxX - box.minX;

export const heightOf = (box: Box): number => box.maxY - box.minY;

/** Nought for no box. */
export const longerSide = (box: Box | null): number => (box ? Math.max(widthOf(box), heightOf(box)) : 0);

/** About the origin. */
export const scaledBox = ({ minX, minY, maxX, maxY }: Box, factor: number): Box => ({
  minX: minX * factor,
  minY: minY * factor,
  maxX: maxX * factor,
  maxY: maxY * factor,
});

/** Its top left corner and its bottom right. */
export const extremesOf = ({ minX, minY, maxX, maxY }: Box): Vec[] => [
  { x: minX, y: minY },
  { x: maxX, y: maxY },
];
