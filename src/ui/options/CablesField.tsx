import type { ReactNode } from 'react';
import { edit } from '../../editor/document/document';
import { ANY_NUMBER_OF_CABLES, ONE_OR_TWO_CABLES } from '../../plan/cables';
import { changeCabling } from '../../plan/edits/take-option';
import type { Plan } from '../../plan/plan';
import { SelectField } from '../kit/fields';

const ANSWERS = new Map([
  [0, 'None possible'],
  [ONE_OR_TWO_CABLES, 'One or two'],
  [ANY_NUMBER_OF_CABLES, 'Anywhere'],
]);

/** `usual` is what holds while the plan does not say. */
export function CablesField({ plan, usual = 0 }: { plan: Plan; usual?: number }): ReactNode {
  const most = plan.settings.cabling?.most ?? usual;
  const answers = ANSWERS.has(most) ? ANSWERS : new Map([...ANSWERS, [most, `Up to ${most}`]]);
  return (
    plan.settings.wifi && (
      <SelectField
        roomy
        label="New cables"
        value={String(most)}
        options={[...answers].map(([count, label]) => [String(count), label])}
        onChange={(count) => edit((now) => changeCabling(now, { most: Number(count) }))}
      />
    )
  );
}
