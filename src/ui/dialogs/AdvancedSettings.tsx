import type { ReactElement } from 'react';
import { EVERY_WIRED_SOCKET } from '../../plan/edits/presets';
import { MAX_FIGURE, MAX_HOSTS } from '../../plan/limits';
import type { Plan, Settings } from '../../plan/plan';
import { parseNumber } from '../../plan/typed-number';
import { CheckField, NumberField, ParsedField } from '../kit/fields';
import { MaterialTable } from './MaterialTable';
import { RadioSettings } from './RadioSettings';
import { setRule } from './RuleSettings';

function Limits({ settings }: { settings: Settings }): ReactElement {
  const { maxGateways = 1 } = settings;
  return (
    <>
      <h3>Limits</h3>
      <CheckField
        label="Devices join the loudest AP"
        hint="As real ones do. Switched off, a device may be given to any AP in reach."
        value={settings.association === 'loudest'}
        onChange={(on) => setRule({ association: on ? 'loudest' : undefined })}
      />
      <NumberField
        label="Most people on one AP"
        value={settings.hostLimit}
        min={1}
        max={MAX_HOSTS}
        whole
        onChange={(hostLimit) => setRule({ hostLimit })}
      />
      <ParsedField<number | undefined>
        label="Most hops to a cable"
        hint="A hop is one wireless link between two APs."
        text={String(settings.maxHops ?? '')}
        placeholder="No limit"
        parse={(text) =>
          text ? parseNumber(text, { min: 0, max: MAX_FIGURE, whole: true }) : { value: undefined }
        }
        onChange={(maxHops) => setRule({ maxHops })}
      />
      <ParsedField<number>
        label="Most wired APs"
        hint="Leave this empty to allow one at every wired socket."
        text={maxGateways >= EVERY_WIRED_SOCKET ? '' : String(maxGateways)}
        placeholder="Every wired socket"
        parse={(text) =>
          text ? parseNumber(text, { min: 1, max: MAX_FIGURE, whole: true }) : { value: EVERY_WIRED_SOCKET }
        }
        onChange={(most) => setRule({ maxGateways: most })}
      />
    </>
  );
}

export function AdvancedSettings({ plan }: { plan: Plan }): ReactElement {
  return (
    <div className="columns">
      <div className="stack settings">
        <Limits settings={plan.settings} />
      </div>
      <div className="stack settings">
        <RadioSettings plan={plan} />
      </div>
      <div className="stack settings">
        <MaterialTable plan={plan} />
      </div>
    </div>
  );
}
