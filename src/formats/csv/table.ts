import Papa from 'papaparse';
import { InputError } from '../../plan/input-error';
import { MAX_ELEMENTS } from '../../plan/limits';
import type { LengthUnit } from '../../plan/units';
import { withCommas } from '../../plan/words';
import { decodeAny, decodeLegacy } from '../bytes/text';

const PLACE =
  '(?:pos|position|loc|location|coords?|coordinates?|koordinate|map|plan|ap|point|wall|cent(?:er|re))*';
/** "X", "Location X", "x_coord", and with the words for an end, "Start Point X" or "x2". */
const axisNamed = (axis: string, end = ''): RegExp =>
  new RegExp(`^${PLACE}(?:(?:${end})${PLACE}${axis}|${axis}(?:${end}))${PLACE}$`);
const [START, END] = ['p?1|start|from|begin', 'p?2|end|to'];

const COLUMN_NAMES = {
  x1: axisNamed('x', START),
  y1: axisNamed('y', START),
  x2: axisNamed('x', END),
  y2: axisNamed('y', END),
  x: axisNamed('x'),
  y: axisNamed('y'),
  unit: /^units?$/,
  id: /^(point|wall)?id$/,
  name: /^(name|label|point)$/,
  hosts: /^(number|no)?(of)?(host|user|client|device|seat|people|person)s?(count)?$/,
  battery: /^(has|is)?(battery|power|socket|outlet)(point)?$/,
  cost: /^(battery|install(ation)?)?(cost|price)$/,
  gateway: /^(is)?(gateway|gw)(candidate)?$/,
  pinned: /^(is)?pin(ned)?$/,
  type: /^(type|kind|role)$/,
  material: /^(wall)?(material)$|^walltype$/,
  loss: /^(wall)?(loss|attenuation)(db)?$|^db$/,
  floor:
    /^(floor|level|storey|story|[eé]tage|niveau|geschoss|stockwerk|stock|piso|planta|piano|verdieping|этаж|楼层|階)(name|number|no|nr|id)?$/,
};

export type Column = keyof typeof COLUMN_NAMES;

export interface Row<C extends string = Column> {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Partial<Record<C, string>>;
  /** More filled cells than the header has columns. */
  overflows: boolean;
}

export interface Table {
  kind: 'points' | 'walls';
  columns: Set<Column>;
  /** Named in the header, as in "x (mm)". */
  units: Partial<Record<Column, LengthUnit>>;
  delimiter: string;
  rows: Row[];
  notes: string[];
  checks: string[];
  /** The heading of a position in something that is no length, such as pixels. */
  unscaled?: string;
  /** Its headings say that the rows are APs. */
  listsAps: boolean;
}

const UNIT_WORDS: [LengthUnit, string][] = [
  ['mm', 'mm|millimet(?:er|re)s?'],
  ['cm', 'cm|centimet(?:er|re)s?'],
  ['m', 'm|met(?:er|re)s?'],
  ['in', 'in|inch(?:es)?'],
  ['ft', 'ft|feet|foot'],
];
const NO_LENGTH = 'px|pixels?|deg|degrees?|pt|percent';
const UNSCALED = new RegExp(`(^|[^a-z])(${NO_LENGTH})\\W*$|[°%]`, 'i');
const POSITIONS: (Column | undefined)[] = ['x', 'y', 'x1', 'y1', 'x2', 'y2'];
const AP_NAME = /^(w?ap|accesspoint)(name|label)?$/;
const OTHER_NAME = /^((device|host|point|location|room)name|bezeichnung|nom|nombre|nome)$/;
const SENT_POWER = /^(tx|transmit)(power|pwr)|^eirp/;

export const unitNamed = (text: string): LengthUnit | undefined =>
  UNIT_WORDS.find(([, words]) => new RegExp(`^(${words})$`, 'i').test(text))?.[0];

/** `bare` is the heading in lower case, without its unit, brackets and punctuation. */
export function columnOf(heading: string): { column?: Column; unit?: LengthUnit; bare: string } {
  const text = heading.normalize('NFKC').toLowerCase();
  const ending = (words: string): RegExp => new RegExp(`[^a-z\\d](?:in )?(?:${words})\\W*$`);
  const [unit, words] = UNIT_WORDS.find(([, each]) => ending(each).test(text)) ?? [];
  const bare = text
    .replace(ending(words ?? NO_LENGTH), '')
    .replace(/[([].*/, '')
    .replace(/[^\p{L}\d]/gu, '');
  return {
    column: (Object.keys(COLUMN_NAMES) as Column[]).find((column) => COLUMN_NAMES[column].test(bare)),
    unit,
    bare,
  };
}

const DELIMITERS = [',', ';', '\t', '|', ' '];
const MOST_TITLE_ROWS = 50;

const kindOf = (columns: (Column | undefined)[]): Table['kind'] | undefined => {
  const has = (...wanted: Column[]): boolean => wanted.every((column) => columns.includes(column));
  return has('x1', 'y1', 'x2', 'y2') ? 'walls' : has('x', 'y') ? 'points' : undefined;
};

const tidy = (cell: string): string =>
  cell
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .replace(/^="(.*)"$|^"(.*)"$/s, '$1$2');

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  const spaced =
    delimiter === ' '
      ? text.replace(/^ +/gm, '').replace(/ +/g, ' ')
      : text.replaceAll(`${delimiter} "`, `${delimiter}"`);
  return Papa.parse<string[]>(spaced, { delimiter, preview, newline: '\n', transform: tidy });
}

export interface HeadedText {
  text: string;
  delimiter: string;
  /** The index of the header row. */
  at: number;
  headings: string[];
  notes: string[];
}

/** Finds the header under any title rows, whatever the encoding and the separator. */
export function findSheet(
  bytes: Uint8Array,
  isHeader: (cells: string[]) => boolean,
  encoding?: string,
): HeadedText | undefined {
  const notes: string[] = [];
  const decoded = encoding ? { text: decodeLegacy(bytes, encoding) } : decodeAny(bytes);
  if (decoded.guessed)
    notes.push(
      `The file is not Unicode, and was read as ${decoded.guessed}. If names look wrong, save it as "CSV UTF-8".`,
    );
  const text = decoded.text.replace(/\r+\n|\r/g, '\n').replaceAll('\x1a', '');
  const head = text.slice(0, 100_000);
  for (const delimiter of DELIMITERS) {
    const { data } = parse(head, delimiter, MOST_TITLE_ROWS);
    const at = data.findIndex((row) => row.length < 500 && isHeader(row));
    if (at >= 0) return { text, delimiter, at, headings: data[at], notes };
  }
  return undefined;
}

/** The filled rows under the header. `columns` names the cells to keep. */
export function rowsOf<C extends string>(
  { text, delimiter, at, headings }: HeadedText,
  columns: (C | undefined)[],
): Row<C>[] {
  const { data, errors } = parse(text, delimiter, MAX_ELEMENTS * 3);
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed)
    throw new InputError(
      `A quotation mark in row ${(unclosed.row ?? 0) + 1} is never closed. The file may be cut short.`,
    );
  const rows = data.flatMap((cells, i): Row<C>[] => {
    if (i <= at || cells.every((cell) => cell === '') || cells.join() === headings.join()) return [];
    const entries = columns.flatMap((column, k) => (column ? [[column, cells[k] ?? '']] : []));
    return [
      {
        number: i + 1,
        cells: Object.fromEntries(entries),
        overflows: cells.slice(headings.length).some(Boolean),
      },
    ];
  });
  if (rows.length > MAX_ELEMENTS || data.length >= MAX_ELEMENTS * 3)
    throw new InputError(`The file has more than the limit of ${withCommas(MAX_ELEMENTS)} rows.`);
  return rows;
}

export function readTable(bytes: Uint8Array, encoding?: string): Table {
  const sheet = findSheet(bytes, (row) => !!kindOf(row.map((cell) => columnOf(cell).column)), encoding);
  const isLatitude = (cell: string): boolean => /^(gps)?lat(itude)?$/.test(columnOf(cell).bare);
  if (!sheet && findSheet(bytes, (row) => row.some(isLatitude), encoding))
    throw new InputError(
      'The positions are degrees of latitude and longitude. Give columns x and y, in metres from a corner of the plan.',
    );
  if (!sheet)
    throw new InputError(
      'No header row was found. A CSV of points needs columns named x and y; one of walls needs x1, y1, x2 and y2.',
    );
  const { delimiter, headings, notes } = sheet;
  const parsed = headings.map(columnOf);
  const columns = parsed.map(({ column }) => column);
  // "Level" may be a signal level or a height, so it gives way to a plainer heading.
  const floorColumns = [...columns.keys()].filter((i) => columns[i] === 'floor');
  const [floorAt] = floorColumns
    .filter((i) => !parsed[i].unit && !/db|%/i.test(headings[i]))
    .sort((a, b) => Number(/level/i.test(headings[a])) - Number(/level/i.test(headings[b])));
  for (const i of floorColumns) if (i !== floorAt) columns[i] = undefined;
  const checks: string[] = [];
  const hasHeading = (pattern: RegExp): boolean => parsed.some(({ bare }) => pattern.test(bare));
  for (const pattern of [AP_NAME, OTHER_NAME]) {
    const at = parsed.findIndex(({ bare }) => pattern.test(bare));
    if (at >= 0 && !columns.includes('name')) columns[at] = 'name';
  }
  // "Power" is a socket, unless it is a radio's.
  let hasSentPower = hasHeading(SENT_POWER);
  for (const [i, { bare }] of parsed.entries()) {
    if (bare !== 'power') continue;
    const hasUnit = /dbm|\bm?w\b/i.test(headings[i]);
    const only = headings.map((_, k) => (k === i ? 'power' : undefined));
    const filled = rowsOf(sheet, only).flatMap(({ cells }) => cells.power || []);
    const areFigures =
      filled.every((cell) => /^(-?[\d.,]+ ?(dbm)?|auto)$/i.test(cell)) &&
      filled.some((cell) => Math.abs(Number.parseFloat(cell)) > 1);
    if (!hasUnit && !areFigures) continue;
    if (!hasUnit)
      checks.push(
        `The column "${headings[i]}" holds figures, so it was taken for the power of APs, not for a yes or no.`,
      );
    columns[i] = undefined;
    hasSentPower = true;
  }
  const twice = columns.find((column, i) => column && columns.indexOf(column) !== i);
  if (twice)
    throw new InputError(
      `Two columns both give ${twice}: ${headings
        .filter((_, i) => columns[i] === twice)
        .map((each) => `"${each}"`)
        .join(' and ')}. Remove or rename one.`,
    );
  const unused = headings.filter((heading, i) => heading && !columns[i]);
  if (unused.length > 0) notes.push(`Columns not used: ${unused.join(', ')}.`);

  const rows = rowsOf(sheet, columns);
  const units = Object.fromEntries(
    parsed.flatMap(({ column, unit }) => (column && unit ? [[column, unit]] : [])),
  );
  return {
    kind: kindOf(columns) ?? 'points',
    columns: new Set(columns.filter((column) => column !== undefined)),
    units,
    delimiter,
    rows,
    notes,
    checks,
    unscaled: headings.find(
      (heading, i) =>
        POSITIONS.includes(columns[i]) &&
        !parsed[i].unit &&
        (UNSCALED.test(heading) || /[([]\W*(km|yd|yards?|lat|lon)/i.test(heading)),
    ),
    listsAps: hasSentPower || hasHeading(/^(w?ap|accesspoint)(name|label)$/),
  };
}
