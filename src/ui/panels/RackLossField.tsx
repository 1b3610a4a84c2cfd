import type { ReactElement } from 'react';
import { MAX_DB_PER_METRE } from '../../plan/limits';
import { parseNumber, type Typed } from '../../plan/typed-number';
import { ParsedField } from '../kit/fields';

interface Props {
  value: number | null;
  onChange: (dbPerMetre: number) => void;
}

export function RackLossField({ value, onChange }: Props): ReactElement {
  const parse = (text: string): Typed<number> => {
    const parsed = parseNumber(text, { max: MAX_DB_PER_METRE });
    return 'value' in parsed && parsed.value <= 0
      ? { problem: 'Racks weaken the signal, so enter more than 0.' }
      : parsed;
  };
  return (
    <ParsedField
      label="dB a metre"
      hint="Our guess: 1 for light shelves, 3 for mixed goods, 6 for liquids or metal."
      text={String(value ?? '')}
      placeholder="Mixed"
      parse={parse}
      onChange={onChange}
    />
  );
}
