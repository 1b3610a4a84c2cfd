import { PRESETS } from '../../plan/catalogues/presets';
import type { HostFill } from '../../plan/edits/fill';
import type { Plan } from '../../plan/plan';
import { buildingKindOf } from '../../plan/plan';
import { prefer, usePreferences } from '../view/preferences';

const ONE_AT_EACH_POINT: HostFill = { spacing: 2, by: 'point', amount: 1 };
const USUAL_FILLS = [ONE_AT_EACH_POINT, ...Object.values(PRESETS).map(({ hostFill }) => hostFill)];

/** Makes filling suit the plan's kind of building, unless the user has chosen figures of their own. */
export function suitFillTo(plan: Plan): void {
  const preset = buildingKindOf(plan);
  const { spacing, by, amount } = usePreferences.getState().hostFill;
  const isUsual = USUAL_FILLS.some(
    (fill) => fill.spacing === spacing && fill.by === by && fill.amount === amount,
  );
  if (preset && isUsual) prefer({ hostFill: PRESETS[preset].hostFill });
}
