import type { Vec } from '../../geometry/vec';
import { addedBy } from '../../plan/edits/add';
import { addLayout } from '../../plan/edits/layouts';
import { changeSockets, goesWithItsAp, moveAssumedAp, takeApOff } from '../../plan/edits/place-aps';
import { moveContents } from '../../plan/edits/transform';
import { activeLayoutOf, isAssumedSocket, type ManualAp, type PlanPoint } from '../../plan/plan';
import { countOf, refsOf, withCarried } from '../../plan/refs';
import { notify } from '../view/notices';
import { select, selected } from '../view/view';
import { useResult } from '../workers/result';
import { currentPlan, type Edit, edit } from './document';
import { currentFloor } from './floor';

export const shownAps = (): ManualAp[] => useResult.getState().result?.allocation.aps ?? [];

export const startLayout = (name: string, aps: ManualAp[]): void =>
  edit((plan) => addLayout(plan, name, aps));

export function removePlacedAp(socket: PlanPoint): void {
  const plan = currentPlan();
  if (goesWithItsAp(plan, socket)) select([]);
  else if (!activeLayoutOf(plan))
    notify('info', 'Unpinned. The socket is still there, so the automatic layout may still use it.');
  edit((now) => takeApOff(now, socket));
}

/**
 * How to move what is selected now: `apply` is given an edit of the floor on show. An assumed socket that is moved
 * on its own becomes the user's, and keeps its AP.
 */
export function selectionMover(apply: (change: Edit) => void, contents = selected()): (by: Vec) => void {
  const start = currentFloor();
  const moving = withCarried(start, contents);
  const guess = countOf(contents) === 1 ? contents.points.find(isAssumedSocket) : undefined;
  if (guess && shownAps().some(({ point }) => point === guess.id))
    return (by) => {
      apply((plan) => moveAssumedAp(plan, guess, by));
      if (guess.hosts !== undefined) select(refsOf(addedBy(start, currentFloor())));
    };
  const confirmed = guess && guess.hosts === undefined ? [guess] : [];
  return (by) => apply((plan) => changeSockets(moveContents(plan, moving, by), confirmed));
}
