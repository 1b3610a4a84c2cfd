import { completed } from '../../assess/complete';
import type { ReportData } from '../../export/report/report-data';
import { InputError } from '../../plan/input-error';
import type { Floor, Plan } from '../../plan/plan';
import type { Overlays } from '../../scene/overlays';
import { NO_OVERLAYS } from '../../scene/overlays';
import type { Scene } from '../../scene/scene';
import { sceneOf } from '../../scene/scene';
import { currentPlan } from '../document/document';
import { overlaysFor, usePreferences } from '../view/preferences';
import type { Result } from '../workers/result';
import { currentResult, trafficOf, useResult } from '../workers/result';
import type { Derivation } from './cache';
import { derive } from './cache';
import { draftFor, mapsOf, namedApsOf, placedOf, settledOf } from './of-layout';
import { pictureOf } from './pictures';

const MOST_TRIES = 5;

const isAllocating = (): boolean => ['allocating', 'restoring'].includes(useResult.getState().task ?? '');

function allocated(): Promise<void> {
  return new Promise((resolve) => {
    if (!isAllocating()) return resolve();
    const stop = useResult.subscribe(() => {
      if (isAllocating()) return;
      stop();
      resolve();
    });
  });
}

class Cancelled extends Error {}

async function needed<T>(derivation: Derivation<T>): Promise<T> {
  const value = await derive(derivation);
  if (value === null) throw new Cancelled();
  return value;
}

/** Each part is derived from the one result, so none can be of another layout. If that goes, it all starts again. */
async function ofFinalLayout<T>(gather: (plan: Plan, result: Result | null) => Promise<T>): Promise<T> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    await allocated();
    const result = currentResult();
    try {
      return await gather(currentPlan(), result?.draft.aps.length ? result : null);
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
  }
  throw new Error('The layout keeps changing. Stop the search, and try again.');
}

async function scenesOf(
  plan: Plan,
  result: Result | null,
  assessment: Scene['assessment'],
  overlays: Overlays,
  only?: Floor,
): Promise<Scene[]> {
  const scenes: Scene[] = [];
  for (const floor of only ? [only] : (plan.floors ?? [undefined])) {
    const picture = pictureOf(plan, floor?.id);
    const { heat, cells, speedMap } = result ? mapsOf(result, floor?.id, overlays) : {};
    scenes.push(
      sceneOf(plan, floor?.id, assessment, {
        ...(result && { aps: namedApsOf(result).views, traffic: trafficOf(result, plan) }),
        overlays,
        marksBottleneck: overlays.planned || overlays.speed,
        // The user has been told of a picture that cannot be shown.
        picture: picture ? await derive(picture).catch(() => null) : null,
        heat: heat ? await needed(heat) : null,
        cells: cells ? await needed(cells) : null,
        speedMap: speedMap ? await needed(speedMap) : null,
      }),
    );
  }
  return scenes;
}

/** One floor or all, with the overlays that are on. A layout that answers an older plan is left out. */
export const scenesToExport = (only?: Floor): Promise<Scene[]> =>
  ofFinalLayout(async (plan, result) => {
    const settled = result && (await needed(settledOf(result)));
    const assessment = result && completed(plan, draftFor(result), namedApsOf(result).aps, settled?.floor);
    return scenesOf(plan, result, assessment, overlaysFor(plan, usePreferences.getState()), only);
  });

/** The whole assessment, and each floor with its picture. The signal map is there if asked for, whatever is on screen. */
export const reportDataNow = (withMap: boolean): Promise<ReportData> =>
  ofFinalLayout(async (plan, result) => {
    if (!result) throw new InputError('There is no layout for the plan as it is now.');
    const { floor, draft = result.draft } = await needed(settledOf(result));
    const assessment = completed(plan, draft, await needed(placedOf(result, plan)), floor);
    const scenes = await scenesOf(plan, withMap ? result : null, assessment, { ...NO_OVERLAYS, heat: true });
    return { plan, assessment, scenes };
  });
