import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { solve } from '../allocate/solve';
import { problemOf } from '../allocate/state/problem';
import { finish } from '../base/job';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { buildReach } from '../radio/reach';
import { routedSignalMapOf } from '../scene/maps';
import { printRow, seconds } from './table';

export function benchHeat(paths: string[]): void {
  printRow(['Plan', 'Signal map corners', 'Time'], true);
  for (const path of paths) {
    const plan = readPlanFile(readFileSync(path));
    const { aps } = solve(problemOf(buildReach(plan)), {
      algorithm: 'search',
      seed: 1,
      effort: 'live',
    }).allocation;
    const from = performance.now();
    const { bands } = finish(routedSignalMapOf(plan, aps, {}));
    const time = seconds(performance.now() - from);
    printRow([basename(path, '.json'), String(Object.values(bands).flat(2).length), time]);
  }
}
