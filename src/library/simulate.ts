import { figuresOf } from '../allocate/figures';
import { solving } from '../allocate/solve';
import type { Problem } from '../allocate/state/problem';
import type { Job } from '../base/job';
import { withoutUndefined } from '../plan/edits/change';
import { InputError } from '../plan/input-error';
import type { Plan, Weights } from '../plan/plan';
import { hasBuildingRules } from '../plan/plan';
import type { Simulation } from '../plan/simulation';
import { channelProblem, simulationOf } from '../plan/simulation';
import { rounded } from '../plan/words';
import { compare as comparing } from '../simulate/compare';
import type { Traffic } from '../simulate/simulate';
import { simulate as simulating } from '../simulate/simulate';
import { comparisonTable } from '../words/comparison-table';
import type { RunOptions } from './options';
import { accepted, problemFor, run, tidied, validAllocation } from './run';
/** Each goes before the plan's own `simulation` settings. */
export interface SimulateOptions extends RunOptions {
  /** Backhaul radios at a gateway, and at any other AP. */
  nics?: number;
  apNics?: number;
  runs?: number;
  hostChannels?: number[];
  backhaulChannels?: number[];
  seed?: number;
}

function simulationFrom(plan: Plan, options: SimulateOptions): Simulation {
  const { nics: gatewayNics, apNics, runs, hostChannels, backhaulChannels } = options;
  const given = withoutUndefined({ gatewayNics, apNics, runs, hostChannels, backhaulChannels });
  const settings = { ...simulationOf(plan), ...(given as Partial<Simulation>) };
  const problem = channelProblem(settings);
  if (problem) throw new InputError(`Channels are numbers with commas between. ${problem}`);
  return settings;
}

/** The paper's packet simulation of a solved plan. */
export async function simulate(given: Plan, options: SimulateOptions = {}): Promise<Traffic> {
  const plan = accepted(given, options);
  const allocation = validAllocation(plan);
  return tidied(
    await run(simulating(plan, allocation, simulationFrom(plan, options), options.seed ?? 1), options),
  );
}

export interface CompareOptions extends Omit<SimulateOptions, 'nics'> {
  /** Also solve with each weight a tenth and ten times its own value. */
  sweep?: boolean;
}

export interface Table {
  title: string;
  /** The header first. */
  rows: string[][];
}

/** The paper's section IV-D: each weight a tenth and ten times its own value. */
function* sweepTable(problem: Problem, seed: number): Job<string[][]> {
  const base = problem.weights;
  const varied = (['alpha', 'beta', 'gamma'] as const).flatMap((name) =>
    [0.1, 10].map((factor): Weights => ({ ...base, [name]: base[name] * factor })),
  );
  const methods = (['paper', 'search'] as const).filter(
    (method) => method === 'search' || !hasBuildingRules(problem.plan.settings),
  );
  const rows: string[][] = [];
  for (const weights of [base, ...varied]) {
    const plan = { ...problem.plan, settings: { ...problem.plan.settings, weights } };
    const row = [weights.alpha, weights.beta, weights.gamma].map((weight) => rounded(weight, 6));
    for (const algorithm of methods) {
      const { allocation } = yield* solving({ ...problem, plan, weights }, { algorithm, seed });
      const { aps, hops, meanRange } = figuresOf(plan, allocation);
      row.push(`${aps}, ${hops}, ${rounded(meanRange, 1)} m`);
    }
    rows.push(row);
  }
  const titles = methods.map((method) => `${method === 'paper' ? 'Paper' : 'Search'}: APs, hops, mean range`);
  return [['α', 'β', 'γ', ...titles], ...rows];
}

/** The plan's manual layouts and its allocation beside each method's, with their simulated throughput. */
export async function compare(given: Plan, options: CompareOptions = {}): Promise<Table[]> {
  const plan = accepted(given, options);
  const { seed = 1 } = options;
  const settings = simulationFrom(plan, options);
  const problem = await problemFor(plan, options);
  options.onMessage?.(`Comparing layouts of ${plan.name}…`);
  const own = plan.allocation
    ? [{ id: '', name: 'The allocation in the file', aps: plan.allocation.aps }]
    : [];
  const comparison = await run(
    comparing(problem, [...(plan.layouts ?? []), ...own], settings, seed),
    options,
  );
  const tables = [{ title: plan.name, rows: comparisonTable(comparison) }];
  if (options.sweep)
    tables.push({
      title: `${plan.name}: the weights swept`,
      rows: await run(sweepTable(problem, seed), options),
    });
  return tables;
}
