import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { solve } from '../allocate/solve';
import { problemOf } from '../allocate/state/problem';
import { finish } from '../base/job';
import { readPlanFile } from '../formats/plan-file';
import { heatMap, transmittersOf } from '../radio/heat';
import { buildReach } from '../radio/reach';
import { overlayBox } from '../worker/contours';
import { printRow, seconds } from './table';

export function benchHeat(paths: string[]): void {
  printRow(['Plan', 'Heat map cells', 'Time'], true);
  for (const path of paths) {
    const plan = readPlanFile(readFileSync(path));
    const { aps } = solve(problemOf(buildReach(plan)), {
      algorithm: 'search',
      seed: 1,
      effort: 'live',
    }).allocation;
    const box = overlayBox(plan);
    if (!box) continue;
    const from = performance.now();
    const { columns, rows } = finish(heatMap(plan, transmittersOf(plan, aps), box));
    printRow([basename(path, '.json'), `${columns} × ${rows}`, seconds(performance.now() - from)]);
  }
}
