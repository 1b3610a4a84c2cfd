import type { GivenLayout } from '../assess/assess';
import { assessLayout } from '../assess/assess';
import type { Assessment } from '../assess/assessment';
import { scheduleOf } from '../export/schedule';
import { showLayout } from '../plan/edits/layouts';
import { InputError } from '../plan/input-error';
import type { Plan } from '../plan/plan';
import { activeLayoutOf, pointsById } from '../plan/plan';
import type { PlainAnswer } from '../words/answer';
import { answerOf } from '../words/answer';
import type { RunOptions } from './options';
import { OptionError } from './options';
import { accepted, NO_ALLOCATION, run } from './run';

export interface AssessOptions extends RunOptions {
  /** By default the plan's `activeLayout` or, with none, its `allocation`. */
  layout?: GivenLayout;
}

/** For a plan that is `accepted` already. */
export function assessAccepted(plan: Plan, options: AssessOptions): Promise<Assessment> {
  const byHand = activeLayoutOf(plan)?.aps.map(({ point, range }) => ({ point, range }));
  const aps = options.layout ? checkedAps(plan, options.layout) : (byHand ?? plan.allocation?.aps);
  if (!aps) throw new InputError(NO_ALLOCATION);
  // Another layout than the plan's own is nobody's yet.
  return run(
    assessLayout(options.layout ? showLayout(plan, undefined) : plan, {
      aps,
      faults: options.layout?.faults,
    }),
    options,
  );
}

function checkedAps(plan: Plan, { aps }: GivenLayout): GivenLayout['aps'] {
  if (!Array.isArray(aps))
    throw new OptionError('layout.aps', 'a list of APs, each with a point and a range', aps);
  for (const [i, { point, range }] of aps.entries()) {
    if (!pointsById(plan).get(point)?.battery)
      throw new OptionError(`layout.aps[${i}].point`, 'the id of a battery point', point);
    if (!(range > 0)) throw new OptionError(`layout.aps[${i}].range`, 'a number above 0', range);
  }
  return aps;
}

/** All that there is to say of a layout, valid or not, as plain data. */
export const assess = async (plan: Plan, options: AssessOptions = {}): Promise<Assessment> =>
  structuredClone(await assessAccepted(accepted(plan, options), options));

function checked(assessment: Assessment): Assessment {
  if (Array.isArray(assessment?.aps) && assessment.shopping) return assessment;
  throw new InputError('Give the assessment too: what `await assess(plan)` gives.');
}

/** An assessment in the words of the editor's answer. */
export const explain = (plan: Plan, assessment: Assessment): PlainAnswer =>
  answerOf(accepted(plan), checked(assessment));

/** The AP schedule: a header, a row for each AP, and a total. */
export const schedule = (plan: Plan, assessment: Assessment): string[][] =>
  scheduleOf(accepted(plan), checked(assessment));
