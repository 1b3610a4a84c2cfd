import type { Units } from './plan';
import { rounded } from './words';

export const METRES_PER = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254, ft: 0.3048 } as const;
export type LengthUnit = keyof typeof METRES_PER;
export const LENGTH_UNITS = Object.keys(METRES_PER) as LengthUnit[];

export const UNIT_NAMES: Record<LengthUnit, string> = {
  mm: 'millimetres',
  cm: 'centimetres',
  m: 'metres',
  in: 'inches',
  ft: 'feet',
};

export const formatLength = (metres: number, units: Units = 'm', digits = 2): string =>
  `${rounded(metres / METRES_PER[units], digits)} ${units}`;

export const formatArea = (squareMetres: number, units: Units = 'm'): string =>
  `${rounded(squareMetres / METRES_PER[units] ** 2, 1)} ${units}²`;

const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
const PLAIN = new RegExp(`^${NUMBER}(mm|cm|m|ft|in|"|″)?$`);
const FEET_AND_INCHES = new RegExp(`^${NUMBER}(?:'|′|ft)-?(?:${NUMBER}(?:"|″|in)?)?$`);

/** Metres, from such as `4.5`, `4,5`, `450 cm` or `12' 6"`; a bare number is in `units`. Null if it is no length. */
export function parseLength(text: string, units: Units = 'm'): number | null {
  const [, minus, bare] = /^([-−]?)(.*)$/.exec(text.toLowerCase().replace(/\s/g, '')) ?? [];
  const sign = minus ? -1 : 1;
  const number = (digits = '0'): number => Number(digits.replace(',', '.'));
  const imperial = FEET_AND_INCHES.exec(bare);
  if (imperial) return sign * (number(imperial[1]) * METRES_PER.ft + number(imperial[2]) * METRES_PER.in);
  const plain = PLAIN.exec(bare);
  if (!plain) return null;
  const unit = plain[2] === undefined ? units : (LENGTH_UNITS.find((each) => each === plain[2]) ?? 'in');
  return sign * number(plain[1]) * METRES_PER[unit];
}

const ROUND_STEPS: Record<Units, number[]> = {
  m: [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000],
  ft: [1 / 12, 0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 20_000],
};

/** The least round length in these units, in metres, that is at least `metres`. */
export function roundLength(metres: number, units: Units = 'm'): number {
  const steps = ROUND_STEPS[units].map((step) => step * METRES_PER[units]);
  return steps.find((step) => step >= metres) ?? steps[steps.length - 1];
}
