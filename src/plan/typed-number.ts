/** A value, or what to tell the person who typed it. */
export type Typed<T> = { value: T } | { problem: string };

/** What a field knows of its numbers, which helps to read `1,299`. */
export interface NumberRule {
  min?: number;
  max?: number;
  whole?: boolean;
  /** Nobody gives three decimals here, as in a price. */
  isCoarse?: boolean;
  /** Said when the text is no number at all. */
  wanted?: string;
  /** The browser's, unless given. */
  locale?: string;
}

/** The zeros of Arabic, Persian, Devanagari, Bengali and Thai digits. */
const OTHER_ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

/** With the digits, marks and minus of any keyboard written as ours. */
export const inPlainDigits = (text: string): string =>
  text
    .replace(/[０-９．，]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => {
      const values = OTHER_ZEROS.map((zero) => digit.charCodeAt(0) - zero);
      return String(values.find((value) => value >= 0 && value <= 9) ?? digit);
    })
    .replace(/[−–—]/g, '-')
    .replaceAll('٫', '.')
    .replaceAll('٬', ' ')
    .trim();

const decimalMarkIn = (locale: string | undefined = globalThis.navigator?.language): string =>
  (1.5).toLocaleString(locale).includes(',') ? ',' : '.';

const DECIMAL = /^(\d+[.,]?\d*|[.,]\d+)$/;
/** In threes or, as in India, in twos before the last three. Any decimals follow another mark. */
const GROUPED = /^([1-9]\d{0,2}([.,'’\s])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d*))?$/;

function readingsOf(text: string): { decimal?: number; grouped?: number } {
  const [sign, digits] = [text.startsWith('-') ? -1 : 1, text.replace(/^[-+]\s*/, '')];
  const [, whole, , decimals = ''] = GROUPED.exec(digits) ?? [];
  return {
    decimal: DECIMAL.test(digits) ? sign * Number(digits.replace(',', '.')) : undefined,
    grouped: whole ? sign * Number(`${whole.replace(/\D/g, '')}.${decimals}`) : undefined,
  };
}

function checked(value: number, { min = -Infinity, max = Infinity, whole }: NumberRule): Typed<number> {
  if (whole && !Number.isInteger(value)) return { problem: 'Enter a whole number.' };
  if (value < min) return { problem: `Enter ${min} or more.` };
  return value > max ? { problem: `Enter ${max} or less.` } : { value };
}

/**
 * Either mark serves for decimals and for thousands. Only three digits after a single mark can be read both ways:
 * then the field decides, or else the locale's own decimal mark, or else the person is asked.
 */
export function parseNumber(typed: string, rule: NumberRule = {}): Typed<number> {
  const text = inPlainDigits(typed);
  const { decimal, grouped } = readingsOf(text);
  if (decimal === undefined || grouped === undefined) {
    const value = decimal ?? grouped ?? Number.NaN;
    return Number.isFinite(value) ? checked(value, rule) : { problem: rule.wanted ?? 'Enter a number.' };
  }
  if (rule.whole || rule.isCoarse) return checked(grouped, rule);
  const mark = decimalMarkIn(rule.locale);
  const [small, large] = [checked(decimal, rule), checked(grouped, rule)];
  if (text.includes(mark) || 'problem' in large) return small;
  if ('problem' in small) return large;
  return { problem: `Is that ${grouped} or ${String(decimal).replace('.', mark)}? Type the one you mean.` };
}

/** Such as `14, 17,5; 20` or `14,17,20`. A comma with one digit after it is a decimal mark. */
export function parseList(typed: string, read: (part: string) => Typed<number>): Typed<number[]> {
  const value: number[] = [];
  const parts = inPlainDigits(typed)
    .split(/;|,\s+|,$|,(?=-)|\s+(?=[-\d])(?!\d+[¼½¾]?\s*(?:in|"))/)
    .flatMap((part) => (/,.*,|\..*,|,.*\./.test(part) ? part.split(',') : part));
  for (const part of parts.filter((each) => each.trim())) {
    const [, first, second] = /^\s*(-?\d+),(\d\d+)\s*$/.exec(part) ?? [];
    if (first)
      return {
        problem: `Is ${part.trim()} one number or two? Type ${first}.${second} or ${first}; ${second}.`,
      };
    const parsed = read(part);
    if ('problem' in parsed) return parsed;
    value.push(parsed.value);
  }
  return { value };
}
