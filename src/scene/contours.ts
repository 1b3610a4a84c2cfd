import { type Box, boxAround, growBox } from '../geometry/box';
import { boxOfPolygon, clipOutline } from '../geometry/polygon';
import { endsOf } from '../geometry/segment';
import type { Vec } from '../geometry/vec';
import { mainBoundsOf } from '../plan/extent';
import { type Allocation, type Plan, pointsById } from '../plan/plan';
import { contourOf, OVERLAY_MARGIN } from '../radio/contour';
import { lineMeetsBox } from '../radio/wall-changes';
import { wallsOf } from '../radio/walls';

const boxes = new WeakMap<Plan, Box | null>();

export function overlayBox(plan: Plan): Box | null {
  if (!boxes.has(plan)) {
    const bounds = mainBoundsOf(plan);
    boxes.set(plan, bounds && growBox(bounds, OVERLAY_MARGIN));
  }
  return boxes.get(plan) ?? null;
}

/** Metres round a changed wall within which a contour that ends on it may have moved. */
const SLACK = 0.1;

/** Round each room and wall that differs, as it was and as it is. Undefined if more has changed than their shapes. */
function changedBoxes(before: Plan, now: Plan): Box[] | undefined {
  if (before.settings.radio !== now.settings.radio) return undefined;
  if (before.rooms.length !== now.rooms.length || before.walls.length !== now.walls.length) return undefined;
  const differing = <T>(old: T[], fresh: T[]): T[] =>
    fresh.flatMap((each, i) => (each === old[i] ? [] : [old[i], each]));
  return [
    ...differing(before.rooms, now.rooms).map(({ polygon }) => boxOfPolygon(polygon)),
    ...differing(before.walls, now.walls).flatMap((wall) => boxAround(endsOf(wall)) ?? []),
  ].map((box) => growBox(box, SLACK));
}

/** Only the walls within a contour shape it. A box is within it if its edge meets the box, or runs round it. */
function touches(contour: Float64Array, box: Box): boolean {
  let isRound = false;
  for (let i = 0, last = contour.length - 2; i < contour.length; last = i, i += 2) {
    const [ax, ay, bx, by] = [contour[last], contour[last + 1], contour[i], contour[i + 1]];
    if (lineMeetsBox(ax, ay, bx, by, box)) return true;
    if (ay > box.minY !== by > box.minY && box.minX < ax + ((box.minY - ay) / (by - ay)) * (bx - ax))
      isRound = !isRound;
  }
  return isRound || contour.length === 0;
}

export const noContours = ({ aps }: Allocation): Float64Array[] => aps.map(() => new Float64Array());

/** Keeps the last allocation's contours, since most of them serve the next one too. */
export class ContourCache {
  private plan?: Plan;
  private known = new Map<string, Float64Array>();

  /** One outline for each AP, in order. */
  contoursOf(plan: Plan, allocation: Allocation): Float64Array[] {
    if (plan.floors) return noContours(allocation);
    const walls = wallsOf(plan);
    const { known } = this;
    const changed = this.plan && changedBoxes(this.plan, plan);
    const box = overlayBox(plan);
    this.plan = plan;
    this.known = new Map();
    return allocation.aps.map(({ point, range }) => {
      const centre = pointsById(plan).get(point);
      if (!centre || !box) return new Float64Array();
      const key = `${centre.x} ${centre.y} ${range}`;
      const last = known.get(key);
      const stands = last && changed && !changed.some((each) => touches(last, each));
      const contour = stands ? last : contourOf(walls, centre, range);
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
