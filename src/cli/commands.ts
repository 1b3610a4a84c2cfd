import type {
  CompareOptions,
  Plan,
  ReportOptions,
  RunOptions,
  SimulateOptions,
  SolveOptions,
  SpeedOptions,
  SurveyOptions,
} from '../library';
import {
  assess,
  type FrontOptions,
  fitSurvey,
  InputError,
  improve,
  options as optionsFor,
  readPlan,
  report,
  schedule,
  simulate,
  solve,
  speed,
  survey,
  writeCsv,
  writeJson,
  writePlan,
} from '../library';
import type { Flags } from './args';
import { asNumber, asNumbers, asPlace, asText, onlyOf, parse, SWITCH, UsageError } from './args';
import { aboutFile, withFile, withPlan } from './input';

/** Each gives what goes to standard output. */
export type Command = (argv: string[]) => Promise<string | Uint8Array>;

export const solveCommand: Command = async (argv) => {
  const { files, options } = parse<SolveOptions>(argv, {
    algorithm: asText,
    seed: asNumber,
    timeLimit: asNumber,
  });
  return writePlan(await solve(await withPlan(onlyOf(files), async (plan) => plan), options));
};

export const speedCommand: Command = async (argv) => {
  const { files, options } = parse<SpeedOptions>(argv, { cable: SWITCH });
  return writeJson(await withPlan(onlyOf(files), (plan) => speed(plan, options)));
};

export const SIMULATION_FLAGS: Flags<CompareOptions> = {
  apNics: asNumber,
  hostChannels: asNumbers,
  backhaulChannels: asNumbers,
  runs: asNumber,
  seed: asNumber,
};

export const simulateCommand: Command = async (argv) => {
  const { files, options } = parse<SimulateOptions>(argv, { nics: asNumber, ...SIMULATION_FLAGS });
  return writeJson(await withPlan(onlyOf(files), (plan) => simulate(plan, options)));
};

export const surveyCommand: Command = async (argv) => {
  const {
    files,
    options: { fit, ...options },
  } = parse<SurveyOptions & { fit: boolean }>(
    argv,
    { band: asText, fit: SWITCH, at: asPlace('at'), ap: asText },
    ['fit'],
  );
  if (files.length !== 2) throw new UsageError('Name two files: a plan, and a CSV of readings or a scan.');
  const plan = await withFile(files[0], readPlan);
  const csv = await withFile(files[1], (bytes) => bytes);
  // A plan that only counts walls is refused for that, which is no fault of the readings.
  const blamed = files[plan.settings.radio.model === 'multi-wall' ? 1 : 0];
  return aboutFile(blamed, async () =>
    fit ? writePlan(await fitSurvey(plan, csv, options)) : writeJson(await survey(plan, csv, options)),
  );
};

const asPaper = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();

export const reportCommand: Command = async (argv) => {
  const {
    files,
    options: { csv, ...options },
  } = parse<ReportOptions & { csv: boolean }>(
    argv,
    { paper: asPaper, csv: SWITCH, withOptions: SWITCH, client: asText, installer: asText },
    ['csv'],
  );
  const path = onlyOf(files);
  if (csv) return withPlan(path, async (plan) => writeCsv(schedule(plan, await assess(plan))));
  if (process.stdout.isTTY)
    throw new InputError(`The report is a PDF. Send it to a file: meshplan report ${path} > report.pdf`);
  return withPlan(path, (plan) => report(plan, options));
};

/** As its own file has it. */
const withStoredPlan = <T extends { plan: Plan }>(holder: T): T => ({
  ...holder,
  plan: JSON.parse(writePlan(holder.plan)),
});

export const improveCommand: Command = async (argv) => {
  const { files, options } = parse<RunOptions>(argv, {});
  const { now, steps, best } = await withPlan(onlyOf(files), (plan) => improve(plan, options));
  return writeJson({ now, steps: steps.map(withStoredPlan), ...(best && { best: withStoredPlan(best) }) });
};

export const optionsCommand: Command = async (argv) => {
  const { files, options: choices } = parse<FrontOptions>(argv, {
    sameKit: SWITCH,
    budget: asNumber,
    seed: asNumber,
  });
  const front = await withPlan(onlyOf(files), (plan) => optionsFor(plan, choices));
  return writeJson({
    options: front.options.map(withStoredPlan),
  });
};
