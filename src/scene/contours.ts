import { type Box, growBox } from '../geometry/box';
import { clipOutline } from '../geometry/polygon';
import type { Vec } from '../geometry/vec';
import { type Allocation, boundsOf, type Plan, pointsById } from '../plan/plan';
import { contourOf, OVERLAY_MARGIN } from '../radio/contour';
import { type Walls, wallsOf } from '../radio/walls';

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
    if (plan.floors) return aps.map(() => new Float64Array());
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

const MOST_KEPT_PER_FLOOR = 2000;

const traced = new WeakMap<
  Plan['rooms'],
  Pick<Plan, 'walls' | 'settings'> & { contours: Map<string, Float64Array> }
>();

/** A building's contours are traced as they are drawn, so that floors which are not on show cost nothing. */
export function contourOnFloor(view: Plan, centre: Vec, range: number): Float64Array {
  const { rooms, walls, settings } = view;
  let known = traced.get(rooms);
  if (known?.walls !== walls || known.settings !== settings || known.contours.size > MOST_KEPT_PER_FLOOR) {
    known = { walls, settings, contours: new Map() };
    traced.set(rooms, known);
  }
  const key = `${centre.x} ${centre.y} ${range}`;
  const contour = known.contours.get(key) ?? contourOf(wallsOf(view), centre, range);
  known.contours.set(key, contour);
  const box = overlayBox(view);
  return box ? clipOutline(contour, box) : new Float64Array();
}
