import { floorNotes, importBuilding } from '../formats/apply-import';
import { type ImportOptions, takenBy } from '../formats/imported';
import { readPlanFile } from '../formats/plan-file';
import { writePlanJson } from '../formats/plan-json';
import { openSource, type Source } from '../formats/source';
import { PRESET_NAMES, PRESETS } from '../plan/edits/presets';
import { blankPlan } from '../plan/plan';
import { LENGTH_UNITS } from '../plan/units';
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

function floorFrom(text: string | undefined, { project }: Source): number | undefined {
  if (text === undefined) return undefined;
  const byName = project?.floors.indexOf(text) ?? -1;
  return byName >= 0 ? byName : Number(text) - 1;
}

function encodingFrom(text: string | undefined): string | undefined {
  try {
    return text && new TextDecoder(text).encoding;
  } catch {
    throw new UsageError(`--encoding must be such as windows-1251 or shift_jis, not "${text}".`);
  }
}

export async function importCommand(argv: string[]): Promise<number> {
  const args = new Args(argv, [
    'layers',
    'unit',
    'into',
    'crop',
    'thickest-wall',
    'floor',
    'encoding',
    'preset',
  ]);
  const preset = args.choice('preset', PRESET_NAMES);
  const options = {
    layers: layersFrom(args.text('layers')),
    unit: args.choice('unit', LENGTH_UNITS),
    crop: cropFrom(args.text('crop')),
    thickestWall: args.positive('thickest-wall'),
  };
  const encoding = encodingFrom(args.text('encoding'));
  const path = args.onlyFile();
  const intoPath = args.text('into');
  const into = intoPath === undefined ? undefined : readInput(intoPath, readPlanFile);
  const imported = readInput(path, (bytes) => {
    const source = openSource(path, bytes, encoding);
    return source.convert({
      ...options,
      floor: floorFrom(args.text('floor'), source),
      band: preset ? PRESETS[preset].radio.band : into?.settings.radio.band,
    });
  });
  // An allocation of the plan as it was would no longer hold.
  const plan = importBuilding(
    { ...(into ?? blankPlan(imported.name)), allocation: undefined },
    imported,
    preset,
  );
  console.error(`Took ${takenBy(imported)}.`);
  console.error(
    imported.skipped.length > 0 ? `Skipped:\n  ${imported.skipped.join('\n  ')}` : 'Skipped nothing.',
  );
  for (const note of imported.notes) console.error(note);
  for (const note of floorNotes(into, plan)) console.error(note);
  process.stdout.write(writePlanJson(plan));
  return EXIT_DONE;
}
