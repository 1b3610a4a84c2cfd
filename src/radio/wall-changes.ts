import { type Box, growBox } from '../geometry/box';
import { boxOfSegments } from '../geometry/segment';
import { floorViews } from '../plan/floors';
import { holdsRacks, type MaterialSegment, type Plan, sameLevels } from '../plan/plan';
import { segmentsInMm } from './walls';

const sameSegment = (a: MaterialSegment, b: MaterialSegment): boolean =>
  a.x1 === b.x1 && a.y1 === b.y1 && a.x2 === b.x2 && a.y2 === b.y2 && a.material === b.material;

/** A box in mm around every wall that differs between two plans, or null if none does. */
function changedWalls(before: Plan, after: Plan): Box | null {
  if (before.rooms === after.rooms && before.walls === after.walls) return null;
  const old = segmentsInMm(before);
  const now = segmentsInMm(after);
  // With walls added or removed, all between the common start and the common end has changed.
  while (old.length > 0 && now.length > 0 && sameSegment(old[old.length - 1], now[now.length - 1])) {
    old.pop();
    now.pop();
  }
  const first = old.findIndex((segment, i) => i >= now.length || !sameSegment(segment, now[i]));
  const changed =
    old.length === now.length
      ? old.flatMap((segment, i) => (sameSegment(segment, now[i]) ? [] : [segment, now[i]]))
      : [old, now].flatMap((list) => list.slice(first < 0 ? old.length : first));
  const box = boxOfSegments(changed);
  return box && growBox(box, 1);
}

export function lineMeetsBox(ax: number, ay: number, bx: number, by: number, box: Box): boolean {
  if (Math.max(ax, bx) < box.minX || Math.min(ax, bx) > box.maxX) return false;
  if (Math.max(ay, by) < box.minY || Math.min(ay, by) > box.maxY) return false;
  const across = (bx - ax) * (box.minY + box.maxY - 2 * ay) - (by - ay) * (box.minX + box.maxX - 2 * ax);
  return (
    Math.abs(across) <= Math.abs(bx - ax) * (box.maxY - box.minY) + Math.abs(by - ay) * (box.maxX - box.minX)
  );
}

const radioOf = ({ settings, floors, rooms }: Plan): string =>
  JSON.stringify([
    settings.radio,
    Math.max(...settings.ranges),
    floors && rooms.filter((room) => room.void),
    rooms.filter(holdsRacks),
  ]);

/** Where the walls of two plans differ. A line that keeps clear of it is as long in one as in the other. */
export class WallChanges {
  /** Undefined if more than the walls has changed, so that no line can be trusted. */
  static between(before: Plan, now: Plan): WallChanges | undefined {
    if (radioOf(before) !== radioOf(now) || !sameLevels(before.floors, now.floors)) return undefined;
    const oldFloors = floorViews(before);
    return new WallChanges(floorViews(now).map((floor, storey) => changedWalls(oldFloors[storey], floor)));
  }

  /** `boxes` are in mm, by storey. */
  private constructor(readonly boxes: (Box | null)[]) {}

  meet(ax: number, ay: number, bx: number, by: number, aStorey: number, bStorey: number): boolean {
    for (let storey = Math.min(aStorey, bStorey); storey <= Math.max(aStorey, bStorey); storey++) {
      const box = this.boxes[storey];
      if (box && lineMeetsBox(ax, ay, bx, by, box)) return true;
    }
    return false;
  }
}
