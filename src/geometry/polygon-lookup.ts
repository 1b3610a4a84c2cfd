import { boxAt, boxContains } from './box';
import { boxOfPolygon, type Polygon, polygonContains } from './polygon';
import { SegmentGrid } from './segment-grid';
import type { Vec } from './vec';

/** Most rows of one polygon that are indexed. */
const STRIPES = 16;

/** A quick test of whether a point lies in any of many polygons. Each is indexed as stripes across its box. */
export function insideAnyOf(polygons: readonly Polygon[]): (p: Vec) => boolean {
  let reach = 0;
  const stripes = polygons.flatMap((polygon) => {
    const { minX, minY, maxX, maxY } = boxOfPolygon(polygon);
    const count = Math.min(STRIPES, Math.ceil((maxY - minY) / 4) || 1);
    const pitch = (maxY - minY) / count;
    reach = Math.max(reach, pitch / 2);
    return Array.from({ length: count }, (_, i) => {
      const y = minY + (i + 0.5) * pitch;
      return { x1: minX, y1: y, x2: maxX, y2: y, polygon };
    });
  });
  const grid = new SegmentGrid(stripes, 0.001);
  return (p) =>
    grid.near(boxAt(p, reach)).some((index) => {
      const { polygon } = stripes[index];
      return boxContains(boxOfPolygon(polygon), p) && polygonContains(polygon, p);
    });
}
