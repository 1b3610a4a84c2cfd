import { create } from 'zustand';
import { keepPointsOffWalls } from '../plan/edits/off-walls';
import { type Allocation, blankPlan, type Plan } from '../plan/plan';

/** A pure change. It returns its argument when there is nothing to do, and keeps what it does not touch. */
export type Edit = (plan: Plan) => Plan;

export interface DocumentState {
  /** Never holds an `allocation`: that is derived, and lives in the result store. */
  plan: Plan;
  past: Plan[];
  future: Plan[];
  /** The plan as it was when the gesture in progress began. */
  gestureStart: Plan | null;
  /** A new object whenever another plan is opened, with the allocation that came with it. */
  opened: { allocation?: Allocation };
}

const UNDO_STEPS = 1000;

export const useDocument = create<DocumentState>(() => ({
  plan: blankPlan(),
  past: [],
  future: [],
  gestureStart: null,
  opened: {},
}));

export const currentPlan = (): Plan => useDocument.getState().plan;

export function openPlan({ allocation, ...plan }: Plan): void {
  useDocument.setState({ plan, past: [], future: [], gestureStart: null, opened: { allocation } });
}

function record(before: Plan, edited: Plan): void {
  const plan = keepPointsOffWalls(before, edited);
  const { past } = useDocument.getState();
  const history = before === plan ? {} : { past: [...past.slice(1 - UNDO_STEPS), before], future: [] };
  useDocument.setState({ plan, gestureStart: null, ...history });
}

/** One undo step. */
export function edit(change: Edit): void {
  commitGesture();
  const before = currentPlan();
  record(before, change(before));
}

/** Shows `change` applied to the plan as it was before the gesture, so that errors never add up. */
export function previewGesture(change: Edit): void {
  const { plan, gestureStart } = useDocument.getState();
  const start = gestureStart ?? plan;
  useDocument.setState({ plan: change(start), gestureStart: start });
}

export function commitGesture(): void {
  const { plan, gestureStart } = useDocument.getState();
  if (gestureStart) record(gestureStart, plan);
}

export function cancelGesture(): void {
  const { gestureStart } = useDocument.getState();
  if (gestureStart) useDocument.setState({ plan: gestureStart, gestureStart: null });
}

export function undo(): void {
  cancelGesture();
  const { plan, past, future } = useDocument.getState();
  const previous = past.at(-1);
  if (previous) useDocument.setState({ plan: previous, past: past.slice(0, -1), future: [...future, plan] });
}

export function redo(): void {
  cancelGesture();
  const { plan, past, future } = useDocument.getState();
  const next = future.at(-1);
  if (next) useDocument.setState({ plan: next, past: [...past, plan], future: future.slice(0, -1) });
}
