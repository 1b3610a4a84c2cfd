import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { medianOf } from '../base/averages';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { hasBuildingRules } from '../plan/plan';
import { measureApart, span } from './allocators';
import type { Run } from './measure';
import { type Rules, TARGETS, VARIANTS } from './rule-plans';
import { printRow, seconds } from './table';

export const hasOwnRules = (path: string): boolean =>
  hasBuildingRules(readPlanFile(readFileSync(path)).settings);

function casesOf(path: string): [name: string, rules: Rules][] {
  const name = basename(path, '.json');
  if (hasOwnRules(path)) return [[name, {}]];
  return Object.entries(VARIANTS[name] ?? {}).map(([variant, rules]) => [`${name}-${variant}`, rules]);
}

/** Targets are given to three decimals. */
const meets = ({ served, cost = Infinity }: Run, target: number): boolean =>
  served === undefined ? cost <= target + 5e-4 : served >= target;

export function benchRules(paths: string[], seeds: number, limitSeconds: number): void {
  printRow(
    ['Plan', 'APs', 'Hops', 'E or hosts', 'Target', 'Seeds at target', 'Bound', 'Search', 'Peak MB'],
    true,
  );
  for (const path of paths)
    for (const [name, rules] of casesOf(path)) {
      const measured = measureApart({ path, rules, method: 'search', seeds, seconds: limitSeconds });
      if (!measured) {
        printRow([name, 'no answer', ...new Array<string>(7).fill('')]);
        continue;
      }
      const { runs, peakMb } = measured;
      const column = (of: (run: Run) => number | undefined, digits = 0): string => span(runs.map(of), digits);
      const target = TARGETS[name];
      printRow([
        name,
        column((run) => run.aps),
        column((run) => run.hops),
        column((run) => run.served ?? run.cost, 4) + (runs[0].served === undefined ? '' : ' hosts'),
        String(target ?? '–'),
        target === undefined ? '–' : `${runs.filter((run) => meets(run, target)).length} of ${runs.length}`,
        column((run) => run.bound, 3),
        seconds(medianOf(runs.map((run) => run.ms))),
        peakMb.toFixed(0),
      ]);
    }
}
