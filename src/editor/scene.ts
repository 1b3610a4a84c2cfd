import { shallow } from 'zustand/shallow';
import type { Box } from '../geometry/box';
import type { Vec } from '../geometry/vec';
import { hasPower, type Plan, sameProblem } from '../plan/plan';
import type { Traffic } from '../simulate/simulate';
import { overlayBox } from '../worker/contours';
import { type ApView, apViewsOf } from './ap-views';
import { useDocument } from './document';
import { type Preferences, usePreferences } from './preferences';
import { type Heat, useRasters } from './rasters';
import { currentResult, type Result, useResult } from './result';

/** All that there is to draw, on screen or in an export. */
export interface Scene {
  plan: Plan;
  result: Result | null;
  aps: ReadonlyMap<string, ApView>;
  traffic?: Traffic;
  /** Where battery points are proposed. */
  proposed?: readonly Vec[];
  /** Where the contours were cut off. */
  rim: Box | null;
  picture: ImageBitmap | null;
  heat: Heat | null;
  /** Ids of the points at fault. */
  faults: ReadonlySet<string>;
  overlays: Preferences['overlays'];
  /** The result answers an older plan. */
  stale: boolean;
  /** It has done so for more than a moment. */
  faint: boolean;
}

/** What the painters use. It is all plain data, so it can be sent to a worker. */
export type Drawn = Omit<Scene, 'result'>;

interface Sources {
  plan: Plan;
  result: Result | null;
  overlays: Scene['overlays'];
  picture: ImageBitmap | null;
  heat: Heat | null;
  answerDue: boolean;
}

function sourcesNow(): Sources {
  const { plan } = useDocument.getState();
  const { result, answerDue } = useResult.getState();
  const { overlays } = usePreferences.getState();
  return {
    plan,
    result,
    overlays,
    ...useRasters.getState(),
    answerDue: answerDue && result !== null && !sameProblem(result.plan, plan),
  };
}

function sceneOf({ plan, result, overlays, picture, heat, answerDue }: Sources): Scene {
  const stale = result !== null && !sameProblem(result.plan, plan);
  return {
    plan,
    result,
    overlays,
    picture,
    heat: result && overlays.heat ? heat : null,
    aps: result ? apViewsOf(result) : new Map(),
    // Before any power is marked, every point would be at fault for a step that is still to come.
    faults: new Set(hasPower(plan) ? result?.faults.flatMap((fault) => fault.points) : []),
    traffic:
      stale || result?.simulated?.settings !== plan.simulation ? undefined : result?.simulated?.traffic,
    proposed: stale ? undefined : result?.mend?.points,
    rim: result && overlayBox(result.plan),
    stale,
    faint: stale && !answerDue,
  };
}

/** Gives the same scene back until one of its sources changes. */
function remembering(): (sources: Sources) => Scene {
  let known: { sources: Sources; scene: Scene } | undefined;
  return (sources) => {
    if (!known || !shallow(known.sources, sources)) known = { sources, scene: sceneOf(sources) };
    return known.scene;
  };
}

const latest = remembering();
const followed = remembering();

export const currentScene = (): Scene => latest(sourcesNow());

/**
 * While the allocator follows a drag, the plan is drawn as of its last answer, so that it is painted once a step
 * and agrees with its overlays. The selection, drawn above it, keeps up with the pointer.
 */
export function sceneToDraw(): Scene {
  const { result, task } = useResult.getState();
  return task === 'following' && result
    ? followed({ ...sourcesNow(), plan: result.plan, answerDue: false })
    : currentScene();
}

/** An export never carries an answer to an older plan. */
export function sceneToExport(): Scene {
  const sources = sourcesNow();
  const current = currentResult();
  const result = current && { ...current, mend: null };
  return sceneOf({
    ...sources,
    result,
    heat: sources.heat?.aps === result?.allocation.aps ? sources.heat : null,
  });
}
