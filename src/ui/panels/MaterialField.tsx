import type { ReactElement } from 'react';
import { currentPlan } from '../../editor/document';
import { knownMaterials, OPEN } from '../../plan/materials';
import { SelectField } from '../kit/fields';
import { usePanelState } from '../use-editor';

interface Props {
  /** Null when the selection has several. */
  value: string | null;
  onChange: (material: string) => void;
}

export function MaterialField({ value, onChange }: Props): ReactElement {
  const plan = usePanelState(currentPlan);
  const names = new Set([value ?? '', ...knownMaterials(plan), OPEN]);
  const options = [...names].map(
    (name) => [name, name === OPEN ? 'open (no wall)' : name || 'Mixed'] as const,
  );
  return (
    <SelectField
      label="Material"
      value={value ?? ''}
      options={options}
      onChange={(name) => name && onChange(name)}
    />
  );
}
