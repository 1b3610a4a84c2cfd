import { activeLayoutOf, type Plan } from '../../plan/plan';
import { currentPlan, useDocument } from '../document/document';
import { takeLabels } from '../document/numbering';
import { notify } from '../view/notices';
import { restore } from '../workers/allocator';
import { currentResult, useResult } from '../workers/result';
import { flush, reportStorageProblem, type Slot, tabs, useSaving } from './autosave';
import { openId, parseStored, showPlan } from './plans';
import { readPlan, readSummary, type Stored } from './store';

function tellOfDeletion(slot: Slot): void {
  slot.isDeleted = true;
  notify('error', `"${slot.wanted.name}" was deleted in another tab. Any change here brings it back.`, {
    label: 'Keep it',
    perform: () => {
      slot.saved = null;
      void flush(slot);
    },
  });
}

/** A search starts from the layout before it, so two tabs need not find the same one. The stored one is the answer. */
function takeAnswer(slot: Slot, { plan, partial }: Stored): void {
  const { allocation, apLabels } = plan as Plan;
  const outcome = allocation ? { allocation, faults: [] } : partial;
  const { task } = useResult.getState();
  if (!outcome || activeLayoutOf(currentPlan()) || (task && !slot.yields)) return;
  if (!task && JSON.stringify(outcome.allocation.aps) === JSON.stringify(currentResult()?.allocation.aps))
    return;
  if (apLabels) takeLabels(apLabels);
  void restore(outcome);
  // Only once that has begun, or the answer that is going would look unsaved, and be written over this one.
  Object.assign(slot, { savedAllocation: outcome.allocation, yields: false });
}

async function catchUp(): Promise<void> {
  const { slot } = useSaving.getState();
  const isIdle = (): boolean =>
    slot === useSaving.getState().slot &&
    slot?.saved === currentPlan() &&
    !useDocument.getState().gestureStart;
  if (!slot || document.hidden || !isIdle()) return;
  const { savedAllocation } = slot;
  const [stored, summary] = await Promise.all([readPlan(slot.id), readSummary(slot.id)]);
  if (!isIdle()) return;
  if (!stored || summary?.deletedAt) {
    if (!slot.untouched && !slot.isDeleted) tellOfDeletion(slot);
  } else if (stored.revision === slot.revision) {
    // An answer that this tab has written meanwhile is newer than what was read.
    if (slot.savedAllocation === savedAllocation) takeAnswer(slot, stored);
  } else if (stored.revision > slot.revision) {
    const plan = parseStored(currentPlan(), stored);
    if (!plan) return;
    showPlan(plan, { ...stored, id: slot.id, untouched: false });
    notify('info', 'This plan was changed in another tab, and now shows those changes.');
  }
}

/** A tab takes over what another has saved when the user comes to it. Edits made in both are kept apart by the autosave. */
export function followOtherTabs(): void {
  tabs.addEventListener('message', ({ data }) => data === openId() && catchUp().catch(reportStorageProblem));
  document.addEventListener('visibilitychange', () => catchUp().catch(reportStorageProblem));
}
