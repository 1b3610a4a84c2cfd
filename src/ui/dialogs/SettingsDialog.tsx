import { type ReactElement, useState } from 'react';
import { useDocument } from '../../editor/document/document';
import { KindButtons } from '../guide/KindButtons';
import { Dialog } from '../kit/Dialog';
import { AdvancedSettings } from './AdvancedSettings';
import { KitSettings } from './KitSettings';
import { RuleSettings } from './RuleSettings';
import { UnitsField } from './UnitsField';

/** Someone who has opened it once will want it again. */
let wasAdvanced = false;

export default function SettingsDialog(): ReactElement {
  const plan = useDocument((document) => document.plan);
  const [isAdvanced, setAdvanced] = useState(wasAdvanced);
  const show = (advanced: boolean): void => {
    wasAdvanced = advanced;
    setAdvanced(advanced);
  };
  return (
    <Dialog title="Settings" width={isAdvanced ? 1120 : 780}>
      <div className="tabs">
        {[false, true].map((advanced) => (
          <button
            key={String(advanced)}
            type="button"
            className="button quiet"
            aria-pressed={advanced === isAdvanced}
            onClick={() => show(advanced)}
          >
            {advanced ? 'Advanced' : 'Basics'}
          </button>
        ))}
      </div>
      {isAdvanced ? (
        <AdvancedSettings plan={plan} />
      ) : (
        <div className="columns">
          <div className="stack settings">
            <h3>Kind of building</h3>
            <KindButtons plan={plan} />
            <p className="hint">Choosing one fills in its usual settings. Your own kit and price stay.</p>
            <RuleSettings plan={plan} />
          </div>
          <div className="stack settings">
            <KitSettings plan={plan} />
            <h3>Units</h3>
            <UnitsField plan={plan} />
          </div>
        </div>
      )}
    </Dialog>
  );
}
