import { decodePixels } from '#host';
import { dosAsUtf8, encodingNamed } from '../formats/dxf/code-pages';
import type { Imported, ImportOptions, SplitKind } from '../formats/imported';
import { takenBy, textOf } from '../formats/imported';
import { checksOf, floorNotes, importBuilding } from '../formats/merging/apply-import';
import type { Target } from '../formats/merging/place-floors';
import { importPicture } from '../formats/pictures/import-picture';
import { kindOfFile } from '../formats/sniff';
import type { Source } from '../formats/source';
import { openSource } from '../formats/source';
import { unzipped } from '../formats/unzipped';
import { countryName } from '../plan/catalogues/channels';
import { likelyKindOf } from '../plan/catalogues/kind-guess';
import { withExplicitLosses } from '../plan/catalogues/materials';
import { DEFAULT_PRESET, PRESETS } from '../plan/catalogues/presets';
import { setCountry, withLegalPowers, withLocalUnits } from '../plan/edits/kits';
import { powersOf, withLegalChannels } from '../plan/edits/radio';
import { InputError } from '../plan/input-error';
import type { BuildingKind, Plan } from '../plan/plan';
import { blankPlan, labelOf } from '../plan/plan';
import type { LengthUnit } from '../plan/units';
import { kitOf, kitProblem } from '../plan/wifi';
import type { Bytes } from './files';
import { bytesOf } from './files';
import type { FurnishOptions, MadePlan } from './furnish';
import { floorIdOf, furnish, withAnswers } from './furnish';
import { checkOptions } from './options';
import { accepted } from './run';

/** Whatever is left out, the reader chooses for itself and says so. With `people` or `router`, the plan is furnished. */
export interface ImportPlanOptions extends FurnishOptions {
  /** The file's name, which names the plan. */
  name?: string;
  /** Of a DXF: the layers that are walls, each with its material, or with '' for the one that its name suggests. */
  layers?: Record<string, string> | Map<string, string>;
  unit?: LengthUnit;
  /** Two corners as the CAD program shows them, with y up. */
  crop?: [x1: number, y1: number, x2: number, y2: number] | 'none';
  /** Metres. */
  thickestWall?: number;
  /** A floor of the file by its name or its place from 1, or `all`. */
  floor?: string | number;
  split?: SplitKind | 'none';
  encoding?: string;
  /** Find a DXF's or a picture's rooms, and name them by its labels. */
  rooms?: boolean;
  /** The scale of a PNG or JPEG. `auto` reads it from what is printed there. */
  metresPerPx?: number | 'auto';
  /** `auto` guesses it from the size and the rooms' names. */
  preset?: BuildingKind | 'auto';
  country?: string;
  /** A plan to add to: on its lowest floor, on `intoFloor`, or on a new one on top that is named `newFloor`. */
  into?: Plan;
  intoFloor?: string | number;
  newFloor?: string;
}

function cropFrom(crop: ImportPlanOptions['crop']): ImportOptions['crop'] {
  if (crop === undefined || crop === 'none') return crop && null;
  const [x1, y1, x2, y2] = crop;
  return { minX: Math.min(x1, x2), maxX: Math.max(x1, x2), minY: -Math.max(y1, y2), maxY: -Math.min(y1, y2) };
}

function floorFrom(text: string | undefined, { project }: Source): ImportOptions['floor'] {
  if (text === undefined) return undefined;
  return text.toLowerCase() === 'all' && !project?.floors.includes(text) ? 'all' : { written: text };
}

function powerNote(plan: Plan): string {
  const { country } = kitOf(plan.settings);
  const dbm = Math.max(...powersOf(plan));
  return country
    ? `Powers were lowered to at most ${dbm} dBm, the limit in ${countryName(country)}.`
    : `With no country, powers were lowered to at most ${dbm} dBm, which is allowed nearly everywhere. --country XX gives yours.`;
}

function targetFrom({ newFloor, intoFloor }: ImportPlanOptions, into: Plan | undefined): Target {
  if (newFloor === undefined && intoFloor === undefined) return {};
  if (!into || (newFloor !== undefined && intoFloor !== undefined))
    throw new InputError('Give intoFloor or newFloor, not both, and with it a plan to import into.');
  return intoFloor === undefined
    ? { asNewFloor: true, name: newFloor }
    : { floor: floorIdOf(into, intoFloor), insists: true };
}

const isFurnished = ({ people, router }: FurnishOptions): boolean =>
  people !== undefined || router !== undefined;

const presetOf = ({ preset }: ImportPlanOptions): BuildingKind | undefined =>
  preset === 'auto' ? DEFAULT_PRESET : preset;

async function read(file: Uint8Array, options: ImportPlanOptions, into: Plan | undefined): Promise<Imported> {
  const { layers, unit, split, thickestWall, floor } = options;
  const { name, bytes } = unzipped({ name: options.name ?? blankPlan().name, bytes: file });
  const preset = presetOf(options);
  const rooms = options.rooms || isFurnished(options) || options.preset === 'auto';
  const picture = await importPicture(name, bytes, decodePixels, {
    metresPerPx: options.metresPerPx,
    rooms,
    split,
  });
  if (picture) return picture;
  const encoding = options.encoding && encodingNamed(options.encoding);
  const recoded = ['dxf', 'csv'].includes(kindOfFile(name, bytes)) && dosAsUtf8(bytes, encoding);
  const source = recoded ? openSource(name, recoded, 'utf-8') : openSource(name, bytes, encoding);
  return source.convert({
    layers: layers && new Map(layers instanceof Map ? layers : Object.entries(layers)),
    unit,
    crop: cropFrom(options.crop),
    split,
    thickestWall,
    rooms,
    floor: floorFrom(floor?.toString(), source),
    band: preset ? PRESETS[preset].radio.band : into?.settings.radio.band,
  });
}

function floorChecks(
  into: Plan | undefined,
  { floors }: Imported,
  { asNewFloor, floor, name }: Target,
): string[] {
  const checks = [
    into?.floors &&
      into.floors.length > 1 &&
      !floors &&
      !asNewFloor &&
      !floor &&
      `It went on the lowest floor, "${labelOf(into.floors[0])}". See --into-floor and --new-floor.`,
    name !== undefined &&
      floors &&
      floors.length > 1 &&
      `The file's floors keep their own names, so "${name}" was not used.`,
  ];
  return checks.filter((check) => typeof check === 'string');
}

export interface ImportedPlan extends MadePlan {
  /** The file has several floors, and one was taken without `floor` saying which. */
  hasOtherFloors: boolean;
}

/** A plan from a DXF, a CSV, an Ekahau or OpenIntent project, or a PNG or JPEG. */
export async function importPlan(file: Bytes, options: ImportPlanOptions = {}): Promise<ImportedPlan> {
  checkOptions(options);
  const preset = presetOf(options);
  const country = options.country?.toUpperCase();
  const into = options.into && accepted(options.into);
  const target = targetFrom(options, into);
  const imported = await read(bytesOf(file), options, into);
  // An allocation of the plan as it was would no longer hold.
  const { allocation: _, ...opened } = into ?? blankPlan(imported.name);
  const start = country ? setCountry(opened, country) : opened;
  const drawn = importBuilding(start, imported, preset, target);
  const guessed = options.preset === 'auto' ? (likelyKindOf(drawn) ?? DEFAULT_PRESET) : undefined;
  const built = guessed && guessed !== preset ? importBuilding(start, imported, guessed, target) : drawn;
  const isReal = built.settings.radio.model === 'multi-wall';
  const plan = withExplicitLosses(country && isReal ? withLegalChannels(withLegalPowers(built)) : built);
  const hasChosenKit = Boolean(preset || country);
  const problem = hasChosenKit && kitProblem(kitOf(plan.settings));
  const made = isFurnished(options)
    ? await furnish(withLocalUnits(plan), options)
    : { plan: withAnswers(plan, options), notes: [], checks: [] };
  return {
    plan: made.plan,
    hasOtherFloors:
      options.floor === undefined &&
      !imported.floors &&
      (imported.checks ?? []).some((check) => / \d+ floors/.test(textOf(check))),
    notes: [
      `Took ${takenBy(imported)}.`,
      imported.skipped.length > 0 ? `Skipped:\n  ${imported.skipped.join('\n  ')}` : 'Skipped nothing.',
      ...imported.notes,
      ...floorNotes(into, plan),
      ...(hasChosenKit && plan.settings.wifi?.powerCutDb ? [powerNote(plan)] : []),
      ...made.notes,
    ],
    checks: [
      ...checksOf(start, imported, target),
      ...(guessed
        ? [
            `By its size and the names of its rooms, the kind of building was taken to be: ${guessed}. See --preset.`,
          ]
        : []),
      ...(problem ? [problem] : []),
      ...floorChecks(into, imported, target),
      ...made.checks,
    ],
  };
}
