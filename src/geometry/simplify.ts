import { distanceToSegment, segmentBetween } from './segment';
import { distance, type Vec } from './vec';

/** Douglas and Peucker's method, which turns the steps along a slanting wall into one edge. */
export function simplified(loop: Vec[], tolerance: number): Vec[] {
  const between = (from: number, to: number): Vec[] => {
    const chord = segmentBetween(loop[from], loop[to % loop.length]);
    let furthest = -1;
    let most = tolerance;
    for (let i = from + 1; i < to; i++) {
      const away = to - from === loop.length ? distance(loop[0], loop[i]) : distanceToSegment(chord, loop[i]);
      if (away > most) [furthest, most] = [i, away];
    }
    return furthest < 0 ? [loop[from]] : [...between(from, furthest), ...between(furthest, to)];
  };
  return between(0, loop.length);
}
