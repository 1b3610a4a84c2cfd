import type { Fit } from '../calibrate/fit';
import { FEWEST_READINGS } from '../calibrate/fit';
import type { Errors } from '../calibrate/predict';
import { counted, rounded } from '../plan/words';

export function describeFit({ used, moved, kept, heldOut, tooFewToTell }: Fit): string[] {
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
