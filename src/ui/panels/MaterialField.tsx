import type { ReactElement } from 'react';
import { inThisCountry } from '../../editor/document/country';
import { currentPlan, edit } from '../../editor/document/document';
import { DEFAULT_MATERIAL, knownMaterials, OPEN } from '../../plan/catalogues/materials';
import { countByMaterial } from '../../plan/edits/presets';
import { SelectField } from '../kit/fields';
import { usePanelState } from '../use-editor';

interface Props {
  /** Null when the selection has several. */
  value: string | null;
  /** For walls still to be drawn, whose default follows what the user said of the building. */
  isForNew?: boolean;
  onChange: (material: string) => void;
}

export function MaterialField({ value, isForNew, onChange }: Props): ReactElement {
  const plan = usePanelState(currentPlan);
  const names = new Set([value ?? '', ...knownMaterials(plan), OPEN]);
  const labels = new Map([
    ['', 'Mixed'],
    [OPEN, 'open (no wall)'],
  ]);
  if (isForNew && plan.settings.wallKinds) labels.set(DEFAULT_MATERIAL, 'as the others');
  const options = [...names].map((name) => [name, labels.get(name) ?? name] as const);
  const isIgnored =
    plan.settings.radio.model === 'wall-count' && value !== DEFAULT_MATERIAL && value !== OPEN;
  return (
    <>
      <SelectField
        label={isForNew ? 'Draw in' : 'Material'}
        roomy
        value={value ?? ''}
        options={options}
        onChange={(name) => name && onChange(name)}
      />
      {isIgnored && (
        <p className="hint">
          In this plan all walls count alike.{' '}
          <button type="button" className="link" onClick={() => edit(inThisCountry(countByMaterial))}>
            Count them by material
          </button>
        </p>
      )}
    </>
  );
}
