import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { asNumber, asText, EXIT_BAD_INPUT, parse, UsageError } from '../cli/args';
import { messageOf } from '../plan/input-error';
import { benchAllocators, MEASURE_FLAG, METHODS } from './allocators';
import { benchFit } from './fit';
import { benchFloors } from './floors';
import { benchHeat } from './heat';
import { benchImport } from './import';
import { benchImprove } from './improve';
import { measure } from './measure';
import { benchOptions } from './options';
import { benchPictures } from './pictures';
import { benchRules, hasOwnRules } from './rules';
import { benchSimulator } from './simulator';
import { benchSpeed } from './speed';
import { benchSurveys } from './surveys';

const OWN_PLANS = 'src/bench/plans';

/** Smallest first. Files that are no plan, and manual layouts, are passed over. */
function plansIn(folder: string): string[] {
  const isUnsolvedPlan = (path: string): boolean => {
    const json = JSON.parse(readFileSync(path, 'utf8'));
    return json.format === 'meshplan' && !path.endsWith('-manual.json');
  };
  return readdirSync(folder, { encoding: 'utf8', recursive: folder === OWN_PLANS })
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(folder, name))
    .filter(isUnsolvedPlan)
    .sort((a, b) => statSync(a).size - statSync(b).size);
}

interface BenchOptions {
  seeds?: number;
  timeLimit?: number;
  only?: string;
  surveys?: string;
  pictures?: string;
}

async function run(argv: string[]): Promise<void> {
  if (argv[0] === MEASURE_FLAG) return console.log(JSON.stringify(await measure(JSON.parse(argv[1]))));
  const flags = { seeds: asNumber, timeLimit: asNumber, only: asText, surveys: asText, pictures: asText };
  const { files, options } = parse<BenchOptions>(argv, flags, Object.keys(flags));
  const { surveys, pictures, seeds = 5, timeLimit: limitSeconds = 60 } = options;
  if (!Number.isInteger(seeds) || seeds < 1) throw new UsageError('--seeds must be a whole number from 1.');
  if (surveys) return benchSurveys(surveys);

  if (pictures) return benchPictures(pictures);
  const paths = plansIn(files[0] ?? OWN_PLANS);
  const only = options.only?.split(',');
  const methods = METHODS.filter((method) => only?.includes(method) ?? true);

  // Only the search holds a building's rules, so such plans have a table of their own.
  const paperPlans = paths.filter((path) => !hasOwnRules(path));
  if (methods.length > 0 && paperPlans.length > 0) benchAllocators(paperPlans, methods, seeds, limitSeconds);
  if (only?.includes('rules') ?? true) benchRules(paths, seeds, limitSeconds);
  if (only?.includes('floors') ?? true) benchFloors(join(OWN_PLANS, 'rules', 'tower-12.json'), limitSeconds);
  if (only?.includes('speed') ?? true) benchSpeed(paths);
  if (only?.includes('options') ?? true) await benchOptions(paths);
  if (only?.includes('improve') ?? true) await benchImprove(paths);
  if (only?.includes('simulate') ?? true) benchSimulator(paths);
  if (only?.includes('import') ?? true) benchImport();
  if (only?.includes('heat') ?? true) benchHeat(paths);
  if (only?.includes('fit') ?? true) benchFit(files[0] ?? OWN_PLANS, seeds);
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(`bench: ${messageOf(error)}`);
  process.exitCode = EXIT_BAD_INPUT;
}
