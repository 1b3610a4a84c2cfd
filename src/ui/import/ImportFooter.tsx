import { type ReactElement, useState } from 'react';
import { currentPlan } from '../../editor/document';
import { finishImport } from '../../editor/importing';
import { type Imported, takenBy } from '../../formats/imported';
import { isBlank } from '../../plan/plan';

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

interface Props {
  /** Undefined while there is nothing to import. */
  imported?: Imported;
  /** Whether this kind of file usually adds to a plan, as a list of points does. */
  usuallyAdds?: boolean;
  onDone?: () => void;
}

export function ImportFooter({ imported, usuallyAdds, onDone }: Props): ReactElement {
  const [chosen, setChosen] = useState<boolean>();
  const plan = currentPlan();
  const intoNewPlan = !isBlank(plan) && (chosen ?? !usuallyAdds);
  const confirm = (): void => {
    if (imported && finishImport(imported, intoNewPlan)) onDone?.();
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
              onChange={() => setChosen(asNew)}
            />
            {asNew ? 'As a new plan' : `Into "${plan.name}"`}
          </label>
        ))}
      <span className="grow" />
      <button type="button" className="button primary" disabled={!imported} onClick={confirm}>
        Import
      </button>
    </div>
  );
}
