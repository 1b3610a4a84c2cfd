import { boxesOverlap } from '../../geometry/box';
import { boxOfPolygon, type Polygon } from '../../geometry/polygon';
import { visibleBox } from '../../scene/camera';
import { type Surface, tracePolygon } from '../surface';

export function outlinesInView({ camera }: Surface, outlines: Polygon[]): Polygon[] {
  const view = visibleBox(camera, 4);
  return outlines.filter((outline) => boxesOverlap(view, boxOfPolygon(outline)));
}

/** Starts a path round a region. */
export function traceOutlines(surface: Surface, outlines: Polygon[]): void {
  surface.pen.beginPath();
  for (const outline of outlinesInView(surface, outlines)) tracePolygon(surface, outline);
}
