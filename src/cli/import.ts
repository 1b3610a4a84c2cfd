import type { ImportPlanOptions } from '../library';
import { importPlan, readPlan, writePlan } from '../library';
import type { Flags } from './args';
import { asNumber, asPlace, asText, onlyOf, parse, SWITCH, UsageError } from './args';
import type { Command } from './commands';
import { withFile } from './input';

/** `A,B=glass`: a layer without a material gets the one that its name suggests. */
const asLayers = (text: string): Map<string, string> =>
  new Map(
    text
      .split(',')
      .map((entry) => entry.split('=').map((part) => part.trim()))
      .map(([name, material = '']) => [name, material]),
  );

type Given = Omit<ImportPlanOptions, 'into'> & { into?: string };

const FLAGS: Flags<Given> = {
  layers: asLayers,
  unit: asText,
  into: asText,
  crop: (text) => (text === 'none' ? text : text.split(',').map(Number)),
  thickestWall: asNumber,
  floor: asText,
  split: asText,
  newFloor: asText,
  intoFloor: asText,
  encoding: asText,
  preset: asText,
  country: asText,
  metresPerPx: (text) => (text === 'auto' ? text : asNumber(text)),
  rooms: SWITCH,
  people: asNumber,
  devices: asNumber,
  line: asNumber,
  cables: asNumber,
  outerWalls: asText,
  innerWalls: asText,
  router: asPlace('router'),
};

export const importCommand: Command = async (argv) => {
  const { files, options } = parse(argv, FLAGS);
  const { newFloor, intoFloor } = options;
  const name = onlyOf(files);
  if (newFloor !== undefined && intoFloor !== undefined)
    throw new UsageError('Give --new-floor or --into-floor, not both.');
  if ((newFloor ?? intoFloor) !== undefined && options.into === undefined)
    throw new UsageError(`--${newFloor === undefined ? 'into' : 'new'}-floor needs --into PLAN.`);
  const into = options.into === undefined ? undefined : await withFile(options.into, readPlan);
  const { plan, notes, checks, hasOtherFloors } = await withFile(name, (bytes) =>
    importPlan(bytes, { ...options, name, into }),
  );
  for (const line of [...notes, ...checks.map((check) => `Check: ${check}`)]) console.error(line);
  if (hasOtherFloors) console.error('--floor all takes every floor, and --floor N one.');
  return writePlan(plan);
};
