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
