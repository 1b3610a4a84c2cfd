import type { ReactElement } from 'react';
import { useDocument } from '../../editor/document/document';
import { MAX_RANGE } from '../../plan/limits';
import type { Units } from '../../plan/plan';
import type { Typed } from '../../plan/typed-number';
import { formatLength, parseLength } from '../../plan/units';
import { ParsedField } from './fields';

interface Props {
  label: string;
  hint?: string;
  /** All in metres. */
  value: number;
  min?: number;
  max?: number;
  /** How many decimals of a metre are shown. */
  digits?: number;
  onChange: (metres: number) => void;
}

export const useUnits = (): Units => useDocument(({ plan }) => plan.units ?? 'm');

export function LengthField({
  value,
  min = 0.01,
  max = MAX_RANGE,
  digits = 3,
  ...rest
}: Props): ReactElement {
  const units = useUnits();
  const parse = (text: string): Typed<number> => {
    const metres = parseLength(text, units);
    return 'value' in metres && (metres.value < min || metres.value > max)
      ? { problem: `Enter ${formatLength(min, units, 3)} to ${formatLength(max, units)}.` }
      : metres;
  };
  return <ParsedField {...rest} text={formatLength(value, units, digits)} parse={parse} />;
}
