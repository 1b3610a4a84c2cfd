import { create } from 'zustand';
import { nextTask } from '../../base/slices';
import { messageOf } from '../../plan/input-error';
import { type Allocation, isBlank, isLarge, type Plan } from '../../plan/plan';
import { storedForm } from '../../plan/versions';
import { currentPlan, edit, useDocument } from '../document/document';
import { allLabels } from '../document/numbering';
import { downloadPlan } from '../files/files';
import { keptOffers } from '../options/kept-offer';
import { notify } from '../view/notices';
import { currentResult, useResult } from '../workers/result';
import { protectOwnWork } from './protection';
import { isClash, newPlanId, writeAllocation, writePlan } from './store';

/** Where an open plan is kept, and how far saving has got. */
export interface Slot {
  id: string;
  revision: number;
  /** The plan as of `revision`, or null if it has never been written. */
  saved: Plan | null;
  wanted: Plan;
  savedAllocation?: Allocation;
  /** It was read with no answer. If another tab finds one first, that stands. */
  yields?: boolean;
  /** The user has been told that another tab deleted it. */
  isDeleted?: boolean;
  untouched: boolean;
  writing?: Promise<void>;
}

export const useSaving = create<{ slot: Slot | null; problem: string | null }>(() => ({
  slot: null,
  problem: null,
}));

/** Carries the id of each plan that a tab has saved, answered or deleted. */
export const tabs = new BroadcastChannel('meshplan');

const TAB_PLAN_KEY = 'meshplan.open';

/** Each tab comes back to its own plan after a reload. */
export function planOfThisTab(id?: string): string | null {
  try {
    if (id) sessionStorage.setItem(TAB_PLAN_KEY, id);
    return sessionStorage.getItem(TAB_PLAN_KEY);
  } catch {
    return null;
  }
}

export function reportStorageProblem(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  const problem = isFull
    ? "This browser's storage is full"
    : `This browser's storage is blocked (${messageOf(error)})`;
  if (problem !== useSaving.getState().problem)
    notify('error', `${problem}, so your work is not being saved. Download it to keep it.`, {
      label: 'Download',
      perform: downloadPlan,
    });
  useSaving.setState({ problem });
}

/** Both tabs' work is kept: theirs under the plan's name, ours as a copy. */
function carryOnAsCopy(slot: Slot): void {
  const name = `${slot.wanted.name} (this tab's copy)`;
  notify(
    'error',
    `"${slot.wanted.name}" was changed in another tab as well. Both are kept: this one is now "${name}".`,
  );
  Object.assign(slot, { id: newPlanId(), revision: 0, saved: null, wanted: { ...slot.wanted, name } });
  if (useSaving.getState().slot !== slot) return;
  planOfThisTab(slot.id);
  if (!useDocument.getState().gestureStart) edit((plan) => ({ ...plan, name }));
}

async function writeUntilCurrent(slot: Slot): Promise<void> {
  while (slot.saved !== slot.wanted) {
    // Copying a large plan is a long task by itself, so it is kept apart from the edit's.
    if (isLarge(slot.wanted)) await nextTask();
    const { id, wanted: plan, untouched } = slot;
    try {
      await writePlan(
        id,
        { revision: slot.revision + 1, plan: storedForm(plan) },
        { name: plan.name, usedAt: Date.now(), untouched },
      );
      Object.assign(slot, {
        revision: slot.revision + 1,
        saved: plan,
        savedAllocation: undefined,
        yields: false,
        isDeleted: false,
      });
      useSaving.setState({ problem: null });
      tabs.postMessage(id);
      if (!untouched && !isBlank(plan)) protectOwnWork();
    } catch (error) {
      if (!isClash(error)) return reportStorageProblem(error);
      carryOnAsCopy(slot);
    }
  }
}

/** Resolves when the slot's plan has been written, or has failed to be. */
export function flush(slot: Slot | null = useSaving.getState().slot): Promise<void> {
  if (!slot) return Promise.resolve();
  slot.writing ??= writeUntilCurrent(slot).finally(() => {
    slot.writing = undefined;
    saveAllocation();
  });
  return slot.writing;
}

function saveAllocation(): void {
  const { slot } = useSaving.getState();
  const result = currentResult();
  const { task } = useResult.getState();
  if (
    !slot ||
    !result ||
    slot.saved !== currentPlan() ||
    slot.savedAllocation === result.allocation ||
    task === 'allocating' ||
    task === 'following' ||
    task === 'restoring'
  )
    return;
  slot.savedAllocation = result.allocation;
  const { allocation, faults, rank } = result;
  const { id, yields = false } = slot;
  slot.yields = false;
  const solved = {
    revision: slot.revision,
    ...(faults.length === 0 ? { allocation } : { partial: { allocation, faults, rank } }),
    apLabels: allLabels(result),
    offer: keptOffers.get(allocation.aps),
  };
  writeAllocation(id, solved, yields).then(() => {
    tabs.postMessage(id);
    // A tab does not hear its own messages.
    if (yields) tabs.dispatchEvent(new MessageEvent('message', { data: id }));
  }, reportStorageProblem);
}

/** For when the layout is as it was saved, but its options are new. */
export function saveOffer(): void {
  const { slot } = useSaving.getState();
  if (slot) slot.savedAllocation = undefined;
  saveAllocation();
}

export const isSaved = (): boolean => useSaving.getState().slot?.saved === currentPlan();

/** Writes each finished edit at once. */
export function startAutosave(): void {
  useDocument.subscribe(({ plan, gestureStart, opened }, before) => {
    const { slot } = useSaving.getState();
    if (!slot || gestureStart || opened !== before.opened || plan === slot.wanted) return;
    Object.assign(slot, { wanted: plan, untouched: false });
    void flush(slot);
  });
  useResult.subscribe(saveAllocation);
  addEventListener('beforeunload', (event) => {
    const { slot, problem } = useSaving.getState();
    if (problem && !slot?.untouched && !isSaved()) event.preventDefault();
  });
}
