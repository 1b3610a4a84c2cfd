import { runInSlices } from '../../base/slices';
import { type Fit, fitRadio } from '../../calibrate/fit';
import { predictReadings } from '../../calibrate/predict';
import { READINGS_FOR_LEVEL, type Suggestion, suggestPlaces } from '../../calibrate/suggest';
import { type ApMapping, type Readings, readReadings, unknownApsIn } from '../../formats/csv/readings';
import { readingsOf } from '../../plan/edits/readings';
import type { Ap, Plan } from '../../plan/plan';

/** Apart from the planner's worker, so that readings neither wait for the allocator nor cancel it. */
export const calibrator = {
  compare: (plan: Plan, aps: Ap[]): { predicted: Float64Array; suggestions: Suggestion[] } => ({
    predicted: Float64Array.from(predictReadings(plan, aps, readingsOf(plan)).dbm),
    suggestions: suggestPlaces(
      plan,
      { aps },
      readingsOf(plan),
      Math.max(4, READINGS_FOR_LEVEL - readingsOf(plan).length),
    ),
  }),
  fit: (plan: Plan, aps: Ap[]): Promise<Fit | null> => runInSlices(fitRadio(plan, aps, readingsOf(plan))),
  unknownAps: (bytes: Uint8Array, plan: Plan, aps: Ap[]): string[] => unknownApsIn(bytes, plan, aps),
  read: (bytes: Uint8Array, plan: Plan, aps: Ap[], mapping: ApMapping): Readings =>
    readReadings(bytes, plan, aps, mapping),
};

export type Calibrator = typeof calibrator;
