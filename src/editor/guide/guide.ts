import type { Remote } from 'comlink';
import { create } from 'zustand';
import { nextTask } from '../../base/slices';
import type { Furnisher } from '../../library/sessions/furnisher';
import { withRouters } from '../../plan/edits/owned';
import { messageOf } from '../../plan/input-error';
import type { PlanPatch } from '../../plan/patch';
import { patchContents, sameContents, withoutUnderlays } from '../../plan/patch';
import { cablesIn, ownedLayoutOf, type Plan, sameProblem } from '../../plan/plan';
import { currentPlan, edit, useDocument } from '../document/document';
import { showFloor } from '../document/floor';
import { pickTool } from '../tools/toolbox';
import { notify } from '../view/notices';
import { select, useView } from '../view/view';
import { WorkerLink } from '../workers/worker-link';

interface GuideState {
  /** What the user has typed, and has not yet been spread over the plan. */
  headCount?: number;
  isFurnishing: boolean;
}

export const useGuide = create<GuideState>(() => ({ isFurnishing: false }));

export function forgetHeadCountWithPlan(): void {
  useDocument.subscribe(({ opened }, before) => {
    if (opened !== before.opened) useGuide.setState({ headCount: undefined });
  });
}

const furnisher = new WorkerLink<Furnisher>(
  () => new Worker(new URL('../../worker/furnish.worker.ts', import.meta.url), { type: 'module' }),
);

/** Undefined for a plan that has too much floor to count. */
export async function suggestHeadCount(plan: Plan): Promise<number | undefined> {
  // Sending a large plan is a long task by itself.
  await nextTask();
  return furnisher.call((remote) => remote.headCountOf(withoutUnderlays(plan))).catch(() => undefined);
}

/** One undo step, worked out again if the plan is edited meanwhile. Resolves to whether there was nothing to do. */
async function furnishBy(
  ask: (remote: Remote<Furnisher>, plan: Plan) => Promise<PlanPatch>,
): Promise<boolean> {
  const { opened } = useDocument.getState();
  useGuide.setState({ isFurnishing: true });
  try {
    while (useDocument.getState().opened === opened) {
      const plan = currentPlan();
      const patch = await furnisher.call((remote) => ask(remote, withoutUnderlays(plan)));
      if (!sameProblem(plan, currentPlan())) continue;
      const contents = patchContents(plan, patch);
      if (sameContents(plan, contents) && !patch.settings) return true;
      edit((now) => ({ ...now, ...contents, settings: patch.settings ?? now.settings }));
      break;
    }
  } catch (error) {
    notify('error', messageOf(error));
  } finally {
    useGuide.setState({ isFurnishing: false });
  }
  return false;
}

/** Without a count, the plan keeps as many hosts as it has, or gets the usual number. */
export const furnish = (count?: number): void =>
  void furnishBy((remote, plan) => remote.furnish(plan, count));

export const changeHeadCount = (count: number): void =>
  void furnishBy((remote, plan) => remote.spread(plan, count));

export async function assumeMissingSockets(): Promise<void> {
  if (await furnishBy((remote, plan) => remote.assumeSockets(plan)))
    notify('info', 'Every room that could have a socket has one already.');
}

export function finishGuide(): void {
  const isOwned = ownedLayoutOf(currentPlan()) !== undefined;
  if (isOwned) edit(withRouters);
  // Somebody who has a mesh goes on to place its other nodes.
  pickTool(isOwned ? 'ap' : 'select');
  select([]);
  furnish(useGuide.getState().headCount);
  useView.setState({ tab: 'Answer' });
}

/** Hands over the tool for it, on the floor that was picked or else the first, and finishes as soon as it has been used. */
export function askWhereInternetIs(): void {
  // Ends an earlier asking.
  pickTool('select');
  if (useView.getState().isFloorNew) showFloor(undefined);
  pickTool('gateway');
  const stops = [
    useView.subscribe(({ tool }) => tool !== 'gateway' && stop()),
    useDocument.subscribe(({ plan, opened }, before) => {
      // After the tool has done with its click.
      if (opened === before.opened && cablesIn(plan) > cablesIn(before.plan)) queueMicrotask(finishGuide);
    }),
  ];
  const stop = (): void => {
    for (const each of stops) each();
  };
}
