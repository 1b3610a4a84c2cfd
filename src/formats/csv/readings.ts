import { boxContains, growBox, longerSide } from '../../geometry/box';
import { roundToMm } from '../../geometry/vec';
import { heardAs } from '../../plan/edits/heard-as';
import { extentOf } from '../../plan/extent';
import { floorViews } from '../../plan/floors';
import { InputError } from '../../plan/input-error';
import { labelOf, type ManualAp, type Plan, pointsById, type SignalReading } from '../../plan/plan';
import type { Band } from '../../plan/signal';
import { type LengthUnit, METRES_PER } from '../../plan/units';
import { counted, listed, rounded } from '../../plan/words';
import { bssidIn } from '../scans/heard';
import { numberReader } from './numbers';
import { apFinder, bandOfChannel, bandOfFrequency, floorFinder } from './reading-names';
import { columnOf, findSheet, type Row, rowsOf } from './table';

/** Where two headings could give a column, the one with the earlier pattern does. */
const HEADINGS = {
  dbm: [
    /^(mean|avg|average|measured|wifi)?(rssi?|dbm|(signal|rx)(strength|level|power)?|strength)(dbm?|value|mean|avg)?$/,
    /^level(dbm)?$/,
    /^(signal)?quality$/,
  ],
  ap: [/^(ap|accesspoint)(id)?$/, /^point(id)?$/],
  bssid: [/^(ap)?(bss|bssid|mac(address)?)$/],
  name: [/^(ap|accesspoint)name$/, /^(name|router|node)$/, /^(ssid|network(name)?)$/],
  band: [/^(wifi|frequency)?band(ghz)?$/],
  frequency: [/^((primary)?freq(uency)?([mg]hz)?|[mg]hz)$/],
  channel: [/^(primary)?(ch|chan|channel)(number|no)?$/],
};

type Column = keyof typeof HEADINGS | 'x' | 'y' | 'floor';

export interface Readings {
  readings: SignalReading[];
  /** The spreadsheet row of each. */
  rows: number[];
  /** What was guessed or left out. */
  checks: string[];
}

/** The user's answer for each unknown AP: the id of a point, or null to leave its rows out. */
export type ApMapping = ReadonlyMap<string, string | null>;

/** A place may be this far outside all that is drawn: metres, or a share of the plan's size if that is more. */
const OFF_PLAN = { metres: 5, share: 0.1 };
/** What scanners write for an AP that was not heard. */
const NOT_HEARD = /^(|[-–—]+|n\/?a|#n\/a|nan|null|none)$/i;

function columnsOf(headings: string[]): (Column | undefined)[] {
  const parsed = headings.map(columnOf);
  const columns: (Column | undefined)[] = headings.map(() => undefined);
  const claim = (column: Column, fits: (i: number) => boolean): void => {
    const at = columns.findIndex((claimed, i) => !claimed && fits(i));
    if (at >= 0 && !columns.includes(column)) columns[at] = column;
  };
  claim('dbm', (i) => /dbm/i.test(headings[i]) && HEADINGS.dbm.some((name) => name.test(parsed[i].bare)));
  for (const [column, names] of Object.entries(HEADINGS))
    for (const name of names) claim(column as Column, (i) => name.test(parsed[i].bare));
  claim('floor', (i) => parsed[i].column === 'floor' && parsed[i].bare !== 'level');
  for (const column of ['x', 'y', 'floor'] as const)
    claim(column, (i) => parsed[i].column === column && !/db|%/i.test(headings[i]));
  return columns;
}

interface ReadingTable {
  rows: Row<Column>[];
  delimiter: string;
  headingOf: (column: Column) => string;
}

function tableOf(bytes: Uint8Array): ReadingTable {
  const lacking = (cells: string[]): string[] => {
    const columns = columnsOf(cells);
    const needs: Column[][] = [['ap', 'bssid', 'name'], ['x'], ['y'], ['dbm']];
    return needs.filter((any) => !any.some((column) => columns.includes(column))).map(([first]) => first);
  };
  const sheet = findSheet(bytes, (cells) => lacking(cells).length === 0);
  if (!sheet) {
    const near = findSheet(bytes, (cells) => lacking(cells).length <= 2);
    const fault = near
      ? `The header in row ${near.at + 1} lacks ${listed(lacking(near.headings))}`
      : 'No header row was found';
    throw new InputError(
      `${fault}. A CSV of readings needs the columns ap (or BSSID), x, y and dbm (or RSSI).`,
    );
  }
  const columns = columnsOf(sheet.headings);
  return {
    rows: rowsOf(sheet, columns),
    delimiter: sheet.delimiter,
    headingOf: (column) => sheet.headings[columns.indexOf(column)] ?? '',
  };
}

const apNamesIn = ({ cells }: Row<Column>): string[] =>
  [cells.ap, cells.bssid, cells.name].filter((name): name is string => !!name);

/** Gives a row's point: null to leave the row out, undefined if it is unknown. */
function pointFinder(
  plan: Plan,
  aps: readonly ManualAp[],
  { headingOf }: ReadingTable,
  mapping?: ApMapping,
): (row: Row<Column>) => string | null | undefined {
  const namesNetworks = /ssid|network/i.test(headingOf('name'));
  const find = apFinder(plan, aps);
  const known = new Map<string, string | null | undefined>(mapping);
  // Every node of a mesh has the network's name, so that tells which it is only where no BSSID could.
  const knowsBssids = plan.points.some((point) => heardAs(point).some(bssidIn));
  return (row) => {
    const { ap, bssid } = row.cells;
    const isByBssid = knowsBssids && bssid && !ap && namesNetworks;
    for (const name of isByBssid ? [bssid] : apNamesIn(row)) {
      if (!known.has(name)) known.set(name, find(name));
      if (known.get(name) !== undefined) return known.get(name);
    }
    return undefined;
  };
}

const unknownIn = (rows: Row<Column>[], pointOf: ReturnType<typeof pointFinder>): string[] => [
  ...new Set(rows.flatMap((row) => (pointOf(row) === undefined ? apNamesIn(row).slice(0, 1) : []))),
];

/** The AP names in a file that match no point, for the user to map. */
export const unknownApsIn = (bytes: Uint8Array, plan: Plan, aps: readonly ManualAp[]): string[] => {
  const table = tableOf(bytes);
  return unknownIn(table.rows, pointFinder(plan, aps, table));
};

export const neighboursText = (names: string[]): string =>
  `Taken for ${names.length === 1 ? "a neighbour's" : "neighbours'"}, with no reading: ${listed(names, 8)}. If one is yours, add its BSSID to its point's heardAs.`;

function refuse({ number }: Row<Column>, why: string): never {
  throw new InputError(`Row ${number}: ${why}`);
}

function bandIn(row: Row<Column>): Band | undefined {
  const { band, frequency, channel } = row.cells;
  const text = band || frequency || channel;
  if (!text) return undefined;
  const [first, second] =
    band || frequency ? [bandOfFrequency, bandOfChannel] : [bandOfChannel, bandOfFrequency];
  return (
    first(text) ??
    second(text) ??
    refuse(row, `"${text}" is no Wi-Fi band, frequency or channel. Write 2.4, 5 or 6.`)
  );
}

function dbmIn(row: Row<Column>, value: number, heading: string): number {
  const text = row.cells.dbm ?? '';
  if (text.includes('%') || (value >= 0 && value <= 100))
    refuse(
      row,
      `the signal "${text}" ${`${text}${heading}`.includes('%') ? 'is' : 'looks like'} a percentage, which each device reckons differently. Give dBm: a negative number such as -67.`,
    );
  if (!(value >= -130 && value < 0))
    refuse(row, `the signal "${text}" is not a number of dBm between -130 and 0.`);
  return value;
}

/** Reads measured signals. `aps` are those on show, whose names such as "AP 3" the file may use. */
export function readReadings(
  bytes: Uint8Array,
  plan: Plan,
  aps: readonly ManualAp[],
  mapping?: ApMapping,
): Readings {
  const table = tableOf(bytes);
  const { rows, delimiter, headingOf } = table;
  const pointOf = pointFinder(plan, aps, table, mapping);
  const findFloor = floorFinder(plan);
  const signalText = ({ cells }: Row<Column>): string =>
    (cells.dbm ?? '').replace(/\s*dbm?$/i, '').replace(/^[‐‑‒—]/, '-');
  const numberIn = numberReader(
    rows.flatMap((row) => [row.cells.x ?? '', row.cells.y ?? '', signalText(row)]),
    delimiter,
  );
  const [xUnit, yUnit] = (['x', 'y'] as const).map((axis) => columnOf(headingOf(axis)).unit);
  const metresIn = (row: Row<Column>, axis: 'x' | 'y'): number => {
    const text = row.cells[axis] ?? '';
    const [, digits = text, own] = /^(.*\d)\s*(mm|cm|m|in|ft)$/.exec(text) ?? [];
    const value = numberIn(digits, row.number);
    if (!Number.isFinite(value))
      refuse(row, text ? `${axis} is "${text}", which is no number.` : `${axis} is empty.`);
    const unit = (own as LengthUnit | undefined) ?? (axis === 'x' ? (xUnit ?? yUnit) : (yUnit ?? xUnit));
    return roundToMm(value * METRES_PER[unit ?? 'm']);
  };
  const extents = floorViews(plan).flatMap((view) => extentOf(view) ?? []);
  const areas = extents.map((box) =>
    growBox(box, Math.max(OFF_PLAN.metres, OFF_PLAN.share * longerSide(box))),
  );
  // Points alone do not show where a building ends.
  const hasOutline = plan.rooms.length + plan.walls.length > 0 || !!plan.underlay;
  const allowed = hasOutline ? areas : areas.map((box) => growBox(box, Math.max(...plan.settings.ranges)));
  const { floors = [] } = plan;
  const result: Readings = { readings: [], rows: [], checks: [] };
  const silent: string[] = [];
  const floorless: string[] = [];
  const neighbours = new Set<string>();
  const hearsOwn = rows.some((row) => pointOf(row));

  for (const row of rows) {
    if (row.overflows)
      refuse(row, 'it has more cells than the header. Put quotes around numbers with a decimal comma.');
    const ap = pointOf(row);
    if (ap === null) continue;
    if (NOT_HEARD.test(row.cells.dbm ?? '')) {
      silent.push(String(row.number));
      continue;
    }
    if (ap === undefined && hearsOwn && bssidIn(row.cells.bssid) && !row.cells.ap) {
      neighbours.add(row.cells.name ? `${row.cells.name} (${row.cells.bssid})` : (row.cells.bssid ?? ''));
      continue;
    }
    if (ap === undefined) {
      const [name] = apNamesIn(row);
      if (!name) refuse(row, 'it names no AP.');
      const others = unknownIn(rows, pointOf).filter((other) => other !== name);
      const also = others.length > 0 ? ` Also unknown: ${listed(others.map((other) => `"${other}"`))}.` : '';
      refuse(
        row,
        `the AP "${name}" is unknown, or fits several points. Use a point's id or name, or give its point a "bssid".${also}`,
      );
    }
    const dbm = dbmIn(row, numberIn(signalText(row), row.number), headingOf('dbm'));
    const place = { x: metresIn(row, 'x'), y: metresIn(row, 'y') };
    if (!allowed.some((box) => boxContains(box, place))) {
      const [{ minX, maxX, minY, maxY }] = extents;
      refuse(
        row,
        `the place (${place.x}, ${place.y}) is off the plan, which has x from ${rounded(minX)} to ${rounded(maxX)} m and y from ${rounded(minY)} to ${rounded(maxY)} m. Name any other unit in the header, as in "x (ft)".`,
      );
    }
    const floorName = floors.length > 0 ? row.cells.floor : undefined;
    const floor = floorName
      ? (findFloor(floorName) ??
        refuse(
          row,
          `the plan has no floor "${floorName}". Its floors are ${listed(floors.map((each) => `"${labelOf(each)}"`))}.`,
        ))
      : plan.floors && pointsById(plan).get(ap)?.floor;
    if (!floorName && floors.length > 1) floorless.push(String(row.number));
    const band = bandIn(row);
    result.readings.push({ ap, ...place, ...(floor && { floor }), dbm, ...(band && { band }) });
    result.rows.push(row.number);
  }

  const named = rows.filter(({ cells }) => cells.floor);
  const otherFloor = floors.length === 0 && named.find(({ cells }) => cells.floor !== named[0].cells.floor);
  if (otherFloor)
    refuse(
      otherFloor,
      `it is on floor "${otherFloor.cells.floor}" and row ${named[0].number} on "${named[0].cells.floor}", but the plan has only one floor.`,
    );
  if (result.readings.length === 0) throw new InputError('The file has no readings under its header.');
  if (neighbours.size > 0) result.checks.push(neighboursText([...neighbours]));
  if (silent.length > 0)
    result.checks.push(`Left out ${counted(silent.length, 'row')} with no signal: ${listed(silent)}.`);
  if (floorless.length > 0)
    result.checks.push(
      `A reading with no floor was put on its AP's floor (${counted(floorless.length, 'row')}: ${listed(floorless)}).`,
    );
  if (plan.units === 'ft' && !xUnit && !yUnit)
    result.checks.push(
      'Places with no unit were read as metres. For feet, head the columns "x (ft)" and "y (ft)".',
    );
  return result;
}
