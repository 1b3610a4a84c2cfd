import { type ReactElement, useState } from 'react';
import { currentPlan } from '../../editor/document';
import { finishImport } from '../../editor/importing';
import { type Imported, takenBy } from '../../formats/imported';
import {
  DEFAULT_PRESET,
  isFresh,
  PRESET_NAMES,
  type PresetName,
  presetLabel,
  presetOf,
} from '../../plan/edits/presets';
import { isBlank } from '../../plan/plan';
import { SelectField } from '../kit/fields';

export function ImportReport({ imported }: { imported: Imported }): ReactElement {
  return (
    <div className="callout report" data-testid="import-report">
      <strong>Takes {takenBy(imported)}.</strong>
      <ul>
        {[...imported.notes, ...imported.skipped.map((what) => `Skips ${what}.`)].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </div>
  );
}

/** Where an import goes, and under which preset. */
export interface Destination {
  intoNewPlan: boolean;
  /** Undefined when the open plan keeps its settings. */
  preset?: PresetName;
  choose: (change: { intoNewPlan?: boolean; preset?: PresetName }) => void;
}

/** `usuallyAdds`: whether this kind of file usually adds to a plan, as a list of points does. */
export function useDestination(usuallyAdds = false): Destination {
  const [chosen, setChosen] = useState<Parameters<Destination['choose']>[0]>({});
  const plan = currentPlan();
  const intoNewPlan = !isBlank(plan) && (chosen.intoNewPlan ?? !usuallyAdds);
  const usual = (intoNewPlan ? undefined : presetOf(plan)) ?? DEFAULT_PRESET;
  return {
    intoNewPlan,
    preset: intoNewPlan || isFresh(plan) ? (chosen.preset ?? usual) : undefined,
    choose: (change) => setChosen({ ...chosen, ...change }),
  };
}

interface Props {
  /** Undefined while there is nothing to import. */
  imported?: Imported;
  destination: Destination;
  onDone?: () => void;
}

export function ImportFooter({ imported, destination, onDone }: Props): ReactElement {
  const { intoNewPlan, preset, choose } = destination;
  const plan = currentPlan();
  const confirm = (): void => {
    if (imported && finishImport(imported, intoNewPlan, preset)) onDone?.();
  };
  return (
    <div className="row wrap import-footer">
      {!isBlank(plan) &&
        [true, false].map((asNew) => (
          <label key={String(asNew)} className="check">
            <input
              type="radio"
              name="target"
              checked={intoNewPlan === asNew}
              onChange={() => choose({ intoNewPlan: asNew })}
            />
            {asNew ? 'As a new plan' : `Into "${plan.name}"`}
          </label>
        ))}
      <span className="grow" />
      {preset && (
        <SelectField
          label="Kind of building"
          value={preset}
          options={PRESET_NAMES.map((name) => [name, presetLabel(name)])}
          onChange={(name) => choose({ preset: name })}
        />
      )}
      <button type="button" className="button primary" disabled={!imported} onClick={confirm}>
        Import
      </button>
    </div>
  );
}
