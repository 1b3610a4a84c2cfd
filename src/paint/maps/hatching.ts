import { lerp, type Vec } from '../../geometry/vec';
import type { Pen } from '../surface';

/**
 * Starts a path of diagonal lines inside the outlines, which are in pixels, as far as x + y = `extent`.
 * They are cut here because the vector pens cannot clip.
 */
export function traceHatching(pen: Pen, outlines: Vec[][], extent: number, spacingPx: number): void {
  const lines = new Map<number, Vec[]>();
  for (const outline of outlines)
    outline.forEach((a, i) => {
      const b = outline[(i + 1) % outline.length];
      const [from, to] = [(a.x + a.y) / spacingPx, (b.x + b.y) / spacingPx];
      const end = Math.min(Math.max(from, to), extent / spacingPx);
      for (let line = Math.max(0, Math.ceil(Math.min(from, to))); line < end; line++) {
        if (!lines.has(line)) lines.set(line, []);
        lines.get(line)?.push(lerp(a, b, (line - from) / (to - from)));
      }
    });
  pen.beginPath();
  for (const crossings of lines.values())
    for (const [i, { x, y }] of crossings.sort((a, b) => a.x - b.x).entries())
      if (i % 2 === 0) pen.moveTo(x, y);
      else pen.lineTo(x, y);
}
