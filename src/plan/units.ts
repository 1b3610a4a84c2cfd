import { areaOf, boxOfPolygon, type Polygon } from '../geometry/polygon';
import type { Units } from './plan';
import { inPlainDigits, parseNumber, type Typed } from './typed-number';
import { rounded } from './words';

export const METRES_PER = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254, ft: 0.3048 } as const;
export const METRES_PER_MILE = 1609.344;
export type LengthUnit = keyof typeof METRES_PER;
export const LENGTH_UNITS = Object.keys(METRES_PER) as LengthUnit[];

export const UNIT_NAMES: Record<LengthUnit, string> = {
  mm: 'millimetres',
  cm: 'centimetres',
  m: 'metres',
  in: 'inches',
  ft: 'feet',
};

const QUARTER_INCH = METRES_PER.in / 4;
const QUARTERS_PER_FOOT = 48;
const QUARTER_SIGNS = ['', '¼', '½', '¾'];

function feetAndInches(metres: number, digits: number): string {
  const step = digits <= 0 ? QUARTERS_PER_FOOT : digits < 3 ? 4 : 1;
  const quarters = Math.round(Math.abs(metres) / QUARTER_INCH / step) * step;
  const feet = Math.floor(quarters / QUARTERS_PER_FOOT);
  const inches = `${Math.floor((quarters % QUARTERS_PER_FOOT) / 4) || ''}${QUARTER_SIGNS[quarters % 4]}`;
  const parts = [(feet > 0 || !inches) && `${feet} ft`, inches && `${inches} in`];
  return (metres < 0 && quarters > 0 ? '-' : '') + parts.filter(Boolean).join(' ');
}

/**
 * Such as `3.81 m` or `12 ft 6 in`, which `parseLength` reads back. `digits` counts the decimals of a metre. In feet,
 * 0 is to the foot, 1 and 2 are to the inch, and 3 is to the quarter inch.
 */
export const formatLength = (metres: number, units: Units = 'm', digits = 2): string =>
  units === 'ft' ? feetAndInches(metres, digits) : `${rounded(metres, digits)} m`;

export function formatArea(squareMetres: number, units: Units = 'm'): string {
  const area = squareMetres / METRES_PER[units] ** 2;
  return `${rounded(area, units === 'ft' && area >= 100 ? 0 : 1)} ${units}²`;
}

/** The area that the sides give as they are shown. Corners are kept in millimetres, which whole feet are not. */
export function formatAreaOf(polygon: Polygon, units: Units = 'm'): string {
  if (units === 'm') return formatArea(areaOf(polygon));
  const { minX, minY } = boxOfPolygon(polygon);
  const shown = (metres: number): number => Math.round(metres / QUARTER_INCH) * QUARTER_INCH;
  return formatArea(areaOf(polygon.map(([x, y]) => [shown(x - minX), shown(y - minY)])), units);
}

const NUMBER = String.raw`([\d.,]*\d[.,]?)`;
const PLAIN = new RegExp(`^${NUMBER}(mm|cm|m|ft|in|"|″|”)?$`);
const FEET_AND_INCHES = new RegExp(`^${NUMBER}(?:'|′|’|ft)-?(?:${NUMBER}(?:"|″|”|in)?)?$`);

/** `6½` and `6 1/2` both become `6.5`. */
const withoutFractions = (text: string): string =>
  text
    .replace(/[¼½¾]/, (sign) => ` ${QUARTER_SIGNS.indexOf(sign)}/4`)
    .replace(/(?:(\d+)[\s-]+)?(\d+)\/(\d+)/, (all, whole = '0', over: string, under: string) =>
      Number(over) < Number(under) ? (Number(whole) + Number(over) / Number(under)).toFixed(6) : all,
    );

/** Metres, from such as `4.5`, `4,5`, `450 cm` or `12' 6 1/2"`; a bare number is in `units`. */
export function parseLength(text: string, units: Units = 'm'): Typed<number> {
  const wanted = `Enter a length, such as ${units === 'm' ? '4.5 or 450 cm' : `12 ft 6 in or 12'6"`}.`;
  const decimal = withoutFractions(inPlainDigits(text));
  // A space may part thousands, but `12 6` is not 126.
  if (/\d\s+\d{1,2}(?!\d)/.test(decimal)) return { problem: wanted };
  const [, minus, bare] = /^(-?)(.*)$/.exec(decimal.toLowerCase().replace(/\s/g, '')) ?? [];
  const [, feet, inches = '0'] = FEET_AND_INCHES.exec(bare) ?? [];
  const [, digits = '', given = units] = PLAIN.exec(bare) ?? [];
  const parts: [string, LengthUnit][] = feet
    ? [
        [feet, 'ft'],
        [inches, 'in'],
      ]
    : [[digits, LENGTH_UNITS.find((each) => each === given) ?? 'in']];
  let metres = 0;
  for (const [number, unit] of parts) {
    const part = parseNumber(number, { wanted, isCoarse: unit === 'mm' || unit === 'cm' });
    if ('problem' in part) return part;
    metres += part.value * METRES_PER[unit];
  }
  return { value: minus ? -metres : metres };
}

/** Square metres, from such as `85`, `85 m²` or `1,200 sq ft`; a bare number is in `units`. */
export function parseArea(text: string, units: Units = 'm'): Typed<number> {
  const [, digits = '', unit] = /^(.+?)(?:(?:sq\.? ?|q)?(m|ft|f)\.?[²2]?)?$/i.exec(text.trim()) ?? [];
  const area = parseNumber(digits, {
    min: 0,
    isCoarse: true,
    wanted: 'Enter an area, such as 85 m² or 900 sq ft.',
  });
  if ('problem' in area) return area;
  return { value: area.value * METRES_PER[unit ? (/m/i.test(unit) ? 'm' : 'ft') : units] ** 2 };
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
