import type { Segment } from '../../geometry/segment';

/** The `d` of an SVG path. Of more than `most` lines, an even sample. */
export function pathOf(lines: readonly Segment[], most = lines.length): string {
  const stride = Math.ceil(lines.length / most);
  return lines
    .flatMap(({ x1, y1, x2, y2 }, i) => (i % stride === 0 ? `M${x1} ${y1}L${x2} ${y2}` : []))
    .join('');
}
