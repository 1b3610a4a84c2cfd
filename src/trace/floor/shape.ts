import { type Polygon, polygonContains } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';

export interface FloorShape {
  /** Of each building, the largest first. */
  outlines: Polygon[];
  /** Parts within them that the user took away, such as a courtyard. */
  holes: Polygon[];
}

export const holdsFloorAt = ({ outlines, holes }: FloorShape, at: Vec): boolean =>
  outlines.some((outline) => polygonContains(outline, at)) &&
  !holes.some((hole) => polygonContains(hole, at));
