import { proxy } from 'comlink';
import type { Outcome } from '../../allocate/outcome';
import { withBounds } from '../../allocate/outcome';
import { nextTask } from '../../base/slices';
import type { Answer } from '../../library/sessions/planner';
import {
  type Allocation,
  activeLayoutOf,
  hasHosts,
  isLarge,
  type Plan,
  pointsById,
  sameProblem,
} from '../../plan/plan';
import { overlaysInDrag } from '../../scene/overlays';
import { namedApsOf } from '../derived/of-layout';
import { currentPlan, type DocumentState, editChecked, useDocument } from '../document/document';
import { settleLabels } from '../document/numbering';
import { notify } from '../view/notices';
import { algorithmFor, overlaysFor, usePreferences } from '../view/preferences';
import {
  forgetAnswers,
  recall,
  recentResults,
  rememberOutcome,
  rememberResult,
  rememberSettled,
} from './memory';
import { planner } from './planner-link';
import { amendResult, currentResult, type Result, settledResult, useResult } from './result';
import { cancelTask, ignoreFailure, runTask } from './task';

const ANSWER_DUE_MS = 400;
/** A drag that rests this long gets the speed that its steps left out. */
const PAUSE_MS = 150;

let dueTimer: ReturnType<typeof setTimeout> | undefined;

function expectAnswer(): void {
  clearTimeout(dueTimer);
  useResult.setState({ answerDue: true });
  dueTimer = setTimeout(() => useResult.setState({ answerDue: false }), ANSWER_DUE_MS);
}

/**
 * The last automatic layout: a manual one is no start for the search. Nor is one from before there were people, so a
 * plan's first answer is the one that the command line gives.
 */
function lastAllocation(): Allocation | undefined {
  const last = [useResult.getState().result, ...recentResults()].find(
    (result) => result && !activeLayoutOf(result.plan),
  );
  if (!last || !hasHosts(last.plan)) return undefined;
  const [before, now] = [last.plan.settings, currentPlan().settings];
  if (before.radio === now.radio || before.ranges.length !== now.ranges.length) return last.allocation;
  // Under another signal model, as after a fit, each AP starts at the power that it had.
  const [from, to] = [before, now].map(({ ranges }) => ranges.toSorted((a, b) => a - b));
  const aps = last.allocation.aps.map((ap) => ({ ...ap, range: to[from.indexOf(ap.range)] ?? ap.range }));
  return { ...last.allocation, aps };
}

/** With `earlier` the search keeps to that layout where it can; without, plan and seed alone decide. */
export function runAllocator(earlier?: Allocation): Promise<void> {
  return runTask('allocating', async ({ show, signal }) => {
    const plan = currentPlan();
    const { seed } = usePreferences.getState();
    const algorithm = algorithmFor(plan);
    const listener = async (progress: number, better?: Answer): Promise<void> => {
      if (!better || signal.aborted) return show({ progress });
      const result = { ...better, plan };
      // With hundreds of APs, naming and colouring them is a task in itself.
      namedApsOf(result);
      await nextTask();
      show({ progress, result });
    };
    // Sending a large plan is a long task by itself.
    if (isLarge(plan)) await nextTask();
    if (signal.aborted) return;
    // Indexed while the worker is busy, so that showing its first answer is a shorter task.
    void nextTask().then(() => pointsById(plan));
    const manual = activeLayoutOf(plan);
    const answer = await planner.ask(plan, (remote) =>
      manual ? remote.evaluate(manual.aps) : remote.allocate({ algorithm, seed, earlier }, proxy(listener)),
    );
    if (!answer || signal.aborted) return;
    show({ result: { ...answer, plan } });
  });
}

function nextEdit(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useDocument.subscribe(() => {
      stop();
      resolve();
    });
  });
}

/** One quick step after another, each from the last and for the plan as it then is, until the drag ends. */
function followDrag(): void {
  if (useResult.getState().task === 'following') return;
  void runTask('following', async ({ show, signal }) => {
    const { seed } = usePreferences.getState();
    while (!signal.aborted) {
      const plan = currentPlan();
      const earlier = lastAllocation();
      const { contours } = overlaysInDrag(
        overlaysFor(plan, usePreferences.getState()),
        earlier?.aps.length ?? 0,
      );
      const options = { algorithm: 'search', seed, earlier, effort: 'live', withContours: contours } as const;
      expectAnswer();
      const manual = activeLayoutOf(plan);
      const answer = await planner.ask(plan, (remote) =>
        manual ? remote.evaluate(manual.aps) : remote.allocate(options),
      );
      if (answer) show({ result: { ...answer, plan } });
      const addSpeed = async (): Promise<void> => {
        const whole =
          answer &&
          !signal.aborted &&
          (await planner.ask(plan, (remote) =>
            remote.answer({ allocation: answer.allocation, faults: answer.faults }),
          ));
        if (whole && currentResult()?.allocation === answer.allocation) show({ result: { ...whole, plan } });
      };
      const isSpeedDue = !manual && !answer?.draft.speed && !isLarge(plan);
      const pause = isSpeedDue ? setTimeout(() => addSpeed().catch(ignoreFailure), PAUSE_MS) : undefined;
      while (!signal.aborted && currentResult()) await nextEdit();
      clearTimeout(pause);
    }
  });
}

function addBounds(result: Result): void {
  const { plan, allocation, faults, draft } = result;
  if (result.bounds || faults.length > 0 || draft.isByHand || plan.settings.apCount !== undefined) return;
  planner
    .ask(plan, (remote) => remote.bounds(allocation))
    .then(
      (bounds) =>
        bounds &&
        amendResult(result, allocation.lowerBound === undefined ? withBounds(result, bounds) : { bounds }),
      ignoreFailure,
    );
}

/** Shows an allocation made elsewhere, if it is valid, and then works out how good it is. */
export async function adopt(allocation: Allocation, keep: Partial<Result> = {}): Promise<void> {
  const plan = currentPlan();
  let refused = false;
  await runTask('allocating', async ({ show, signal }) => {
    const answer = await planner.ask(plan, (remote) => remote.adopt(allocation));
    refused = !answer && !signal.aborted;
    if (!answer || signal.aborted) return;
    const result = { ...answer, allocation, ...keep, plan };
    show({ result });
    addBounds(result);
  });
  if (!refused) return;
  notify('info', 'The allocation in this file does not fit its plan, so it was set aside.');
  rerun();
}

function rerun(earlier?: Allocation): void {
  if (!usePreferences.getState().autoRun && !activeLayoutOf(currentPlan())) cancelTask();
  else {
    expectAnswer();
    void runAllocator(earlier);
  }
}

function remember(plan: Plan): void {
  const { result, task } = useResult.getState();
  if (result && sameProblem(result.plan, plan) && task !== 'allocating' && task !== 'following')
    rememberResult(result);
}

function noteSettled(): void {
  const [result, { moment, gestureStart }] = [settledResult(), useDocument.getState()];
  if (result && !gestureStart) rememberSettled(moment, result);
}

/** Shows an outcome that is known to answer the plan. */
export function restore(outcome: Outcome): Promise<void> {
  const plan = currentPlan();
  expectAnswer();
  return runTask('restoring', async ({ show }) => {
    const answer = await planner.ask(plan, (remote) =>
      remote.answer(outcome, activeLayoutOf(plan) !== undefined),
    );
    const result = { ...answer, allocation: outcome.allocation, plan };
    show({ result });
    addBounds(result);
  });
}

/** One undo step, to a plan whose layout is known. With its `answer` that shows at once. */
export function editAnswered(plan: Plan, outcome: Outcome, answer?: Answer): void {
  const moment = {};
  rememberOutcome(moment, outcome);
  if (answer) rememberResult({ ...answer, allocation: outcome.allocation, plan });
  editChecked(plan, moment);
}

function onEdit(plan: Plan, inGesture: boolean): void {
  const { autoRun } = usePreferences.getState();
  const { result: known, outcome } = inGesture ? {} : recall(useDocument.getState().moment, plan);
  if (known) {
    cancelTask();
    useResult.setState({ result: { ...known, plan } });
  } else if (outcome) void restore(outcome);
  else if (!inGesture) rerun(lastAllocation());
  else if (activeLayoutOf(plan) || (autoRun && algorithmFor(plan) === 'search')) followDrag();
  else cancelTask();
}

/** A drop calls for the full search even though the plan is as it was at the last step. */
const endsDrag = (now: DocumentState, { gestureStart }: DocumentState): boolean =>
  gestureStart !== null &&
  !now.gestureStart &&
  (!sameProblem(gestureStart, now.plan) || useResult.getState().task === 'following');

/** Keeps the result in step with the plan. */
export function followDocument(): void {
  useDocument.subscribe((now, before) => {
    if (now.opened !== before.opened) {
      forgetAnswers();
      useResult.setState({ result: null });
      const { allocation, partial } = now.opened;
      if (activeLayoutOf(now.plan)) rerun();
      else if (partial) void restore(partial);
      else if (allocation) void adopt(allocation);
      else rerun();
    } else if (!sameProblem(now.plan, before.plan) || endsDrag(now, before)) {
      if (!before.gestureStart) remember(before.plan);
      onEdit(now.plan, now.gestureStart !== null);
    } else noteSettled();
  });
  useResult.subscribe(() => {
    const result = settledResult();
    if (result) settleLabels(result);
    noteSettled();
  });
  usePreferences.subscribe((now, before) => {
    if (now.algorithm !== before.algorithm || now.seed !== before.seed) {
      forgetAnswers();
      void runAllocator();
    } else if (now.autoRun && !before.autoRun && !currentResult()) rerun(lastAllocation());
  });
}
