import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { medianOf } from '../base/averages';
import { rounded } from '../plan/words';
import type { Measurement, Request, Run } from './measure';
import { printRow, seconds } from './table';

export const MEASURE_FLAG = '--measure';
export const METHODS = ['greedy', 'paper', 'search', 'highs'] as const;

/** Null if the process had to be killed or ran out of memory, as HiGHS does on large plans. */
export function measureApart(request: Request): Measurement | null {
  const timeout = (request.seconds * request.seeds + 30) * 1000;
  const { status, stdout } = spawnSync(
    process.execPath,
    [process.argv[1], MEASURE_FLAG, JSON.stringify(request)],
    { encoding: 'utf8', timeout },
  );
  return status === 0 ? JSON.parse(stdout) : null;
}

const timeToReach = ({ history }: Run, installCost = -Infinity): number =>
  history.find(([cost]) => cost <= installCost + 1e-6)?.[1] ?? Infinity;

export function span(values: (number | undefined)[], digits: number): string {
  const known = values.filter((value) => value !== undefined).map((value) => Number(rounded(value, digits)));
  if (known.length === 0) return '–';
  return [...new Set([Math.min(...known), Math.max(...known)])].join('–');
}

/** How much later HiGHS had the installation cost that the search ended on. */
function lead(search: Measurement | null | undefined, highs: Run): string {
  if (search?.runs[0].installCost === undefined) return '';
  const ours = medianOf(search.runs.map((run) => timeToReach(run, run.installCost)));
  const theirs = timeToReach(highs, Math.max(...search.runs.map((run) => run.installCost ?? 0)));
  return theirs < Infinity ? `${Math.round(theirs / ours)}×` : `over ${Math.round(highs.ms / ours)}×`;
}

export function benchAllocators(
  paths: string[],
  methods: Request['method'][],
  seeds: number,
  limitSeconds: number,
): void {
  printRow(
    [
      'Plan',
      'Method',
      'Installation',
      'Hops',
      'E',
      'Bound',
      'First valid',
      'Final installation',
      'End',
      'Peak MB',
      "Search's lead",
    ],
    true,
  );
  for (const path of paths) {
    let search: Measurement | null | undefined;
    for (const method of methods) {
      const measured = measureApart({
        path,
        method,
        seeds: method === 'search' ? seeds : 1,
        seconds: limitSeconds,
      });
      const label = [basename(path, '.json'), method];
      if (method === 'search') search = measured;
      if (!measured) {
        printRow([...label, 'no answer', ...new Array<string>(8).fill('')]);
        continue;
      }
      const { runs, peakMb } = measured;
      const toFinal = runs.map((run) => timeToReach(run, run.installCost));
      printRow([
        ...label,
        span(
          runs.map((run) => run.installCost),
          2,
        ),
        span(
          runs.map((run) => run.hops),
          0,
        ),
        span(
          runs.map((run) => run.cost),
          3,
        ),
        span(
          runs.map((run) => run.bound),
          3,
        ),
        seconds(medianOf(runs.map((run) => run.history[0]?.[1] ?? Infinity))),
        seconds(medianOf(toFinal)) + (runs.length > 1 ? ` (${seconds(toFinal[0])} cold)` : ''),
        seconds(Math.max(...runs.map((run) => run.ms))),
        peakMb.toFixed(0),
        method === 'highs' ? lead(search, runs[0]) : '',
      ]);
    }
  }
}
