import { addedBy } from '../../plan/edits/add';
import { InputError } from '../../plan/input-error';
import type { Contents } from '../../plan/plan';
import { refsOf } from '../../plan/refs';
import type { Edit } from '../document/document';
import { currentFloor, editShownFloor } from '../document/floor';
import { notify } from '../view/notices';
import { select } from '../view/view';

/** Applies an edit that appends, and returns what it added. A refusal is shown, and returns null. */
export function add(change: Edit): Contents | null {
  const before = currentFloor();
  try {
    editShownFloor(change);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify('error', error.message);
    return null;
  }
  return addedBy(before, currentFloor());
}

export function addAndSelect(change: Edit): void {
  const added = add(change);
  if (added) select(refsOf(added));
}
