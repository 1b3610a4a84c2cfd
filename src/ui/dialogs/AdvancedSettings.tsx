import type { ReactElement } from 'react';
import { algorithmFor, prefer, usePreferences } from '../../editor/view/preferences';
import { EVERY_WIRED_SOCKET } from '../../plan/edits/presets';
import { MAX_FIGURE, MAX_HOSTS } from '../../plan/limits';
import type { Plan, Settings, Weights } from '../../plan/plan';
import { parseNumber } from '../../plan/typed-number';
import { CheckField, NumberField, ParsedField, SelectField } from '../kit/fields';
import { MaterialTable } from './MaterialTable';
import { RadioSettings } from './RadioSettings';
import { setRule } from './RuleSettings';

const WEIGHTS: [keyof Weights, string][] = [
  ['alpha', 'Installation cost (α)'],
  ['beta', 'Each hop, at worst (β)'],
  ['gamma', 'Mean range, a metre (γ)'],
];

function Limits({ settings }: { settings: Settings }): ReactElement {
  const { maxGateways = 1 } = settings;
  return (
    <>
      <h3>Limits</h3>
      <CheckField
        label="Devices join the loudest AP"
        hint="As real ones do. Switched off, a host may be given to any AP in reach."
        value={settings.association === 'loudest'}
        onChange={(on) => setRule({ association: on ? 'loudest' : undefined })}
      />
      <NumberField
        label="Most hosts on one AP"
        value={settings.hostLimit}
        min={1}
        max={MAX_HOSTS}
        whole
        onChange={(hostLimit) => setRule({ hostLimit })}
      />
      <ParsedField<number | undefined>
        label="Most hops to a gateway"
        hint="A hop is one wireless link between two APs."
        text={String(settings.maxHops ?? '')}
        placeholder="No limit"
        parse={(text) =>
          text ? parseNumber(text, { min: 0, max: MAX_FIGURE, whole: true }) : { value: undefined }
        }
        onChange={(maxHops) => setRule({ maxHops })}
      />
      <ParsedField<number>
        label="Most gateways"
        hint="A gateway is an AP with a network cable. Leave this empty to allow one at every wired socket."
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

function Costs({ settings }: { settings: Settings }): ReactElement {
  return (
    <>
      <h3>What counts against a layout</h3>
      {WEIGHTS.map(([name, label]) => (
        <NumberField
          key={name}
          label={label}
          value={settings.weights[name]}
          min={0}
          max={MAX_FIGURE}
          onChange={(weight) => setRule({ weights: { ...settings.weights, [name]: weight } })}
        />
      ))}
      <p className="hint">These add up to the cost E, and the layout with the lowest E wins.</p>
    </>
  );
}

export function AdvancedSettings({ plan }: { plan: Plan }): ReactElement {
  const { algorithm, seed } = usePreferences();
  return (
    <div className="columns">
      <div className="stack settings">
        <Limits settings={plan.settings} />
        <Costs settings={plan.settings} />
      </div>
      <div className="stack settings">
        <RadioSettings plan={plan} />
      </div>
      <div className="stack settings">
        <MaterialTable plan={plan} />
        <h3>Allocator</h3>
        <SelectField
          label="Method"
          hint={
            algorithmFor(plan) === algorithm
              ? undefined
              : "This method knows only the paper's rules, so this plan is allocated by Search."
          }
          value={algorithm}
          options={[
            ['search', 'Search (best)'],
            ['paper', "The paper's"],
            ['greedy', 'Its first stage only'],
          ]}
          onChange={(value) => prefer({ algorithm: value })}
        />
        <NumberField
          label="Seed"
          hint="The same plan and seed give the same layout."
          value={seed}
          min={0}
          max={MAX_FIGURE}
          whole
          onChange={(value) => prefer({ seed: value })}
        />
      </div>
    </div>
  );
}
