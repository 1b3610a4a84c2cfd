const FOOT = 0.3048;
const INCH = FOOT / 12;

/** One way to read a printed number. The recogniser drops points and foot marks, so most have several. */
export interface Guessed<T> {
  value: T;
  likelihood: number;
}

type Metres = Guessed<number>;

/** Letters that stand among digits are mostly misread digits, or a misread point. */
const tidied = (text: string): string =>
  text
    .replace(/[’‘`´°]/g, "'")
    .replace(/[”“]|''/g, '"')
    .replace(/(?<=\d)[Oo](?=[\d\s.,mx]|$)|(?<=\d[.,])[Oo]/g, '0')
    .replace(/(?<=\d')[OoDQ©@](?=['"x]|$)/g, '0')
    .replace(/(?<=\d)[Il|](?=\d)/g, '.')
    .replace(/(?<!\p{L})S(?=[\d.])|(?<=\d[.,']?)S(?![\p{L}.])/gu, '5')
    .replace(/(?<=\d),(?=\d{3}(?!\d))(?=\d+ ?(?:sq|s\.?f|ft))/gi, '')
    .replace(/(?<=\d)\s?[,:]\s?(?=\d)|(?<=\d)\s\.\s?(?=\d)/g, '.');

function metricOf(side: string): Metres[] {
  const [, whole, fraction] = /(\d+)(?:\.(\d+))?/.exec(side) ?? [];
  if (!whole || /['"]|ft/i.test(side)) return [];
  if (fraction) return [{ value: Number(`${whole}.${fraction}`), likelihood: 1 }];
  const places = [[0], [1, 0], [2, 1], [3, 2], [3]][whole.length - 1] ?? [];
  return places.map((place, i) => ({ value: Number(whole) / 10 ** place, likelihood: i ? 0.3 : 0.9 }));
}

function imperialOf(side: string): Metres[] {
  const [, point] = /(\d+\.\d) ?(?:ft|')/i.exec(side) ?? [];
  if (point) return [{ value: Number(point) * FOOT, likelihood: 1 }];
  if (/m|\d\.\d/i.test(side)) return [];
  const [, feet, inches = '0'] = /(\d+) ?(?:['"]|ft)[ -]*(\d+)?/i.exec(side) ?? [];
  if (feet && Number(feet) < 100 && Number(inches) < 12)
    return [{ value: Number(feet) * FOOT + Number(inches) * INCH, likelihood: 1 }];
  const [digits = ''] = /\d+/.exec(side.replaceAll(' ', '')) ?? [];
  return [1, 2]
    .filter((length) => length <= digits.length && /^(\d|1[01])?$/.test(digits.slice(length)))
    .map((length) => ({
      value: Number(digits.slice(0, length)) * FOOT + Number(digits.slice(length)) * INCH,
      likelihood: 0.6,
    }));
}

/** In metres: a room's longer side is mostly from the first to the second, and no side is outside the others. */
const ROOM_SIDE = { small: 2, usual: 9, least: 0.9, most: 60 };

/** A room's two sides, from such as "3.63m x 3.34m" or "11'11 x 10'11". */
export function sizesIn(text: string): Guessed<[number, number]>[] {
  const plain = tidied(text);
  return [...plain.matchAll(/(\d[\d.'" -]*(?:m|ft)?)\s*[x×]+\s*(\d[\d.'" -]*(?:m|ft)?)/gi)].flatMap(
    ([whole, ...sides]) =>
      (/m/i.test(whole)
        ? [metricOf]
        : /['"]|ft/i.test(whole)
          ? [imperialOf]
          : [metricOf, imperialOf]
      ).flatMap((read) =>
        read(sides[0]).flatMap((a) =>
          read(sides[1]).flatMap((b): Guessed<[number, number]>[] => {
            const [short, long] = [a.value, b.value].sort((p, q) => p - q);
            if (short < ROOM_SIDE.least || long > ROOM_SIDE.most) return [];
            const likelihood =
              Math.sqrt(a.likelihood * b.likelihood) *
              (long > ROOM_SIDE.usual || long < ROOM_SIDE.small ? 0.55 : 1);
            return [{ value: [short, long], likelihood }];
          }),
        ),
      ),
  );
}

const SQUARE_FEET = /(\d+(?:\.\d+)?) ?(?:s[qgo0a]\.? ?[fm]?[fr]|square f|s\.?f\b|ft ?[2²?])/gi;
const SQUARE_METRES = /(\d+(?:\.\d+)?) ?(?:s[qgo0a]\.? ?m(?!t)|square m|qm|mq|m ?[2²?*#'"¢®>](?!\d)|㎡)/gi;

/** In square metres: one list of readings for each area that the text gives. */
export function areasIn(text: string): Guessed<number>[][] {
  const plain = tidied(text);
  const readings = (pattern: RegExp, unit: number): Guessed<number>[][] =>
    [...plain.matchAll(pattern)].map(([, digits]) =>
      (digits.includes('.') || digits.length < 3 ? [1] : [1, 10, 100]).map((divisor, i) => ({
        value: (Number(digits) / divisor) * unit,
        likelihood: i === 0 ? 1 : unit === 1 ? 0.7 : 0.2,
      })),
    );
  return [...readings(SQUARE_FEET, FOOT * FOOT), ...readings(SQUARE_METRES, 1)].filter(
    ([{ value }]) => value > 0,
  );
}

/** A number that stands alone, as on a dimension line, in metres. */
export function lengthsIn(text: string): Metres[] {
  const plain = tidied(text).replace(/^[-|—_ ]+|[-|—_ ]+$/g, '');
  if (/^\d+'[ -]*(\d+)?[\d/ ]*"?$/.test(plain)) return imperialOf(plain);
  const [, digits, unit] = /^(\d+(?:\.\d+)?) ?(mm|cm|m|ft)?$/i.exec(plain) ?? [];
  if (!digits) return [];
  const given = { mm: 0.001, cm: 0.01, m: 1, ft: FOOT }[unit?.toLowerCase()];
  if (given || /\.\d\d?$/.test(digits)) return [{ value: Number(digits) * (given ?? 1), likelihood: 1 }];
  const number = Number(digits.replace('.', ''));
  const isLong = number >= 1000;
  return [
    { value: number / 100, likelihood: isLong ? 0.7 : 0.9 },
    { value: number / 1000, likelihood: isLong ? 0.9 : 0.4 },
  ];
}

/** The length that a scale bar's last number gives, as in "0 1 2 5 m" or "10 feet". */
export function barLengthIn(text: string): number | undefined {
  const [, digits, unit] = /^[\d .]*?(\d+) ?(m|met(?:re|er)s?|ft|feet)\.?$/i.exec(tidied(text).trim()) ?? [];
  return digits ? Number(digits) * (/^f/i.test(unit) ? FOOT : 1) : undefined;
}

const RATIOS = [20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 1000];

/** A page that names several scales holds details too, and which is the plan's is not known. */
export function ratioIn(text: string): number | undefined {
  const metric = [
    ...text.matchAll(
      /(?:(?<![\d.,:/])1\s*:|(?<=(?:chelle|\besc|scala|scale)\W{0,3})1\s*\/|\b1\s*\/(?=\s*\d+\W+(?:at |DIN\W?)?A[0-4]\b))\s*(\d+)(?![\d:]|\s*[ap]m\b)/gi,
    ),
  ]
    .map(([, ratio]) => Number(ratio))
    .filter((ratio) => RATIOS.includes(ratio));
  const imperial = [...text.matchAll(/(\d+)\/(\d+)\s*["”″]\s*=\s*1\s*['’′]/g)].map(
    ([, over, under]) => (12 * Number(under)) / Number(over),
  );
  const ratios = new Set([...metric, ...imperial.filter((ratio) => ratio > 0 && ratio <= 1000)]);
  return ratios.size === 1 ? [...ratios][0] : undefined;
}

/** The 3 of "1:100 @ A3". */
export function paperIn(text: string): number | undefined {
  const [, size] = /\bA([0-4])\b/.exec(text) ?? [];
  return size ? Number(size) : undefined;
}
