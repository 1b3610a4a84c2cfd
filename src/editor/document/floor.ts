import { editFloor } from '../../plan/edits/floors';
import { floorOf, floorView, storeyOf } from '../../plan/floors';
import { InputError } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { notify } from '../view/notices';
import { useView } from '../view/view';
import { cancelGesture, currentPlan, type Edit, edit, previewGesture } from './document';

/** The floor on show, as a plan of its own. */
export const currentFloor = (): Plan => floorView(currentPlan(), useView.getState().floor);

export const currentStorey = (): number => storeyOf(currentPlan(), useView.getState());

/** Undefined on the first floor. */
export function floorBelow(): Plan | undefined {
  const below = currentPlan().floors?.[currentStorey() - 1];
  return below && floorView(currentPlan(), below.id);
}

/** Does nothing if that floor is on show already. */
export function showFloor(id: string | undefined, isFloorNew = false): void {
  if (isFloorNew !== (useView.getState().isFloorNew ?? false)) useView.setState({ isFloorNew });
  const plan = currentPlan();
  const floor = floorOf(plan, { floor: id })?.id;
  const shown = useView.getState().floor;
  if (floor === (shown ?? plan.floors?.[0].id)) return;
  cancelGesture();
  useView.setState({ floor, selection: new Set(), hovered: null, menuAt: null, draft: {} });
}

/** Makes an edit of the whole plan from an edit of the floor on show. */
export const onShownFloor =
  (change: Edit): Edit =>
  (plan): Plan =>
    editFloor(plan, useView.getState().floor, change);

/** Shows a refusal instead of throwing it. Returns whether there was none. */
export function editUnlessRefused(change: Edit): boolean {
  try {
    edit(change);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify('error', error.message);
    return false;
  }
}

/** The same, but returns whether the plan changed. */
export function tryEdit(change: Edit): boolean {
  const before = currentPlan();
  return editUnlessRefused(change) && currentPlan() !== before;
}

export const editShownFloor = (change: Edit): void => edit(onShownFloor(change));

export const previewOnShownFloor = (change: Edit): void => previewGesture(onShownFloor(change));
