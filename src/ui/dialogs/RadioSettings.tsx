import type { ReactElement } from 'react';
import { edit } from '../../editor/document';
import { changeSettings } from '../../plan/edits/change';
import { DEFAULT_EXPONENT, knownMaterials, OPEN, wallLossDb } from '../../plan/materials';
import type { Plan, Radio } from '../../plan/plan';
import { MAX_RANGE, MAX_RANGES } from '../../plan/schema';
import { METRES_PER, parseLength } from '../../plan/units';
import { rounded } from '../../plan/words';
import { NumberField, ParsedField, SelectField } from '../kit/fields';

const setRadio = (change: Partial<Radio>): void =>
  edit((plan) => changeSettings(plan, { radio: { ...plan.settings.radio, ...change } }));

function RangesField({ plan }: { plan: Plan }): ReactElement {
  const units = plan.units ?? 'm';
  const parse = (text: string): { value: number[] } | { problem: string } => {
    const ranges = text
      .split(/[,;]|\s+(?=\d)/)
      .filter((part) => part.trim())
      .map((part) => parseLength(part, units) ?? 0);
    if (
      ranges.length === 0 ||
      ranges.length > MAX_RANGES ||
      ranges.some((range) => range < 0.01 || range > MAX_RANGE)
    )
      return { problem: `Enter up to ${MAX_RANGES} lengths above 0, such as 20, 35, 50.` };
    return { value: [...new Set(ranges.map((range) => Number(range.toFixed(3))))].sort((a, b) => a - b) };
  };
  return (
    <ParsedField
      label={`Ranges (${units})`}
      hint="How far an AP reaches with no wall in the way, at each of its power settings."
      text={plan.settings.ranges.map((range) => rounded(range / METRES_PER[units], 1)).join(', ')}
      parse={parse}
      onChange={(ranges) => edit((now) => changeSettings(now, { ranges }))}
    />
  );
}

function MaterialLosses({ plan }: { plan: Plan }): ReactElement {
  const { radio } = plan.settings;
  const names = knownMaterials(plan);
  const setLoss = (name: string, loss: number): void =>
    setRadio({ wallLossDb: { ...radio.wallLossDb, [name]: loss } });
  return (
    <>
      <h3>Loss through one wall, in dB</h3>
      {names.map((name) => (
        <NumberField
          key={name}
          label={name}
          value={wallLossDb(radio, name)}
          min={0}
          max={200}
          onChange={(loss) => setLoss(name, loss)}
        />
      ))}
      <ParsedField<string>
        label="Add a material"
        text=""
        placeholder="Its name"
        parse={(name) =>
          !name || name === OPEN || names.includes(name) ? { problem: 'Enter a new name.' } : { value: name }
        }
        onChange={(name) => setLoss(name, wallLossDb(radio, name))}
      />
    </>
  );
}

export function RadioSettings({ plan }: { plan: Plan }): ReactElement {
  const { radio } = plan.settings;
  const byMaterial = radio.model === 'multi-wall';
  return (
    <>
      <h3>Radio</h3>
      <SelectField
        label="Walls are"
        hint={
          byMaterial
            ? 'Each wall weakens the signal by its own loss.'
            : 'One wall halves the range, two leave a fifth, three a tenth.'
        }
        value={radio.model}
        options={[
          ['wall-count', 'all alike'],
          ['multi-wall', 'by material'],
        ]}
        onChange={(model) => setRadio({ model })}
      />
      <RangesField plan={plan} />
      {byMaterial && (
        <>
          <NumberField
            label="Fading with distance"
            hint="The path-loss exponent: 2 in open air, 2.8 in homes, 3 in offices."
            value={radio.exponent ?? DEFAULT_EXPONENT}
            min={1}
            max={10}
            onChange={(exponent) => setRadio({ exponent })}
          />
          <MaterialLosses plan={plan} />
        </>
      )}
    </>
  );
}
