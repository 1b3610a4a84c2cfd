import { dosAsUtf8, encodingNamed } from '../formats/dxf/code-pages';
import { type ImportOptions, pickFloor, SPLIT_KINDS, takenBy, textOf } from '../formats/imported';
import { checksOf, floorNotes, importBuilding } from '../formats/merging/apply-import';
import type { Target } from '../formats/merging/place-floors';
import { importPicture } from '../formats/pictures/import-picture';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { writePlanJson } from '../formats/plan-files/plan-json';
import { kindOfFile } from '../formats/sniff';
import { openSource, type Source } from '../formats/source';
import { COUNTRIES, countryName } from '../plan/catalogues/channels';
import { PRESET_NAMES, PRESETS } from '../plan/catalogues/presets';
import { setCountry, withLegalPowers } from '../plan/edits/kits';
import { powersOf, withLegalChannels } from '../plan/edits/radio';
import { blankPlan, labelOf, type Plan } from '../plan/plan';
import { LENGTH_UNITS } from '../plan/units';
import { kitOf, kitProblem } from '../plan/wifi';
import { Args, EXIT_DONE, readInput, UsageError } from './args';

/** `A,B=glass`: a layer without a material gets the one that its name suggests. */
function layersFrom(text: string | undefined): ImportOptions['layers'] {
  if (text === undefined) return undefined;
  return new Map(
    text
      .split(',')
      .map((entry) => entry.split('=').map((part) => part.trim()))
      .map(([name, material = '']) => [name, material]),
  );
}

/** Corners as the CAD program shows them, with y up. */
function cropFrom(text: string | undefined): ImportOptions['crop'] {
  if (text === undefined) return undefined;
  if (text === 'none') return null;
  const numbers = text.split(',').map(Number);
  if (numbers.length !== 4 || !numbers.every(Number.isFinite))
    throw new UsageError(`--crop must be "none" or x1,y1,x2,y2, not "${text}".`);
  const [x1, y1, x2, y2] = numbers;
  return { minX: Math.min(x1, x2), maxX: Math.max(x1, x2), minY: -Math.max(y1, y2), maxY: -Math.min(y1, y2) };
}

function floorFrom(text: string | undefined, { project }: Source): ImportOptions['floor'] {
  if (text === undefined) return undefined;
  return text.toLowerCase() === 'all' && !project?.floors.includes(text) ? 'all' : { written: text };
}

function targetFrom(args: Args, into: Plan | undefined): Target {
  const [name, written] = [args.text('new-floor'), args.text('into-floor')];
  if (name === undefined && written === undefined) return {};
  if (name !== undefined && written !== undefined)
    throw new UsageError('Give --new-floor or --into-floor, not both.');
  if (!into) throw new UsageError(`--${name === undefined ? 'into' : 'new'}-floor needs --into PLAN.`);
  if (written === undefined) return { asNewFloor: true, name };
  const { floors } = into;
  const byId = floors?.find(({ id }) => id === written);
  const storey = byId ? 0 : pickFloor(floors?.map(labelOf) ?? [into.name], { written });
  return { floor: (byId ?? floors?.[storey])?.id, insists: true };
}

function encodingFrom(text: string | undefined): string | undefined {
  try {
    return text && encodingNamed(text);
  } catch {
    throw new UsageError(`--encoding must be such as windows-1251, cp850 or shift_jis, not "${text}".`);
  }
}

function countryFrom(text: string | undefined): string | undefined {
  if (text === undefined || COUNTRIES.includes(text.toUpperCase())) return text?.toUpperCase();
  throw new UsageError(`--country must be a two-letter ISO 3166 code, such as DE, GB or US, not "${text}".`);
}

function powerNote(plan: Plan): string {
  const { country } = kitOf(plan.settings);
  const dbm = Math.max(...powersOf(plan));
  return country
    ? `Powers were lowered to at most ${dbm} dBm, the limit in ${countryName(country)}.`
    : `With no country, powers were lowered to at most ${dbm} dBm, which is allowed nearly everywhere. --country XX gives yours.`;
}

export async function importCommand(argv: string[]): Promise<number> {
  const args = new Args(
    argv,
    [
      'layers',
      'unit',
      'into',
      'crop',
      'thickest-wall',
      'floor',
      'split',
      'new-floor',
      'into-floor',
      'encoding',
      'preset',
      'country',
      'metres-per-px',
    ],
    ['rooms'],
  );
  const preset = args.choice('preset', PRESET_NAMES);
  const country = countryFrom(args.text('country'));
  const options = {
    layers: layersFrom(args.text('layers')),
    unit: args.choice('unit', LENGTH_UNITS),
    crop: cropFrom(args.text('crop')),
    split: args.choice('split', [...SPLIT_KINDS, 'none'] as const),
    thickestWall: args.positive('thickest-wall'),
    rooms: args.has('rooms'),
  };
  const encoding = encodingFrom(args.text('encoding'));
  const metresPerPx = args.positive('metres-per-px');
  const path = args.onlyFile();
  const intoPath = args.text('into');
  const into = intoPath === undefined ? undefined : readInput(intoPath, readPlanFile);
  const target = targetFrom(args, into);
  const imported = readInput(path, (bytes) => {
    const picture = importPicture(path, bytes, metresPerPx);
    if (picture) return picture;
    const recoded = ['dxf', 'csv'].includes(kindOfFile(path, bytes)) && dosAsUtf8(bytes, encoding);
    const source = recoded ? openSource(path, recoded, 'utf-8') : openSource(path, bytes, encoding);
    return source.convert({
      ...options,
      floor: floorFrom(args.text('floor'), source),
      band: preset ? PRESETS[preset].radio.band : into?.settings.radio.band,
    });
  });
  // An allocation of the plan as it was would no longer hold.
  const opened = { ...(into ?? blankPlan(imported.name)), allocation: undefined };
  const start = country ? setCountry(opened, country) : opened;
  const built = importBuilding(start, imported, preset, target);
  const plan =
    country && built.settings.radio.model === 'multi-wall'
      ? withLegalChannels(withLegalPowers(built))
      : built;
  console.error(`Took ${takenBy(imported)}.`);
  console.error(
    imported.skipped.length > 0 ? `Skipped:\n  ${imported.skipped.join('\n  ')}` : 'Skipped nothing.',
  );
  for (const note of imported.notes) console.error(note);
  for (const note of floorNotes(into, plan)) console.error(note);
  const checks = checksOf(start, imported, target);
  if (preset || country) {
    if (plan.settings.wifi?.powerCutDb) console.error(powerNote(plan));
    const problem = kitProblem(kitOf(plan.settings));
    if (problem) checks.push(problem);
  }
  if (into?.floors && into.floors.length > 1 && !imported.floors && !target.asNewFloor && !target.floor)
    checks.push(
      `It went on the lowest floor, "${labelOf(into.floors[0])}". See --into-floor and --new-floor.`,
    );
  if (target.name !== undefined && imported.floors && imported.floors.length > 1)
    checks.push(`The file's floors keep their own names, so "${target.name}" was not used.`);
  for (const check of checks) console.error(`Check: ${check}`);
  if (
    !args.has('floor') &&
    !imported.floors &&
    imported.checks?.some((check) => / \d+ floors/.test(textOf(check)))
  )
    console.error('--floor all takes every floor, and --floor N one.');
  process.stdout.write(writePlanJson(plan));
  return EXIT_DONE;
}
