import type { Box } from './box';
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
export const lengthOf = (s: Segment): number => Math.sqrt((s.x2 - s.x1) ** 2 + (s.y2 - s.y1) ** 2);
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

/** Where the two lines meet, as a share of the way along each segment; null if they are parallel. */
export function meetingOf(a: Segment, b: Segment): [alongA: number, alongB: number] | null {
  const cross = (a.x2 - a.x1) * (b.y2 - b.y1) - (a.y2 - a.y1) * (b.x2 - b.x1);
  if (Math.abs(cross) <= 1e-9 * lengthOf(a) * lengthOf(b)) return null;
  return [sideOf(b, startOf(a)) / cross, -sideOf(a, startOf(b)) / cross];
}

/** The sine of the angle between the two lines, from 0 to 1. */
export const sineBetween = (a: Segment, b: Segment): number =>
  Math.abs((a.x2 - a.x1) * (b.y2 - b.y1) - (a.y2 - a.y1) * (b.x2 - b.x1)) / (lengthOf(a) * lengthOf(b));

export const boxOfSegment = ({ x1, y1, x2, y2 }: Segment, margin = 0): Box => ({
  minX: Math.min(x1, x2) - margin,
  minY: Math.min(y1, y2) - margin,
  maxX: Math.max(x1, x2) + margin,
  maxY: Math.max(y1, y2) + margin,
});

export const endsOf = (s: Segment): [Vec, Vec] => [startOf(s), endOf(s)];

export function boxOfSegments(segments: readonly Segment[]): Box | null {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x1, y1, x2, y2 } of segments) {
    box.minX = Math.min(box.minX, x1, x2);
    box.minY = Math.min(box.minY, y1, y2);
    box.maxX = Math.max(box.maxX, x1, x2);
    box.maxY = Math.max(box.maxY, y1, y2);
  }
  return segments.length > 0 ? box : null;
}

/** The part of the segment that is within the box. */
export function clipSegment<T extends Segment>(s: T, box: Box): T | null {
  let from = 0;
  let to = 1;
  for (const [start, change, least, most] of [
    [s.x1, s.x2 - s.x1, box.minX, box.maxX],
    [s.y1, s.y2 - s.y1, box.minY, box.maxY],
  ]) {
    if (change === 0 && (start < least || start > most)) return null;
    if (change === 0) continue;
    from = Math.max(from, Math.min((least - start) / change, (most - start) / change));
    to = Math.min(to, Math.max((least - start) / change, (most - start) / change));
  }
  if (from >= to) return null;
  return from === 0 && to === 1 ? s : { ...s, ...segmentBetween(pointAlong(s, from), pointAlong(s, to)) };
}

export const totalLength = (segments: readonly Segment[]): number =>
  segments.reduce((sum, segment) => sum + lengthOf(segment), 0);

/** Equal for segments with the same ends in the same order. */
export const segmentKey = ({ x1, y1, x2, y2 }: Segment): string => `${x1} ${y1} ${x2} ${y2}`;

/** What is left of a segment beside `covers`, which lie along its line. */
export function uncoveredPieces(s: Segment, covers: readonly Segment[], shortest: number): Segment[] {
  const hidden = covers
    .map((cover) =>
      endsOf(cover)
        .map((end) => projectOnto(s, end))
        .sort((a, b) => a - b),
    )
    .sort(([a], [b]) => a - b);
  const pieces: Segment[] = [];
  let from = 0;
  for (const [start, end] of [...hidden, [1, 1]]) {
    const to = Math.min(1, start);
    if ((to - from) * lengthOf(s) >= shortest)
      pieces.push(segmentBetween(pointAlong(s, from), pointAlong(s, to)));
    from = Math.max(from, end);
  }
  return pieces;
}

/** About the origin. */
export const scaledSegment = <T extends Segment>(s: T, by: number): T => ({
  ...s,
  x1: s.x1 * by,
  y1: s.y1 * by,
  x2: s.x2 * by,
  y2: s.y2 * by,
});

/** The stretches of a segment along which a test holds. It is tried at about every `stride`. */
export function stretchesWhere(segment: Segment, stride: number, holds: (at: Vec) => boolean): Segment[] {
  const steps = Math.ceil(lengthOf(segment) / stride);
  const stretches: Segment[] = [];
  for (let step = 0, from = 0; step <= steps; step++) {
    if (step < steps && holds(pointAlong(segment, (step + 0.5) / steps))) continue;
    if (step > from)
      stretches.push(segmentBetween(pointAlong(segment, from / steps), pointAlong(segment, step / steps)));
    from = step + 1;
  }
  return stretches;
}
