import type { ReactElement } from 'react';
import { edit } from '../../editor/document';

import { changeRadio, powersOf, retune, setPowers, setRanges } from '../../plan/edits/radio';
import { DEFAULT_EXPONENT } from '../../plan/materials';
import type { Plan } from '../../plan/plan';
import { MAX_RANGE, MAX_RANGES } from '../../plan/schema';
import { BAND_MHZ, type Band, bandOf, requiredDbmOf } from '../../plan/signal';
import { METRES_PER, parseLength } from '../../plan/units';
import { rounded } from '../../plan/words';
import { NumberField, ParsedField, SelectField } from '../kit/fields';

type Parsed = { value: number[] } | { problem: string };

function parseList(
  text: string,
  read: (part: string) => number,
  least: number,
  most: number,
  example: string,
): Parsed {
  const value = text
    .split(/[,;]|\s+(?=[-\d])/)
    .filter((part) => part.trim())
    .map(read);
  const fits =
    value.length > 0 && value.length <= MAX_RANGES && value.every((each) => each >= least && each <= most);
  return fits ? { value } : { problem: `Enter ${example}.` };
}

function RangesField({ plan }: { plan: Plan }): ReactElement {
  const units = plan.units ?? 'm';
  return (
    <ParsedField
      label={`Ranges (${units})`}
      hint="How far an AP reaches with no wall in the way, at each of its power settings."
      text={plan.settings.ranges.map((range) => rounded(range / METRES_PER[units], 1)).join(', ')}
      parse={(text) =>
        parseList(
          text,
          (part) => parseLength(part, units) ?? 0,
          0.01,
          MAX_RANGE,
          'lengths above 0, such as 20, 35, 50',
        )
      }
      onChange={(ranges) => edit((now) => setRanges(now, ranges))}
    />
  );
}

function RealRadio({ plan }: { plan: Plan }): ReactElement {
  const { radio } = plan.settings;
  return (
    <>
      <SelectField
        label="Band"
        value={bandOf(radio)}
        options={(Object.keys(BAND_MHZ).sort() as Band[]).map((band) => [band, `${band} GHz`])}
        onChange={(band) => edit((now) => retune(now, { band }))}
      />
      <ParsedField
        label="Transmit powers (dBm)"
        text={powersOf(plan).join(', ')}
        parse={(text) =>
          parseList(
            text,
            (part) => Number(part.replace('−', '-')),
            -30,
            60,
            'powers from −30 to 60, such as 14, 17, 20',
          )
        }
        onChange={(powers) => edit((now) => setPowers(now, powers))}
      />
      <NumberField
        label="Required signal (dBm)"
        value={requiredDbmOf(radio)}
        min={-100}
        max={-30}
        onChange={(requiredDbm) => edit((now) => retune(now, { requiredDbm }))}
      />
      <NumberField
        label="Fading with distance"
        hint="The path-loss exponent: 2 in open air, 2.8 in homes, 3 in offices."
        value={radio.exponent ?? DEFAULT_EXPONENT}
        min={1}
        max={10}
        onChange={(exponent) => edit((now) => retune(now, { exponent }))}
      />
    </>
  );
}

export function RadioSettings({ plan }: { plan: Plan }): ReactElement {
  const { model } = plan.settings.radio;
  const byMaterial = model === 'multi-wall';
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
        onChange={(value) => edit((now) => changeRadio(now, { model: value }))}
      />
      {byMaterial && <RealRadio plan={plan} />}
      <RangesField plan={plan} />
      <p className="hint">Coverage is a prediction, not a survey. Measure on site before you buy.</p>
    </>
  );
}
