import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { meanOf } from '../base/averages';
import { finish } from '../base/job';
import { Random } from '../base/random';
import { applyFit } from '../calibrate/apply';
import { fitRadio } from '../calibrate/fit';
import { type Errors, errorsOf, predictReadings } from '../calibrate/predict';
import { readReadings } from '../formats/csv/readings';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { setCountry } from '../plan/edits/kits';
import { applyPreset } from '../plan/edits/presets';
import { atBand } from '../plan/edits/radio';
import type { Plan, SignalReading } from '../plan/plan';
import { correctionsOf } from '../radio/correction';
import { printRow, seconds } from './table';

const SIZES = [5, 20, 200];
const MANY = 25_000;

function errorsOnTheRest(
  plan: Plan,
  readings: SignalReading[],
  size: number,
  seed: number,
): Errors & { correctedDb: number } {
  const shuffled = new Random(seed).shuffle([...readings.keys()]).map((i) => readings[i]);
  const fitted = applyFit(plan, finish(fitRadio(plan, [], shuffled.slice(0, size))));
  const rest = shuffled.slice(size);
  const { dbm, errors } = predictReadings(fitted, [], rest);
  const correctionOf = correctionsOf({ ...fitted, signalReadings: shuffled.slice(0, size) });
  const corrected = errorsOf(
    rest.map((each, i) => each.dbm - dbm[i] - (correctionOf?.(each.ap).at(each) ?? 0)),
  );
  return { ...errors, correctedDb: corrected.rmseDb };
}

/** The survey's rows over and over, all in one band, through the command. */
function timeCommand(path: string, readings: SignalReading[]): number {
  const folder = mkdtempSync(join(tmpdir(), 'meshplan-'));
  const rows = Array.from({ length: MANY }, (_, i) => {
    const { ap, x, y, floor = '', dbm } = readings[i % readings.length];
    return [ap, x, y, floor, dbm].join();
  });
  const csv = join(folder, 'readings.csv');
  writeFileSync(csv, ['ap,x,y,floor,dbm', ...rows].join('\n'));
  const start = performance.now();
  const command = [join(import.meta.dirname, 'meshplan.js'), 'survey', path, csv, '--fit'];
  const { status } = spawnSync(process.execPath, command, { stdio: 'ignore' });
  const ms = performance.now() - start;
  rmSync(folder, { recursive: true });
  return status === 0 ? ms : Number.NaN;
}

/** `folder` holds pairs of NAME.json and NAME.csv. */
export function benchFit(folder: string, seeds: number): void {
  const surveys = readdirSync(folder)
    .filter((file) => file.endsWith('.csv'))
    .map((file) => ({ name: file.slice(0, -4), path: join(folder, `${file.slice(0, -4)}.json`), file }))
    .filter(({ path }) => existsSync(path))
    .map(({ name, path, file }) => {
      const plan = readPlanFile(readFileSync(path));
      return {
        name,
        path,
        plan,
        readings: readReadings(readFileSync(join(folder, file)), plan, []).readings,
      };
    });
  if (surveys.length === 0) return;
  const cases = surveys.flatMap(({ name, plan, readings }) =>
    (['2.4', '5', '6'] as const)
      .map((band) => ({
        name: `${name} ${band}`,
        plan,
        band,
        readings: readings.filter((each) => each.band === band),
      }))
      .filter((each) => each.readings.length > 0),
  );
  const starts: [string, (plan: Plan) => Plan][] = [
    ["The plan's own", (plan) => plan],
    ['Office preset', (plan) => applyPreset(setCountry(plan, 'GB'), 'office')],
  ];
  printRow(
    ['Start', 'Readings', ...cases.map(({ name }) => name), 'Mean', 'With the mean left in', 'Corrected'],
    true,
  );
  for (const [start, prepare] of starts)
    for (const size of SIZES) {
      const runs = cases.map(({ plan, band, readings }) => {
        const prepared = atBand(prepare(plan), band);
        return Array.from({ length: seeds }, (_, seed) =>
          errorsOnTheRest(prepared, readings, size, seed + 1),
        );
      });
      const spreads = runs.map((errors) => meanOf(errors.map(({ spreadDb }) => spreadDb)));
      const figures = [
        ...spreads,
        meanOf(spreads),
        meanOf(runs.flat().map(({ rmseDb }) => rmseDb)),
        meanOf(runs.flat().map(({ correctedDb }) => correctedDb)),
      ];
      printRow([start, String(size), ...figures.map((db) => db.toFixed(2))]);
    }
  printRow(['Survey', 'Fitting 25,000 readings'], true);
  for (const { name, path, readings } of surveys) printRow([name, seconds(timeCommand(path, readings))]);
}
