import { create } from 'zustand';
import type { Outcome } from '../../allocate/outcome';
import { withGuessesFollowing } from '../../furnish/follow';
import { checkEdit } from '../../plan/edits/check';
import { hasMovedSharedRouter, withOriginalKept } from '../../plan/edits/keep-original';
import { keepPointsOffWalls } from '../../plan/edits/off-walls';
import { withReadingsLeftBehind } from '../../plan/edits/readings';
import { messageOf } from '../../plan/input-error';
import { type ContentsPatch, diffContents, NO_CONTENTS, patchContents } from '../../plan/patch';
import { type Allocation, blankPlan, type Plan } from '../../plan/plan';
import { notify } from '../view/notices';

/** A pure change. It returns its argument when there is nothing to do, and keeps what it does not touch. */
export type Edit = (plan: Plan) => Plan;

/** Stands for one place in the history, so that its answer can be kept beside it. */
export type Moment = object;

/** The way to a plan from its neighbour in the history. It holds only what differs, so a long history stays small. */
interface HistoryStep {
  moment: Moment;
  rest: Plan;
  patch: ContentsPatch;
}

const stepBetween = (from: Plan, to: Plan, moment: Moment): HistoryStep => ({
  moment,
  rest: { ...to, ...NO_CONTENTS },
  patch: diffContents(from, to),
});

const takeStep = (from: Plan, { rest, patch }: HistoryStep): Plan => ({
  ...rest,
  ...patchContents(from, patch),
});

export interface DocumentState {
  /** Never holds an `allocation`: that is derived, and lives in the result store. */
  plan: Plan;
  moment: Moment;
  past: HistoryStep[];
  future: HistoryStep[];
  /** The plan as it was when the gesture in progress began. */
  gestureStart: Plan | null;
  /** A new object whenever another plan is opened, with the answer that came with it. */
  opened: { allocation?: Allocation; partial?: Outcome };
}

const UNDO_STEPS = 1000;

export const useDocument = create<DocumentState>(() => ({
  plan: blankPlan(),
  moment: {},
  past: [],
  future: [],
  gestureStart: null,
  opened: {},
}));

export const currentPlan = (): Plan => useDocument.getState().plan;

export function openPlan({ allocation, ...plan }: Plan, partial?: Outcome): void {
  useDocument.setState({
    plan,
    moment: {},
    past: [],
    future: [],
    gestureStart: null,
    opened: { allocation, partial },
  });
}

function accepted(before: Plan, after: Plan): Plan {
  try {
    checkEdit(before, after);
    return after;
  } catch (error) {
    notify('error', `That change was not made. ${messageOf(error)}`);
    return before;
  }
}

function record(before: Plan, edited: Plan): void {
  const followers = [keepPointsOffWalls, withOriginalKept, withReadingsLeftBehind, withGuessesFollowing];
  const plan =
    before === edited
      ? before
      : accepted(
          before,
          followers.reduce((now, follow) => follow(before, now), edited),
        );
  if (hasMovedSharedRouter(before, plan))
    notify(
      'info',
      'The router is where the line comes in, so it has moved in the layout that you began with too.',
    );
  recordChecked(before, plan);
}

function recordChecked(before: Plan, plan: Plan, next: Moment = {}): void {
  const { past, moment } = useDocument.getState();
  const history =
    before === plan
      ? {}
      : {
          past: [...past.slice(1 - UNDO_STEPS), stepBetween(plan, before, moment)],
          future: [],
          moment: next,
        };
  useDocument.setState({ plan, gestureStart: null, ...history });
}

/** One undo step. */
export function edit(change: Edit): void {
  commitGesture();
  const before = currentPlan();
  record(before, change(before));
}

/** One undo step, to a plan that the caller has put through `checkEdit` without holding up the page. */
export function editChecked(plan: Plan, moment?: Moment): void {
  commitGesture();
  recordChecked(currentPlan(), plan, moment);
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

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  cancelGesture();
  const state = useDocument.getState();
  const step = state[from].at(-1);
  if (!step) return;
  const plan = takeStep(state.plan, step);
  useDocument.setState({
    plan,
    moment: step.moment,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], stepBetween(plan, state.plan, state.moment)],
  });
}

export const undo = (): void => travel('past', 'future');

export const redo = (): void => travel('future', 'past');
