import { fileURLToPath } from 'node:url';
import { figuresOf } from '../allocate/figures';
import { solve } from '../allocate/solve';
import { type Problem, problemOf } from '../allocate/state/problem';
import { finish } from '../base/job';
import { writeCsv } from '../formats/csv/write-csv';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { hasBuildingRules, type Weights } from '../plan/plan';
import { rounded } from '../plan/words';
import { buildReach } from '../radio/reach';
import { compare, comparisonTable } from '../simulate/compare';
import { Args, EXIT_DONE, readInput } from './args';
import { SIMULATION_FLAGS, simulationFrom } from './simulate';

const FIELDS = ['field-1', 'field-2'].map((name) =>
  fileURLToPath(new URL(`../app/examples/${name}.json`, import.meta.url)),
);

/** The paper's section IV-D: each weight a tenth and ten times its own value. */
function sweepTable(problem: Problem, seed: number): string[][] {
  const base = problem.weights;
  const varied = (['alpha', 'beta', 'gamma'] as const).flatMap((name) =>
    [0.1, 10].map((factor): Weights => ({ ...base, [name]: base[name] * factor })),
  );
  const methods = (['paper', 'search'] as const).filter(
    (method) => method === 'search' || !hasBuildingRules(problem.plan.settings),
  );
  const rows = [base, ...varied].map((weights) => {
    const plan = { ...problem.plan, settings: { ...problem.plan.settings, weights } };
    const cells = methods.map((algorithm) => {
      const { aps, hops, meanRange } = figuresOf(
        plan,
        solve({ ...problem, plan, weights }, { algorithm, seed }).allocation,
      );
      return `${aps}, ${hops}, ${rounded(meanRange, 1)} m`;
    });
    return [...[weights.alpha, weights.beta, weights.gamma].map((weight) => rounded(weight, 6)), ...cells];
  });
  return [
    [
      'α',
      'β',
      'γ',
      ...methods.map((method) => `${method === 'paper' ? 'Paper' : 'Search'}: APs, hops, mean range`),
    ],
    ...rows,
  ];
}

function printAligned(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row
      .map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
      .join('  ')
      .trimEnd(),
  );
  console.log(`${title}\n${lines.join('\n')}\n`);
}

/** With no plan named, it repeats the paper's section IV on both of its fields. */
export async function compareCommand(argv: string[]): Promise<number> {
  const args = new Args(argv, SIMULATION_FLAGS, ['sweep', 'csv']);
  const seed = args.seed();
  const named = args.files.length > 0;
  const print = args.has('csv')
    ? (title: string, rows: string[][]): unknown =>
        process.stdout.write(writeCsv([[title], ...rows]).slice(1))
    : printAligned;
  for (const path of named ? args.files : FIELDS) {
    const plan = readInput(path, readPlanFile);
    const settings = simulationFrom(args, plan);
    const problem = problemOf(buildReach(plan));
    console.error(`Comparing layouts of ${plan.name}…`);
    const own =
      named && plan.allocation
        ? [{ id: '', name: 'The allocation in the file', aps: plan.allocation.aps }]
        : [];
    const manual = [...(plan.layouts ?? []), ...own];
    print(plan.name, comparisonTable(finish(compare(problem, manual, settings, seed))));
    if (args.has('sweep') || !named) print(`${plan.name}: the weights swept`, sweepTable(problem, seed));
  }
  return EXIT_DONE;
}
