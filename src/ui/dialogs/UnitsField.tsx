import type { ReactElement } from 'react';
import { edit } from '../../editor/document/document';
import type { Plan } from '../../plan/plan';
import { SelectField } from '../kit/fields';

export const UnitsField = ({ plan }: { plan: Plan }): ReactElement => (
  <SelectField
    label="Show lengths in"
    value={plan.units ?? 'm'}
    options={[
      ['m', 'metres'],
      ['ft', 'feet'],
    ]}
    onChange={(units) => edit((now) => ({ ...now, units }))}
  />
);
