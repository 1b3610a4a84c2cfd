import type { ReactElement } from 'react';
import { algorithmFor, prefer, usePreferences } from '../../editor/view/preferences';
import { MAX_FIGURE } from '../../plan/limits';
import type { Plan, Settings, Weights } from '../../plan/plan';
import { setRule } from '../dialogs/RuleSettings';
import { NumberField, SelectField } from '../kit/fields';

const WEIGHTS: [keyof Weights, string][] = [
  ['alpha', 'Installation cost (α)'],
  ['beta', 'Each hop, at worst (β)'],
  ['gamma', 'Mean range, a metre (γ)'],
];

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

export function MethodFields({ plan }: { plan: Plan }): ReactElement {
  const { algorithm, seed } = usePreferences();
  return (
    <>
      <SelectField
        label="Method"
        roomy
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
      <Costs settings={plan.settings} />
    </>
  );
}
