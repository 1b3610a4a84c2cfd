import { canCopyPicture, duplicateFloor, removeFloor, reorderFloor } from '../../plan/edits/floor-list';
import { addFloor } from '../../plan/edits/floors';
import { floorCountOf, floorOf } from '../../plan/floors';
import { type Floor, labelOf } from '../../plan/plan';
import { counted } from '../../plan/words';
import { currentPlan, edit, undo } from '../document/document';
import { currentStorey, showFloor, tryEdit } from '../document/floor';
import { showingTheChange } from '../document/floor-history';
import { notify } from '../view/notices';
import { select, showDialog, useView } from '../view/view';
import type { Action } from './action';

const shown = (): Floor | undefined => floorOf(currentPlan(), useView.getState());
const neighbour = (step: number): Floor | undefined => currentPlan().floors?.[currentStorey() + step];

const goAction = (label: string, key: string, step: 1 | -1): Action => ({
  label,
  shortcuts: [key],
  enabled: () => neighbour(step) !== undefined,
  perform: () => showFloor((neighbour(step) ?? shown())?.id),
});

const reorderAction = (label: string, step: 1 | -1): Action => ({
  label,
  enabled: () => neighbour(step) !== undefined,
  perform: () => {
    const floor = shown();
    if (floor) edit((plan) => reorderFloor(plan, floor.id, step));
  },
});

function removeShownFloor(): void {
  const floor = shown();
  if (!floor) return;
  edit((plan) => removeFloor(plan, floor.id));
  select([]);
  const left = currentPlan();
  notify('info', `Deleted "${labelOf(floor)}".`, {
    label: 'Undo',
    perform: () =>
      currentPlan() === left
        ? showingTheChange(undo)
        : notify('info', 'The plan has changed since. Undo those changes first, and then this one.'),
  });
}

export function duplicateShownFloor(count: number, withGateways: boolean): void {
  const id = shown()?.id;
  const keepsPicture = canCopyPicture(currentPlan(), id, count);
  if (!tryEdit((plan) => duplicateFloor(plan, id, count, withGateways))) return;
  showDialog(null);
  showFloor(neighbour(1)?.id, true);
  const note = keepsPicture ? '' : ' The picture is too large to store that often, so it was not copied.';
  notify('info', `Added ${counted(count, 'floor')}.${note}`);
}

export const buildingActions = {
  floorAbove: goAction('Go up a floor', 'PageUp', 1),
  floorBelow: goAction('Go down a floor', 'PageDown', -1),
  addFloor: {
    label: 'Add a floor',
    perform: () => {
      if (tryEdit(addFloor)) showFloor(currentPlan().floors?.at(-1)?.id, true);
    },
  },
  duplicateFloor: { label: 'Duplicate this floor…', perform: () => showDialog('duplicateFloor') },
  raiseFloor: reorderAction('Swap with the floor above', 1),
  lowerFloor: reorderAction('Swap with the floor below', -1),
  removeFloor: {
    label: 'Delete this floor',
    isOnce: true,
    enabled: () => floorCountOf(currentPlan()) > 1,
    perform: removeShownFloor,
  },
} satisfies Record<string, Action>;
