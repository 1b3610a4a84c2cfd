import type { Box } from '../../geometry/box';
import { lengthOf, pointAlong, type Segment } from '../../geometry/segment';
import type { Raster } from '../../trace/raster';

/** The page as a mask, with `factor` of its pixels to one of the page's. */
export function drawn(lines: readonly Segment[], page: Box, factor: number): Raster {
  const [width, height] = [page.maxX, page.maxY].map((side) => Math.ceil(side * factor) + 1);
  const data = new Uint8Array(width * height);
  for (const line of lines) {
    const steps = Math.ceil(2 * lengthOf(line) * factor);
    for (let step = 0; step <= steps; step++) {
      const { x, y } = pointAlong(line, step / steps);
      data[Math.floor(y * factor) * width + Math.floor(x * factor)] = 1;
    }
  }
  return { width, height, data };
}
