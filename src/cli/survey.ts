import { finish } from '../base/job';
import { apNamesOf } from '../calibrate/ap-names';
import { applyFit, apsOf, withReadingsPinned } from '../calibrate/apply';
import { FEWEST_READINGS, type Fit, fitRadio, isDoubtful } from '../calibrate/fit';
import { atBand, type Errors, predictReadings, requireSignalModel } from '../calibrate/predict';
import { suggestPlaces } from '../calibrate/suggest';
import { readReadings } from '../formats/csv/readings';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { layOutJson, writePlanJson } from '../formats/plan-files/plan-json';
import { InputError } from '../plan/input-error';
import type { Plan, SignalReading } from '../plan/plan';
import { MAX_ELEMENTS } from '../plan/schema';
import { type Band, bandOf } from '../plan/signal';
import { counted, listed, rounded, withCommas } from '../plan/words';
import { Args, EXIT_DONE, readInput, UsageError } from './args';

const BANDS: Band[] = ['2.4', '5', '6'];

/** The band asked for, else the plan's, else the only one in the file. */
function chooseBand(plan: Plan, readings: SignalReading[], asked?: Band): Band {
  const own = bandOf(plan.settings.radio);
  const found = BANDS.filter((band) => readings.some((reading) => (reading.band ?? asked ?? own) === band));
  const band = asked ?? (found.length === 1 ? found[0] : own);
  if (!found.includes(band))
    throw new InputError(
      `No reading is at ${band} GHz: the file has ${listed(found)} GHz. Choose with --band.`,
    );
  if (!asked && found.length > 1)
    console.error(
      `Check: the file has readings at ${listed(found)} GHz. Those at the plan's ${band} GHz are used; --band picks another.`,
    );
  else if (!asked && band !== own)
    console.error(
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

function describeFit({ used, moved, kept, heldOut, tooFewToTell }: Fit): string[] {
  const db = ({ rmseDb, spreadDb }: Errors): string =>
    `${rmseDb.toFixed(1)} dB (${spreadDb.toFixed(1)} with the mean taken out)`;
  if (used < FEWEST_READINGS) return [`Nothing was fitted: that takes at least ${FEWEST_READINGS} readings.`];
  return [
    `Fitted to ${counted(used, 'reading')}.`,
    ...moved.map(({ name, from, to }) => `  ${name}: from ${rounded(from)} to ${rounded(to)}`),
    ...(kept.length > 0 ? [`The readings give no reason to change: ${kept.join(', ')}.`] : []),
    ...(heldOut
      ? [
          `Error on readings that the fit did not use: ${db(heldOut.before)} before, ${db(heldOut.after)} after.`,
        ]
      : []),
    ...(tooFewToTell
      ? ['There are too few places to tell how well the fit holds elsewhere. Measure at ten or more.']
      : []),
  ];
}

export async function surveyCommand(argv: string[]): Promise<number> {
  const args = new Args(argv, ['band'], ['fit']);
  if (args.files.length !== 2) throw new UsageError('Name two files: a plan, and a CSV of readings.');
  const asked = args.choice('band', BANDS);
  const given = readInput(args.files[0], readPlanFile);
  requireSignalModel(given);
  const aps = apsOf(given);
  const file = readInput(args.files[1], (bytes) => readReadings(bytes, given, aps));
  for (const check of file.checks) console.error(`Check: ${check}`);
  const band = chooseBand(given, file.readings, asked);
  // Powers are written down first, since the ranges that stand for them change with the band.
  const banded = file.readings.map((reading) => ({ ...reading, band: reading.band ?? band }));
  const all = withReadingsPinned({ ...given, signalReadings: banded }, aps).signalReadings ?? [];
  const readings = all.filter((reading) => reading.band === band);
  const plan = movedToBand(withReadingsPinned(given, aps), band);

  if (args.has('fit')) {
    const fit = finish(fitRadio(plan, [], readings));
    const fitted = withReadings(applyFit(plan, fit), all);
    const rows = file.rows.filter((_, i) => all[i].band === band);
    console.error(describeFit(fit).join('\n'));
    if (isDoubtful(fit))
      console.error(
        'Check: even when fitted, the prediction is far from the readings. Are their places, APs and floors right?',
      );
    if (fit.wild.length > 0)
      console.error(
        `Check: left out as too far from the rest: ${fit.wild.length > 1 ? 'rows' : 'row'} ${listed(fit.wild.map((i) => String(rows[i])))}.`,
      );
    if (given.allocation && !fitted.allocation)
      console.error(
        'The allocation does not hold with the fitted signal, and was dropped. Run "meshplan solve" again.',
      );
    process.stdout.write(writePlanJson(fitted));
    return EXIT_DONE;
  }

  const { rmseDb, meanErrorDb, spreadDb, count } = predictReadings(plan, [], readings).errors;
  const names = apNamesOf(given, aps);
  // The layout is planned for the plan's own band, so that is where to measure next.
  const measured = [...(given.signalReadings ?? []), ...all];
  const suggestions = given.allocation && suggestPlaces(given, given.allocation, measured);
  const report = {
    rmseDb: Number(rounded(rmseDb)),
    meanErrorDb: Number(rounded(meanErrorDb)),
    spreadDb: Number(rounded(spreadDb)),
    count,
    band,
    ...(suggestions && { suggestions: suggestions.map((each) => ({ ...each, apName: names.get(each.ap) })) }),
  };
  process.stdout.write(layOutJson(report));
  return EXIT_DONE;
}
