import { type Box, growBox } from '../geometry/box';
import { clipOutline } from '../geometry/polygon';
import { type Allocation, boundsOf, type Plan, pointsById } from '../plan/plan';
import { contourOf } from '../radio/contour';
import { type Walls, wallsOf } from '../radio/walls';

/** Metres of coverage drawn beyond the building; further out it would only clutter the picture. */
export const OVERLAY_MARGIN = 1.5;

const boxes = new WeakMap<Plan, Box | null>();

export function overlayBox(plan: Plan): Box | null {
  if (!boxes.has(plan)) {
    const bounds = boundsOf(plan);
    boxes.set(plan, bounds && growBox(bounds, OVERLAY_MARGIN));
  }
  return boxes.get(plan) ?? null;
}

/** Keeps the last allocation's contours, since most of them serve the next one too. */
export class ContourCache {
  private walls?: Walls;
  private known = new Map<string, Float64Array>();

  /** One outline for each AP, in order. */
  contoursOf(plan: Plan, { aps }: Allocation): Float64Array[] {
    const walls = wallsOf(plan);
    const known = walls === this.walls ? this.known : new Map<string, Float64Array>();
    const box = overlayBox(plan);
    this.walls = walls;
    this.known = new Map();
    return aps.map(({ point, range }) => {
      const centre = pointsById(plan).get(point);
      if (!centre || !box) return new Float64Array();
      const key = `${centre.x} ${centre.y} ${range}`;
      const contour = known.get(key) ?? contourOf(walls, centre, range);
      this.known.set(key, contour);
      return clipOutline(contour, box);
    });
  }
}
