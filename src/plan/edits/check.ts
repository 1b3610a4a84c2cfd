import { withExplicitLosses } from '../catalogues/materials';
import { InputError } from '../input-error';
import { MAX_ELEMENTS } from '../limits';
import { diffContents } from '../patch';
import type { Contents, Plan } from '../plan';
import { KINDS } from '../refs';
import { parsePlan } from '../schema';
import { withCommas } from '../words';

export function checkReadingCount({ signalReadings = [] }: Plan): void {
  if (signalReadings.length > MAX_ELEMENTS)
    throw new InputError(`A plan can hold up to ${withCommas(MAX_ELEMENTS)} readings.`);
}

function touchedReadings(before: Plan, after: Plan): Plan['signalReadings'] {
  if (after.signalReadings === before.signalReadings) return undefined;
  checkReadingCount(after);
  const known = new Set(before.signalReadings);
  return after.signalReadings?.filter((reading) => !known.has(reading));
}

/** Throws if the edited plan, once saved, would not open again. Only what the edit touched is checked. */
export function checkEdit(before: Plan, after: Plan): void {
  const full = KINDS.find((kind) => after[kind].length > MAX_ELEMENTS);
  if (full) throw new InputError(`A plan can hold up to ${withCommas(MAX_ELEMENTS)} ${full}.`);
  const touched = Object.entries(diffContents(before, after)).map(([kind, patch]) => [
    kind,
    'at' in patch ? patch.insert : patch.changed.map(([, item]) => item),
  ]);
  const signalReadings = touchedReadings(before, after);
  parsePlan(withExplicitLosses({ ...after, signalReadings, ...(Object.fromEntries(touched) as Contents) }));
}
