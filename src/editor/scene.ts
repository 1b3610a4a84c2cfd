import { type Plan, sameProblem } from '../plan/plan';
import type { Traffic } from '../simulate/simulate';
import { type ApView, apViewsOf } from './ap-views';
import { useDocument } from './document';
import { type Preferences, usePreferences } from './preferences';
import { type Result, useResult } from './result';

/** All that there is to draw, on screen or in an export. */
export interface Scene {
  plan: Plan;
  result: Result | null;
  aps: ReadonlyMap<string, ApView>;
  traffic?: Traffic;
  /** Ids of the points at fault. */
  faults: ReadonlySet<string>;
  overlays: Preferences['overlays'];
  /** The result answers an older plan. */
  stale: boolean;
  /** It has done so for more than a moment. */
  faint: boolean;
}

export function sceneOf(
  plan: Plan,
  result: Result | null,
  overlays: Scene['overlays'],
  answerDue = false,
): Scene {
  const stale = result !== null && !sameProblem(result.plan, plan);
  return {
    plan,
    result,
    overlays,
    aps: result ? apViewsOf(result) : new Map(),
    faults: new Set(result?.faults.flatMap((fault) => fault.points)),
    stale,
    traffic:
      stale || result?.simulated?.settings !== plan.simulation ? undefined : result?.simulated?.traffic,
    faint: stale && !answerDue,
  };
}

let latest: Scene | undefined;

/** The same object comes back until something in it changes. */
export function currentScene(): Scene {
  const { plan } = useDocument.getState();
  const { result, answerDue } = useResult.getState();
  const { overlays } = usePreferences.getState();
  if (
    latest?.plan !== plan ||
    latest.result !== result ||
    latest.overlays !== overlays ||
    (latest.stale && latest.faint === answerDue)
  )
    latest = sceneOf(plan, result, overlays, answerDue);
  return latest;
}

/** An export never carries an answer to an older plan. */
export function sceneToExport(): Scene {
  const scene = currentScene();
  return scene.stale ? sceneOf(scene.plan, null, scene.overlays) : scene;
}

let followed: Scene | undefined;

/**
 * While the allocator follows a drag, the plan is drawn as of its last answer, so that it is painted once a step
 * and agrees with its overlays. The selection, drawn above it, keeps up with the pointer.
 */
export function sceneToDraw(): Scene {
  const { result, task } = useResult.getState();
  const { overlays } = usePreferences.getState();
  if (task !== 'following' || !result) return currentScene();
  if (followed?.result !== result || followed.overlays !== overlays)
    followed = sceneOf(result.plan, result, overlays);
  return followed;
}
