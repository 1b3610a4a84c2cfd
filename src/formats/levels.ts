import { plainName } from '../plan/words';

const ORDINALS = [
  'first',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
  'ninth',
  'tenth',
];
const FRENCH_ORDINALS = ['premier', 'deuxieme', 'troisieme', 'quatrieme'];
/** Above any numbered floor. */
const ATTIC = 1000;

const word = (pattern: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(?:${pattern})(?![\\p{L}\\d])`, 'u');
const FLOOR_WORD =
  'floor|flr|fl|level|lvl|lev|stor(?:e)?y|etage|niveau|og|obergeschoss|stock|piso|pis|planta|piano';
const BELOW_WORD = 'basement|cellar|keller|kellergeschoss|untergeschoss|ug|kg|sous[ -]sol|sotano';

const MEZZANINE = word('mezzanine|mezz');
/** ArchiCAD can end each layer's name with its pen. */
const PEN = /(?<!\p{L})pen[ _-]*no[ _.-]*\d+/u;
/** A UUID, or another long run of hexadecimal digits. */
const INTERNAL_ID = /^\W*(?=.*[a-f].*)[\da-f]{8}[\da-f-]*\W*$|[\da-f]{8}(-[\da-f]{4}){3}/i;

/** The first that fits gives the level, from the number that it caught, if any. */
const PATTERNS: [RegExp, (number: number | undefined) => number][] = [
  [word(`(\\d+)\\.? ?(?:${BELOW_WORD})|(?:${BELOW_WORD})(?:[ -]?(\\d+))?|b(\\d)f?`), (n = 1) => -n],
  [word('lower ground|lg'), () => -0.5],
  [word('mezzanine|mezz|upper ground'), () => 0.5],
  [word(`(?:${FLOOR_WORD}) -(\\d+)`), (n = 0) => -n],
  [word(`(?:${FLOOR_WORD}|l|f|r\\+)[ -]?(\\d{1,3})`), (n = 0) => n],
  [
    word(
      `(\\d{1,3})(?:(?:st|nd|rd|th|er|e|eme)(?: (?:${FLOOR_WORD}))?|\\.? ?(?:${FLOOR_WORD}|f|этаж|階|层|楼))`,
    ),
    (n = 0) => n,
  ],
  [
    word(
      'ground|groundfloor|gf|eg|erdgeschoss|rdc|rez|planta baja|planta baixa|begane grond|downstairs|main (?:floor|level)|^g$',
    ),
    () => 0,
  ],
  ...ORDINALS.map((name, i): (typeof PATTERNS)[number] => [word(`${name}(?:floor)?`), () => i + 1]),
  ...FRENCH_ORDINALS.map((name, i): (typeof PATTERNS)[number] => [word(name), () => i + 1]),
  [word('og|obergeschoss|ff|upstairs|upper|etage'), () => 1],
  [
    word('attic|loft|dg|dachgeschoss|combles|atico|bajo ?cubierta|sota ?coberta|sottotetto|zolder'),
    () => ATTIC,
  ],
  [word('roof|^r$'), () => ATTIC + 1],
];

export interface Level {
  /** Zero is the ground floor. */
  level: number;
  /** The words that say so, and the name without them. */
  words: string;
  rest: string;
  /** A number with no word for "floor" beside it. */
  bare: boolean;
}

/** The floor that a name such as "Ground", "B1", "L2-WALL" or "-1" speaks of. */
export function levelIn(name: string): Level | undefined {
  if (INTERNAL_ID.test(name)) return undefined;
  const text = plainName(name).replace(PEN, '');
  const under = MEZZANINE.test(text) ? levelIn(text.replace(MEZZANINE, '').trim()) : undefined;
  if (under && !under.bare) return { ...under, level: under.level + 0.5, words: `${under.words} mezzanine` };
  if (/^[-+]?\d+([.,]\d+)?$/.test(text))
    return { level: Number(text.replace(',', '.')), words: text, rest: '', bare: true };
  for (const [pattern, levelFrom] of PATTERNS) {
    const found = pattern.exec(text);
    const digits = found?.slice(1).find(Boolean);
    if (found)
      return {
        level: levelFrom(digits ? Number(digits) : undefined),
        words: found[0],
        rest: text.replace(pattern, ''),
        bare: false,
      };
  }
  const [digits] = /(?<!\d)\d{1,2}(?!\d)/.exec(text) ?? [];
  return digits
    ? { level: Number(digits), words: digits, rest: text.replace(digits, ''), bare: true }
    : undefined;
}

/** From the bottom up. Those without a level go on top, as they came; `sure` if each has a level of its own. */
export function byLevel<T>(
  items: T[],
  levelOf: (item: T) => number | undefined,
): { ordered: T[]; sure: boolean } {
  const levels = new Map(items.map((item) => [item, levelOf(item)]));
  const rank = (item: T): number => levels.get(item) ?? 1e9;
  const known = new Set([...levels.values()].filter((level) => level !== undefined));
  return { ordered: items.toSorted((a, b) => rank(a) - rank(b)), sure: known.size === items.length };
}
