import { figuresOf } from '../allocate/figures';
import { problemOf } from '../allocate/problem';
import { ALGORITHMS, solve } from '../allocate/solve';
import { readPlanFile } from '../formats/plan-file';
import { writePlanJson } from '../formats/plan-json';
import { counted, listed, rounded } from '../plan/words';
import { buildReach } from '../radio/reach';
import { Args, EXIT_DONE, EXIT_NO_ALLOCATION, readInput } from './args';

export async function solveCommand(argv: string[]): Promise<number> {
  const args = new Args(argv, ['algorithm', 'seed', 'time-limit']);
  const options = { algorithm: args.choice('algorithm', ALGORITHMS) ?? 'paper', seed: args.seed() };
  const seconds = args.positive('time-limit');
  const plan = readInput(args.onlyFile(), readPlanFile);
  const { allocation, faults } = solve(problemOf(buildReach(plan)), options, seconds);
  if (faults.length > 0) {
    console.error('No valid allocation was found.');
    for (const { message, points } of faults)
      console.error(message + (points.length > 0 ? ` (${listed(points, 20)})` : ''));
    return EXIT_NO_ALLOCATION;
  }
  const { aps, hops, cost } = figuresOf(plan, allocation);
  console.error(`${counted(aps, 'AP')}, ${counted(hops, 'hop')}, E = ${rounded(cost, 4)}`);
  process.stdout.write(writePlanJson({ ...plan, allocation }));
  return EXIT_DONE;
}
