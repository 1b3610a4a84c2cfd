import { clamp, distance, lerp, type Vec } from './vec';

export interface Segment {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export const segmentBetween = (a: Vec, b: Vec): Segment => ({ x1: a.x, y1: a.y, x2: b.x, y2: b.y });
export const startOf = (s: Segment): Vec => ({ x: s.x1, y: s.y1 });
export const endOf = (s: Segment): Vec => ({ x: s.x2, y: s.y2 });
export const lengthOf = (s: Segment): number => Math.hypot(s.x2 - s.x1, s.y2 - s.y1);
export const pointAlong = (s: Segment, t: number): Vec => lerp(startOf(s), endOf(s), t);

/** Where `p` falls along the segment's line: 0 at its start, 1 at its end. */
export function projectOnto(s: Segment, p: Vec): number {
  const dx = s.x2 - s.x1;
  const dy = s.y2 - s.y1;
  return ((p.x - s.x1) * dx + (p.y - s.y1) * dy) / (dx * dx + dy * dy || 1);
}

export const closestOnSegment = (s: Segment, p: Vec): Vec => pointAlong(s, clamp(projectOnto(s, p), 0, 1));
export const distanceToSegment = (s: Segment, p: Vec): number => distance(p, closestOnSegment(s, p));

/** Positive when `p` is to the right of the segment, as drawn on screen; zero on its line. */
export const sideOf = (s: Segment, p: Vec): number =>
  (s.x2 - s.x1) * (p.y - s.y1) - (s.y2 - s.y1) * (p.x - s.x1);

/** The unit vector at right angles to the segment, on its positive side. */
export function normalOf(s: Segment): Vec {
  const length = lengthOf(s) || 1;
  return { x: (s.y1 - s.y2) / length, y: (s.x2 - s.x1) / length };
}

/** Touching does not count. */
export const segmentsCross = (a: Segment, b: Segment): boolean =>
  sideOf(a, startOf(b)) * sideOf(a, endOf(b)) < 0 && sideOf(b, startOf(a)) * sideOf(b, endOf(a)) < 0;

export const liesOn = (part: Segment, whole: Segment, tolerance: number): boolean =>
  distanceToSegment(whole, startOf(part)) <= tolerance && distanceToSegment(whole, endOf(part)) <= tolerance;

/** The piece of the segment with this length that is as nearly centred on `t` as fits. */
export function pieceOf(s: Segment, t: number, length: number): Segment {
  const half = Math.min(0.5, length / (2 * lengthOf(s)));
  const centre = clamp(t, half, 1 - half);
  return segmentBetween(pointAlong(s, centre - half), pointAlong(s, centre + half));
}
