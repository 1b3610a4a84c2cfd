import { apNamesOf } from '../calibrate/ap-names';
import { applyFit, apsOf, withMounted, withReadingsPinned } from '../calibrate/apply';
import { fitRadio, isDoubtful } from '../calibrate/fit';
import { errorsOf, predictReadings, requireSignalModel } from '../calibrate/predict';
import type { Suggestion } from '../calibrate/suggest';
import { suggestPlaces } from '../calibrate/suggest';
import { apFinder } from '../formats/csv/reading-names';
import { neighboursText, type Readings, readReadings } from '../formats/csv/readings';
import { deviceName, devicesIn, readingsFrom, withDevices } from '../formats/scans/devices';
import { readScan } from '../formats/scans/scan';
import { boxContains, growBox } from '../geometry/box';
import { showLayout } from '../plan/edits/layouts';
import { atBand } from '../plan/edits/radio';
import { floorCountOf } from '../plan/floors';
import { InputError } from '../plan/input-error';
import { MAX_ELEMENTS } from '../plan/limits';
import type { Plan, SignalReading } from '../plan/plan';
import { boundsOf } from '../plan/plan';
import type { Band } from '../plan/signal';
import { bandOf } from '../plan/signal';
import { counted, listed, rounded, withCommas } from '../plan/words';
import { correctionsOf } from '../radio/correction';
import { describeFit } from '../words/fit-words';
import type { Bytes } from './files';
import { bytesOf } from './files';
import { floorIdOf } from './furnish';
import type { RunOptions } from './options';
import { OptionError } from './options';
import { accepted, run } from './run';

export interface SurveyOptions extends RunOptions {
  /** By default the plan's, or else the only one in the file. */
  band?: Band;
  /** Where a scan was taken, in the plan's metres. With this, the file is one scan and gives no places. */
  at?: { x: number; y: number; floor?: string | number };
  /** Which node a scan with no BSSID is of: a point's id or name. */
  ap?: string;
}

/** How far the predicted signal is from the readings, and where to measure next. */
export interface SurveyResult {
  rmseDb: number;
  meanErrorDb: number;
  spreadDb: number;
  count: number;
  band: Band;
  /** The error of the map as the readings that the plan holds correct it. */
  correctedRmseDb?: number;
  suggestions?: (Suggestion & { apName?: string })[];
}

const OFF_PLAN_METRES = 30;
const BANDS: Band[] = ['2.4', '5', '6'];

/** The band asked for, else the plan's, else the only one in the file. */
function chooseBand(plan: Plan, readings: SignalReading[], { band: asked, onMessage }: SurveyOptions): Band {
  const own = bandOf(plan.settings.radio);
  const found = BANDS.filter((band) => readings.some((reading) => (reading.band ?? asked ?? own) === band));
  const band = asked ?? (found.length === 1 ? found[0] : own);
  if (!found.includes(band))
    throw new InputError(
      `No reading is at ${band} GHz: the file has ${listed(found)} GHz. Choose with --band.`,
    );
  if (!asked && found.length > 1)
    onMessage?.(
      `Check: the file has readings at ${listed(found)} GHz. Those at the plan's ${band} GHz are used; --band picks another.`,
    );
  else if (!asked && band !== own)
    onMessage?.(
      `Check: the plan is for ${own} GHz, but every reading is at ${band} GHz, so that band is used.`,
    );
  return band;
}

function movedToBand(plan: Plan, band: Band): Plan {
  const tuned = atBand(plan, band);
  return tuned === plan ? plan : { ...applyFit(plan, tuned.settings), simulation: tuned.simulation };
}

/** Importing a file again does not double its readings. */
function withReadings(plan: Plan, added: SignalReading[]): Plan {
  const keyOf = ({ ap, x, y, floor, dbm, band }: SignalReading): string =>
    JSON.stringify([ap, x, y, floor, dbm, band]);
  const held = plan.signalReadings ?? [];
  const known = new Set(held.map(keyOf));
  const signalReadings = [...held, ...added.filter((reading) => !known.has(keyOf(reading)))];
  if (signalReadings.length > MAX_ELEMENTS)
    throw new InputError(
      `A plan holds at most ${withCommas(MAX_ELEMENTS)} readings, with those that it has.`,
    );
  return { ...plan, signalReadings };
}

interface Surveyed {
  /** The plan in the readings' band. */
  plan: Plan;
  band: Band;
  all: SignalReading[];
  /** Those in that band, and their rows in the file. */
  readings: SignalReading[];
  rows: number[];
}

function scanned(
  bytes: Uint8Array,
  given: Plan,
  { at, ap }: SurveyOptions & Required<Pick<SurveyOptions, 'at'>>,
): Readings & { plan: Plan } {
  const aps = apsOf(given);
  const place = { x: at.x, y: at.y, floor: at.floor === undefined ? undefined : floorIdOf(given, at.floor) };
  const box = boundsOf(given);
  if (box && !boxContains(growBox(box, OFF_PLAN_METRES), place))
    throw new InputError(
      `The place ${at.x},${at.y} is off the plan, which runs from ${rounded(box.minX)},${rounded(box.minY)} to ${rounded(box.maxX)},${rounded(box.maxY)}, in metres.`,
    );
  const { radios, checks } = readScan(bytes);
  const devices = devicesIn(radios, given, aps);
  if (ap !== undefined) {
    const point = apFinder(given, aps)(ap);
    if (!point) throw new OptionError('ap', "a point's id or name", ap);
    const [loudest] = devices.filter((device) => !device.point);
    if (loudest && !devices.some((device) => device.point === point)) loudest.point = point;
  }
  const readings = readingsFrom(devices, place, given);
  const others = devices.filter(({ point }) => !point).map(deviceName);
  if (readings.length === 0)
    throw new InputError(
      devices.some(({ point }) => point)
        ? `The scan gives none of your nodes in dBm. ${checks.join(' ')}`
        : `None of the scan's ${counted(devices.length, 'device')} is known to be yours: ${listed(others, 6)}. Add your nodes' BSSIDs to their points' heardAs, or say with --ap which node the loudest is. ${checks.join(' ')}`.trim(),
    );
  const notes = [
    others.length > 0 && neighboursText(others),
    at.floor === undefined &&
      floorCountOf(given) > 1 &&
      'The scan was put on the lowest floor. See --at X,Y,FLOOR.',
  ];
  return {
    plan: withDevices(given, devices),
    readings,
    rows: readings.map((_, i) => i + 1),
    checks: [...checks, ...notes.filter((note) => note !== false)],
  };
}

function surveyed(given: Plan, csv: Bytes, options: SurveyOptions): Surveyed {
  requireSignalModel(given);
  const aps = apsOf(given);
  const { at } = options;
  const file = at
    ? scanned(bytesOf(csv), given, { ...options, at })
    : { ...readReadings(bytesOf(csv), given, aps), plan: given };
  for (const check of file.checks) options.onMessage?.(`Check: ${check}`);
  const band = chooseBand(given, file.readings, options);
  // Powers are written down first, since the ranges that stand for them change with the band.
  const banded = file.readings.map((reading) => ({ ...reading, band: reading.band ?? band }));
  const all = withReadingsPinned({ ...given, signalReadings: banded }, aps).signalReadings ?? [];
  return {
    plan: movedToBand(withReadingsPinned(file.plan, aps), band),
    band,
    all,
    readings: all.filter((reading) => reading.band === band),
    rows: file.rows.filter((_, i) => all[i].band === band),
  };
}

export async function survey(source: Plan, csv: Bytes, options: SurveyOptions = {}): Promise<SurveyResult> {
  const given = accepted(source, options);
  const { plan, band, all, readings } = surveyed(given, csv, options);
  const { dbm, errors } = predictReadings(plan, [], readings);
  const { rmseDb, meanErrorDb, spreadDb, count } = errors;
  const correctionOf = correctionsOf(plan);
  const corrected = errorsOf(
    readings.map((each, i) => each.dbm - dbm[i] - (correctionOf?.(each.ap).at(each) ?? 0)),
  );
  const names = apNamesOf(given, apsOf(given));
  // The layout is planned for the plan's own band, so that is where to measure next.
  const measured = [...(given.signalReadings ?? []), ...all];
  const suggestions = given.allocation && suggestPlaces(given, given.allocation, measured);
  return {
    rmseDb: Number(rounded(rmseDb)),
    meanErrorDb: Number(rounded(meanErrorDb)),
    spreadDb: Number(rounded(spreadDb)),
    count,
    band,
    ...(plan.signalReadings && { correctedRmseDb: Number(rounded(corrected.rmseDb)) }),
    ...(suggestions && { suggestions: suggestions.map((each) => ({ ...each, apName: names.get(each.ap) })) }),
  };
}

/** Beside the layout on show, under the numbers that its APs had. */
const withMountedKept = (before: Plan, fitted: Plan): Plan =>
  before.allocation
    ? showLayout(withMounted(before, fitted, before.allocation.aps), fitted.activeLayout)
    : fitted;

/** The plan with the readings in it, and its radio fitted to them. */
export async function fitSurvey(source: Plan, csv: Bytes, options: SurveyOptions = {}): Promise<Plan> {
  const given = accepted(source, options);
  const { onMessage } = options;
  const { plan, all, readings, rows } = surveyed(given, csv, options);
  const found = await run(fitRadio(plan, [], readings), options);
  const fitted = withReadings(applyFit(plan, found), all);
  const { wild } = found;
  for (const line of describeFit(found)) onMessage?.(line);
  if (isDoubtful(found))
    onMessage?.(
      'Check: even when fitted, the prediction is far from the readings. Are their places, APs and floors right?',
    );
  if (wild.length > 0)
    onMessage?.(
      `Check: left out as too far from the rest: ${wild.length > 1 ? 'rows' : 'row'} ${listed(wild.map((i) => String(rows[i])))}.`,
    );
  if (given.allocation && !fitted.allocation)
    onMessage?.(
      'The allocation does not hold with the fitted signal, and was dropped. Run "meshplan solve" again or, if its APs are mounted, set activeLayout to the layout "As mounted" and run "meshplan improve".',
    );
  return given.allocation && !fitted.allocation ? withMountedKept(plan, fitted) : fitted;
}
