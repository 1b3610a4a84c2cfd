import type { Segment } from './segment';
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
