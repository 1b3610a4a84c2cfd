import { nextTask } from '../../base/slices';
import type { Suggestion } from '../../calibrate/suggest';
import { readingsOf } from '../../plan/edits/readings';
import { messageOf } from '../../plan/input-error';
import { withoutUnderlays } from '../../plan/patch';
import type { SignalReading } from '../../plan/plan';
import { isLarge } from '../../plan/plan';
import { currentPlan, useDocument } from '../document/document';
import { apsOnShow, calibrator } from '../measure/calibrator-link';
import { isMeasuring } from '../measure/measuring';
import { notify } from '../view/notices';
import { labelledPlan, settledResult, useResult } from '../workers/result';
import type { Derivation } from './cache';
import { isPending, lastKnown, problemParts } from './cache';

export interface ComparedReading {
  reading: SignalReading;
  /** Measured less predicted. Undefined where nothing can be predicted. */
  errorDb?: number;
}

/** The readings beside their predictions, and where to measure next. */
export interface ReadingsCompared {
  readings: readonly SignalReading[];
  compared: ComparedReading[];
  suggestions: Suggestion[];
}

const NOTHING: ReadingsCompared = { readings: [], compared: [], suggestions: [] };

const NAME = 'readings';

function comparisonNow(): Derivation<ReadingsCompared> {
  const plan = currentPlan();
  const [aps, readings, isSettled] = [apsOnShow(), readingsOf(plan), settledResult() !== null];
  const work = async (): Promise<ReadingsCompared> => {
    const labelled = withoutUnderlays(labelledPlan());
    if (isLarge(plan)) await nextTask();
    const found =
      plan.settings.radio.model === 'multi-wall'
        ? await calibrator
            .call((remote) => remote.compare(labelled, aps))
            .catch((error) => notify('error', `Could not predict the readings. ${messageOf(error)}`))
        : undefined;
    const compared = readings.map((reading, i) => {
      const errorDb = reading.dbm - (found?.predicted[i] ?? Number.NaN);
      return Number.isFinite(errorDb) ? { reading, errorDb } : { reading };
    });
    return { readings, compared, suggestions: (isSettled && found?.suggestions) || [] };
  };
  return {
    name: NAME,
    from: [...problemParts(plan), plan.apLabels, plan.signalReadings, aps, isSettled],
    work,
  };
}

export const readingsCompared = (): ReadingsCompared => lastKnown(comparisonNow()) ?? NOTHING;

/** One question at a time, none during a drag, and during a search only about new readings. */
export function comparisonDue(): Derivation<ReadingsCompared> | undefined {
  if (!isMeasuring() || isPending(NAME) || useDocument.getState().gestureStart) return undefined;
  const isNew = readingsCompared().readings !== readingsOf(currentPlan());
  return isNew || useResult.getState().task !== 'allocating' ? comparisonNow() : undefined;
}
