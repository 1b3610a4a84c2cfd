import { type Contents, isAssumedSocket } from '../../plan/plan';
import { refsOf } from '../../plan/refs';
import type { Edit } from '../document/document';
import { currentFloor, editUnlessRefused, onShownFloor } from '../document/floor';
import { select } from '../view/view';

/** By id, since an edit may also change what it did not add. What is only our guess may be made anew, and never counts. */
function newIn<T extends { id: string }>(
  before: readonly T[],
  after: readonly T[],
  isGuess?: (item: T) => unknown,
): T[] {
  const old = new Set(before.filter((item) => !isGuess?.(item)).map(({ id }) => id));
  return after.filter((item) => !old.has(item.id) && !isGuess?.(item));
}

/** Applies an edit that adds, and returns what it added. A refusal is shown, and returns null. */
export function add(change: Edit): Contents | null {
  const before = currentFloor();
  if (!editUnlessRefused(onShownFloor(change))) return null;
  const { rooms, walls, points } = currentFloor();
  return {
    rooms: newIn(before.rooms, rooms),
    walls: newIn(before.walls, walls, ({ isFacing }) => isFacing),
    points: newIn(before.points, points, (point) => point.spread || isAssumedSocket(point)),
  };
}

export function addAndSelect(change: Edit): void {
  const added = add(change);
  if (added) select(refsOf(added));
}
