import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { meanOf } from '../base/averages';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { DEFAULT_MATERIAL, DEFAULT_SLAB, wallLossDb } from '../plan/catalogues/materials';
import { newPlan } from '../plan/edits/presets';
import { retune } from '../plan/edits/radio';
import { storeyOf } from '../plan/floors';
import { InputError } from '../plan/input-error';
import type { Radio } from '../plan/plan';
import { type Band, MARGINS, neededDbmOf, rangeForPower, signalDbm } from '../plan/signal';
import { RadioModel } from '../radio/model';
import { Tracer } from '../radio/tracer';
import { printRow } from './table';

interface Line {
  metres: number;
  walls: number;
  slabs: number;
  dbm: number;
}

/** One building in one band. */
interface Survey {
  building: string;
  band: Band;
  lines: Line[];
}

/** The surveys don't give their APs' powers. This is a usual one. */
const ASSUMED_DBM = 17;
const NEAR_METRES = 5;
const FAR_METRES = 20;

/** Each NAME.csv has the columns ap, x, y, band, dbm and perhaps floor, and NAME.json walls of one material. */
function readSurveys(folder: string, building: string): Survey[] {
  const plan = readPlanFile(readFileSync(join(folder, `${building}.json`)));
  const tracer = new Tracer(plan);
  const [header, ...rows] = readFileSync(join(folder, `${building}.csv`), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(','));
  const bands = new Map<string, Line[]>();
  for (const cells of rows) {
    const row = Object.fromEntries(header.map((name, i) => [name, cells[i]]));
    const ap = plan.points.find(({ id }) => id === row.ap);
    if (!ap) throw new InputError(`${building}.json has no point "${row.ap}".`);
    const place = { x: Number(row.x), y: Number(row.y), floor: row.floor };
    const { walls, slabs } = tracer.obstaclesBetween(ap, place);
    const rise = tracer.rise(storeyOf(plan, ap), storeyOf(plan, place));
    const metres = Math.max(1, Math.hypot(ap.x - place.x, ap.y - place.y, rise));
    const lines = bands.get(row.band) ?? [];
    lines.push({ metres, walls: walls.length, slabs: slabs.length, dbm: Number(row.dbm) });
    bands.set(row.band, lines);
  }
  return [...bands].map(([band, lines]) => ({ building, band: band as Band, lines }));
}

/** Predicted less measured. */
function errorsOf({ lines }: Survey, radio: Radio): number[] {
  const model = new RadioModel(radio);
  const [wall, slab] = [DEFAULT_MATERIAL, DEFAULT_SLAB].map((name) => wallLossDb(radio, name));
  const range = rangeForPower(radio, ASSUMED_DBM);
  return lines.map(
    ({ metres, walls, slabs, dbm }) =>
      signalDbm(radio, (metres * model.stretch(walls * wall, slabs * slab)) / range) - dbm,
  );
}

function centred(errors: number[]): number[] {
  const bias = meanOf(errors);
  return errors.map((error) => error - bias);
}

const spreadOf = (survey: Survey, radio: Radio): number =>
  Math.sqrt(meanOf(centred(errorsOf(survey, radio)).map((error) => error * error)));

/** Of the readings that the margin calls good enough, the percentage that were not. */
function shortfall({ lines }: Survey, errors: number[], neededDbm: number, marginDb: number): number {
  const good = lines.filter(({ dbm }, i) => dbm + errors[i] >= neededDbm + marginDb);
  return 100 * meanOf(good.map(({ dbm }) => Number(dbm < neededDbm)));
}

/** A grid of constants, in which `wallScale` is what the first wall costs. */
const CANDIDATES: Radio[] = [1.6, 1.8, 2, 2.2, 2.6, 3].flatMap((exponent) =>
  [3, 5, 6, 7, 8, 9, 11].flatMap((wallScale) =>
    [0.3, 0.4, 0.5, 0.7, 1].flatMap((wallPower) =>
      [16, 20, 24, 28].map(
        (slab): Radio => ({
          model: 'multi-wall',
          exponent,
          wallScale,
          wallPower,
          wallLossDb: { [DEFAULT_MATERIAL]: 1, [DEFAULT_SLAB]: slab },
        }),
      ),
    ),
  ),
);

/** For each building, the best constants for the others. On a tie the first wins: version 1's slab, if they have none. */
function chosenWithout(surveys: Survey[]): Map<string, Radio> {
  const spreads = CANDIDATES.map((radio) => surveys.map((survey) => spreadOf(survey, radio)));
  return new Map(
    surveys.map(({ building }) => {
      const scores = spreads.map((row) => meanOf(row.filter((_, i) => surveys[i].building !== building)));
      return [building, CANDIDATES[scores.indexOf(Math.min(...scores))]];
    }),
  );
}

export function benchSurveys(folder: string): void {
  const surveys = readdirSync(folder)
    .filter((name) => name.endsWith('.csv'))
    .flatMap((name) => readSurveys(folder, name.slice(0, -'.csv'.length)));
  if (surveys.length === 0) throw new InputError(`${folder} holds no survey.`);
  const header = (title: string): void =>
    printRow([title, ...surveys.map(({ building, band }) => `${building} ${band}`), 'Mean'], true);
  const row = (title: string, figureOf: (survey: Survey) => number): void => {
    const figures = surveys.map(figureOf);
    printRow([
      title,
      ...figures.map((figure) => (Number.isNaN(figure) ? '–' : figure.toFixed(1))),
      meanOf(figures.filter(Number.isFinite)).toFixed(2),
    ]);
  };
  const office = newPlan(undefined, undefined, 'office');
  const officeFor = ({ band }: Survey): Radio => retune(office, { band }).settings.radio;
  const chosen = chosenWithout(surveys);
  const heldOut = ({ building }: Survey): Radio => chosen.get(building) as Radio;

  header('Error, dB');
  row('Version 1', (survey) => spreadOf(survey, { model: 'multi-wall' }));
  row("Office preset, each band's table", (survey) => spreadOf(survey, officeFor(survey)));
  row('Office preset, the 5 GHz table', (survey) => spreadOf(survey, office.settings.radio));
  row('Chosen on the other buildings', (survey) => spreadOf(survey, heldOut(survey)));

  printRow(['Left out', 'Exponent', 'First wall, dB', 'Wall power', 'Slab, dB'], true);
  for (const [building, radio] of chosen)
    printRow(
      [building, radio.exponent, radio.wallScale, radio.wallPower, wallLossDb(radio, DEFAULT_SLAB)].map(
        String,
      ),
    );

  header(`Too hopeful at ${ASSUMED_DBM} dBm, dB`);
  for (const [title, from, to] of [
    ['All readings', 0, Infinity],
    [`Within ${NEAR_METRES} m`, 0, NEAR_METRES],
    [`Beyond ${FAR_METRES} m`, FAR_METRES, Infinity],
  ] as const)
    row(title, (survey) => {
      const lines = survey.lines.filter(({ metres }) => metres >= from && metres < to);
      return meanOf(errorsOf({ ...survey, lines }, officeFor(survey)));
    });

  const needed = neededDbmOf(office.settings.radio);
  header('Called good enough but was not, %');
  const margins = [{ label: 'None', db: 0 }, ...Object.values(MARGINS).toReversed()];
  for (const { label, db } of margins)
    row(`${label}, ${db} dB`, (survey) =>
      shortfall(survey, centred(errorsOf(survey, officeFor(survey))), needed, db),
    );
  const { label, db } = MARGINS.balanced;
  row(`${label}, constants from the other buildings`, (survey) =>
    shortfall(survey, centred(errorsOf(survey, heldOut(survey))), needed, db),
  );
  for (const margin of margins)
    row(`${margin.label}, APs taken at ${ASSUMED_DBM} dBm`, (survey) =>
      shortfall(survey, errorsOf(survey, officeFor(survey)), needed, margin.db),
    );
}
