import { type ReactElement, useState } from 'react';
import { edit } from '../../editor/document/document';
import { countryName } from '../../plan/catalogues/channels';
import { DEFAULT_EXPONENT } from '../../plan/catalogues/materials';
import { setBand, withoutPowerCut } from '../../plan/edits/kits';
import {
  changeRadio,
  powersOf,
  retune,
  setMargin,
  setNeededDbm,
  setPowers,
  setRanges,
} from '../../plan/edits/radio';
import { MAX_RANGE, MAX_RANGES } from '../../plan/limits';
import type { Plan, Radio } from '../../plan/plan';
import {
  BAND_MHZ,
  type Band,
  bandOf,
  MARGINS,
  marginDbOf,
  marginOf,
  neededDbmOf,
  requiredDbmOf,
} from '../../plan/signal';
import { parseList, parseNumber, type Typed } from '../../plan/typed-number';
import { formatLength, parseLength } from '../../plan/units';
import { kitOf, powerLimitOf } from '../../plan/wifi';
import { rounded } from '../../plan/words';
import { NumberField, ParsedField, SelectField } from '../kit/fields';
import { useKitEdit } from './KitPicker';

function parseLevels(
  text: string,
  read: (part: string) => Typed<number>,
  [least, most]: number[],
  example: string,
): Typed<number[]> {
  const list = parseList(text, read);
  if ('problem' in list) return list;
  const { value } = list;
  const fits =
    value.length > 0 && value.length <= MAX_RANGES && value.every((each) => each >= least && each <= most);
  return fits ? list : { problem: `Enter ${example}.` };
}

function RangesField({ plan }: { plan: Plan }): ReactElement {
  const units = plan.units ?? 'm';
  return (
    <ParsedField
      roomy
      label={`Ranges (${units})`}
      hint="How far an AP reaches with no wall in the way, at each of its power settings."
      text={plan.settings.ranges
        .map((range) => (units === 'm' ? rounded(range, 1) : formatLength(range, units, 1)))
        .join(', ')}
      parse={(text) =>
        parseLevels(
          text,
          (part) => parseLength(part, units),
          [0.01, MAX_RANGE],
          'lengths above 0, such as 20, 35, 50',
        )
      }
      onChange={(ranges) => edit((now) => withoutPowerCut(setRanges(now, ranges)))}
    />
  );
}

function limitText(plan: Plan): string | undefined {
  const kit = kitOf(plan.settings);
  const limit = powerLimitOf(kit);
  if (limit === undefined) return undefined;
  const allowed = kit.country
    ? `${countryName(kit.country)} allows ${limit} dBm`
    : `With no country set, the limit is ${limit} dBm`;
  if (Math.max(...powersOf(plan)) > limit) return `${allowed}. More may be illegal.`;
  return plan.settings.wifi?.powerCutDb ? `${allowed}, so these were lowered.` : `${allowed}.`;
}

function RealRadio({ plan }: { plan: Plan }): ReactElement {
  const [attempt, refusal] = useKitEdit(plan);
  const { radio } = plan.settings;
  return (
    <>
      <SelectField
        label="Band"
        value={bandOf(radio)}
        options={(Object.keys(BAND_MHZ).sort() as Band[]).map((band) => [band, `${band} GHz`])}
        onChange={(band) => attempt((now) => setBand(now, band))}
      />
      {refusal}
      <ParsedField
        label="Transmit powers (dBm)"
        hint={limitText(plan)}
        text={powersOf(plan).join(', ')}
        parse={(text) =>
          parseLevels(text, parseNumber, [-30, 60], 'powers from −30 to 60, such as 14, 17, 20')
        }
        onChange={(powers) => edit((now) => withoutPowerCut(setPowers(now, powers)))}
      />
      <NumberField
        label="Devices need (dBm)"
        value={neededDbmOf(radio)}
        min={-100}
        max={-30}
        onChange={(dbm) => edit((now) => setNeededDbm(now, dbm))}
      />
      <MarginField radio={radio} />
    </>
  );
}

function MarginField({ radio }: { radio: Radio }): ReactElement {
  const named = marginOf(radio);
  const db = marginDbOf(radio);
  const options = Object.values(MARGINS).map(({ label, db }) => [String(db), `${label}, ${db} dB`] as const);
  const edge = `Plans for ${rounded(requiredDbmOf(radio), 1).replace('-', '−')} dBm.`;
  return (
    <SelectField
      label="Margin for error"
      hint={`${edge} ${named?.meaning ?? 'Predictions are often 8 dB out, either way.'}`}
      value={String(db)}
      options={named ? options : [...options, [String(db), db === 0 ? 'None' : `Your own, ${db} dB`]]}
      onChange={(value) => edit((now) => setMargin(now, Number(value)))}
    />
  );
}

function Advanced({ radio }: { radio: Radio }): ReactElement {
  const set = (change: Partial<Radio>): void => edit((now) => retune(now, change));
  return (
    <details>
      <summary>Advanced: the signal model</summary>
      <div className="stack">
        <NumberField
          label="Margin (dB)"
          value={marginDbOf(radio)}
          min={0}
          max={30}
          onChange={(db) => edit((now) => setMargin(now, db))}
        />
        <NumberField
          label="Fading with distance"
          hint="The path-loss exponent: about 2 when the walls are drawn, about 3 when they are not."
          value={radio.exponent ?? DEFAULT_EXPONENT}
          min={1}
          max={10}
          onChange={(exponent) => set({ exponent })}
        />
        <NumberField
          label="Loss on every path (dB)"
          hint="For antennas, bodies and furniture."
          value={radio.offsetDb ?? 0}
          min={-40}
          max={40}
          onChange={(offsetDb) => set({ offsetDb })}
        />
        <NumberField
          label="Wall scale"
          hint="Multiplies the loss of all walls."
          value={radio.wallScale ?? 1}
          min={0.1}
          max={20}
          onChange={(wallScale) => set({ wallScale })}
        />
        <NumberField
          label="Wall power"
          hint="At 1, walls add up. Under 1, later walls cost less than the first."
          value={radio.wallPower ?? 1}
          min={0.2}
          max={2}
          onChange={(wallPower) => set({ wallPower })}
        />
      </div>
    </details>
  );
}

export function RadioSettings({ plan }: { plan: Plan }): ReactElement {
  const { model } = plan.settings.radio;
  const byMaterial = model === 'multi-wall';
  const needsSpeed = plan.settings.wifi?.minMbps !== undefined;
  const [wasRefused, setRefused] = useState(false);
  const setModel = (value: Radio['model']): void => {
    const isRefused = needsSpeed && value === 'wall-count';
    setRefused(isRefused);
    if (!isRefused) edit((now) => changeRadio(now, { model: value }));
  };
  return (
    <>
      <h3>Radio</h3>
      <SelectField
        label="Walls are"
        hint={byMaterial ? undefined : 'One wall halves the range, two leave a fifth, three a tenth.'}
        value={model}
        options={[
          ['wall-count', 'all alike'],
          ['multi-wall', 'by material'],
        ]}
        onChange={setModel}
      />
      {wasRefused && needsSpeed && (
        <p className="problem" role="alert">
          Counted walls give no speed. Switch off the rule on each person's speed first.
        </p>
      )}
      {byMaterial && <RealRadio plan={plan} />}
      <RangesField plan={plan} />
      {byMaterial && <Advanced radio={plan.settings.radio} />}
      <p className="hint">Coverage is a prediction, not a survey. Measure on site before you buy.</p>
    </>
  );
}
