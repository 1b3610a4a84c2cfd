import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { solve } from '../allocate/solve';
import { problemOf } from '../allocate/state/problem';
import { finish } from '../base/job';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { totalHosts } from '../plan/people';
import { simulationOf } from '../plan/simulation';
import { buildReach } from '../radio/reach';
import { simulate } from '../simulate/simulate';
import { printRow, seconds } from './table';

const MOST_HOSTS_FOR_TEN_RUNS = 500;
const MOST_HOSTS = 3000;

export function benchSimulator(paths: string[]): void {
  printRow(['Plan', 'Runs', 'Mbit/s', 'Time'], true);
  for (const path of paths) {
    const plan = readPlanFile(readFileSync(path));
    if (totalHosts(plan) > MOST_HOSTS) continue;
    const { allocation } = solve(problemOf(buildReach(plan)), { algorithm: 'search', seed: 1 });
    const runs = totalHosts(plan) > MOST_HOSTS_FOR_TEN_RUNS ? 1 : 10;
    const from = performance.now();
    const { throughputMbps } = finish(simulate(plan, allocation, { ...simulationOf(plan), runs }, 1));
    printRow([
      basename(path, '.json'),
      String(runs),
      throughputMbps.toFixed(1),
      seconds(performance.now() - from),
    ]);
  }
}
