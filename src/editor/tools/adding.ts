import { type Contents, isAssumedSocket } from '../../plan/plan';
import { refsOf } from '../../plan/refs';
import type { Edit } from '../document/document';
import { currentFloor, editUnlessRefused, onShownFloor } from '../document/floor';
import { select } from '../view/view';

function newIn<T>(before: readonly T[], after: readonly T[]): T[] {
  const old = new Set(before);
  return after.filter((item) => !old.has(item));
}

/** Applies an edit that adds, and returns what it added. A refusal is shown, and returns null. */
export function add(change: Edit): Contents | null {
  const before = currentFloor();
  if (!editUnlessRefused(onShownFloor(change))) return null;
  const { rooms, walls, points } = currentFloor();
  // Points that were only moved off a new wall are not new. An id that an assumed socket has left may be taken again.
  const known = new Set(before.points.filter((point) => !isAssumedSocket(point)).map(({ id }) => id));
  return {
    rooms: newIn(before.rooms, rooms),
    walls: newIn(before.walls, walls),
    points: newIn(before.points, points).filter((point) => !known.has(point.id) && !isAssumedSocket(point)),
  };
}

export function addAndSelect(change: Edit): void {
  const added = add(change);
  if (added) select(refsOf(added));
}
