import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { solve } from '../allocate/solve';
import { problemOf } from '../allocate/state/problem';
import { medianOf } from '../base/averages';
import { readPlanFile } from '../formats/plan-files/plan-file';
import type { Allocation, Plan } from '../plan/plan';
import { parsePlan } from '../plan/schema';
import { percent, rounded } from '../plan/words';
import { buildReach } from '../radio/reach';
import { estimateSpeed } from '../speed/estimate';
import { printRow, seconds } from './table';

const NS3_CASES = 'src/speed/fixtures/ns3.json';
const ESTIMATES = 9;
/** A search under `minMbps` asks for this much more than the cheapest layout gives. */
const SPEED_ASKED = 1.2;
const MOST_POINTS_TO_SEARCH = 2500;

function timed<T>(work: () => T): [T, ms: number] {
  const from = performance.now();
  return [work(), performance.now() - from];
}

function benchErrors(): void {
  const cases: { set: string; mbps: number; plan: unknown }[] = JSON.parse(readFileSync(NS3_CASES, 'utf8'));
  printRow(['Cases', 'Number', 'Median error', 'Greatest error'], true);
  for (const set of new Set(cases.map((each) => each.set))) {
    const errors = cases
      .filter((each) => each.set === set)
      .map(({ mbps, plan: json }) => {
        const plan = parsePlan(json);
        return Math.abs(estimateSpeed(plan, plan.allocation?.aps ?? []).perHostMbps / mbps - 1);
      });
    printRow([set, String(errors.length), percent(medianOf(errors)), percent(Math.max(...errors))]);
  }
}

/** Speed needs walls by material, so a plan that counts them keeps its ranges and gets the default losses. */
function withKit(plan: Plan, minMbps?: number): Plan {
  const { settings } = plan;
  const radio = { ...settings.radio, model: 'multi-wall' } as const;
  return { ...plan, settings: { ...settings, radio, wifi: { country: 'US', ...settings.wifi, minMbps } } };
}

export function benchSpeed(paths: string[]): void {
  benchErrors();
  printRow(['Plan', 'Mbit/s', 'Estimate', 'Search', 'With minMbps', 'Its Mbit/s'], true);
  for (const path of paths) {
    const plan = withKit(readPlanFile(readFileSync(path)));
    const isLarge = plan.points.length > MOST_POINTS_TO_SEARCH;
    const search = (each: Plan): Allocation =>
      solve(problemOf(buildReach(each)), { algorithm: 'search', seed: 1, effort: isLarge ? 'live' : 1 })
        .allocation;
    const [{ aps }, plainMs] = timed(() => search(plan));
    const estimates = Array.from({ length: ESTIMATES }, () => timed(() => estimateSpeed(plan, aps)));
    const { perHostMbps } = estimates[0][0];
    const [faster, fasterMs] = isLarge
      ? [null, Infinity]
      : timed(() => search(withKit(plan, SPEED_ASKED * perHostMbps)));
    printRow([
      basename(path, '.json'),
      rounded(perHostMbps),
      `${rounded(medianOf(estimates.map(([, ms]) => ms)), 1)} ms`,
      seconds(isLarge ? Infinity : plainMs),
      seconds(fasterMs),
      faster ? rounded(estimateSpeed(plan, faster.aps).perHostMbps) : '–',
    ]);
  }
}
