import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { apPointsOf, pricedPurchasesOf } from '../assess/shopping';
import { readPlan, solve, speed } from '../library';
import type { PricedOption } from '../library/front';
import type { SolvedPlan } from '../library/solve';
import { changeWifi } from '../plan/edits/kits';
import { withPurchases } from '../plan/edits/take-option';
import type { Ap, Plan, PlanPoint } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { percent, rounded } from '../plan/words';
import { estimateSpeed } from '../speed/estimate';
import { printRow, seconds } from './table';

/** A layout to beat. `wired` are the sockets that get a new cable. */
interface Known {
  aps: Ap[];
  wired?: string[];
}

/** Of a known layout's speed, for the search under `minMbps`. */
const ASKED_SHARE = 0.9;

/** In a process of its own, as a user runs it: otherwise whatever ran before would have warmed up this thread, but no other. */
function timedCommand<T>(...args: string[]): [T, ms: number] {
  const from = performance.now();
  const printed = execFileSync(process.execPath, [join(dirname(process.argv[1]), 'meshplan.js'), ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: 'pipe',
  });
  return [JSON.parse(printed), performance.now() - from];
}

function knownFor(path: string): Known[] {
  const list = join(dirname(path), 'known.json');
  return (existsSync(list) && JSON.parse(readFileSync(list, 'utf8'))[basename(path, '.json')]) || [];
}

function judged(plan: Plan, { aps, wired = [] }: Known): { price: number; mbps: number } {
  const cabled = wired
    .flatMap((id) => pointsById(plan).get(id) ?? [])
    .map(
      (point): PlanPoint => ({
        ...point,
        battery: { ...point.battery, gateway: true, newCable: 'ethernet' },
      }),
    );
  const bought = withPurchases(plan, { cabled });
  return {
    price: pricedPurchasesOf(bought, apPointsOf(aps), wired).total?.amount ?? 0,
    mbps: estimateSpeed(bought, aps).perHostMbps,
  };
}

/** The front for one kit, on each plan that has `cabling`, against the layouts of a `known.json` beside it. */
export async function benchOptions(paths: string[]): Promise<void> {
  printRow(
    [
      'Plan',
      'APs',
      'Mbit/s',
      'Solve',
      'Options',
      'Time',
      'Times',
      'Fastest',
      'Of each known',
      'APs at 90%, less known',
    ],
    true,
  );
  for (const path of paths) {
    const plan = readPlan(readFileSync(path));
    if (!plan.settings.cabling) continue;
    const [solved, solveMs] = timedCommand<SolvedPlan>('solve', path);
    const [{ options: front }, frontMs] = timedCommand<{ options: PricedOption[] }>(
      'options',
      '--same-kit',
      path,
    );
    const [shares, excess]: string[][] = [[], []];
    for (const known of knownFor(path)) {
      const { price, mbps } = judged(plan, known);
      shares.push(percent((front.findLast((option) => option.price <= price)?.perHostMbps ?? 0) / mbps));
      if (known.wired?.length) continue;
      const asked = await solve(changeWifi(plan, { minMbps: ASKED_SHARE * mbps })).catch(() => null);
      excess.push(asked ? String(asked.allocation.aps.length - known.aps.length) : 'none');
    }
    printRow([
      basename(path, '.json'),
      String(solved.allocation.aps.length),
      rounded((await speed(solved)).perHostMbps),
      seconds(solveMs),
      String(front.length),
      seconds(frontMs),
      rounded(frontMs / solveMs, 1),
      rounded(front[front.length - 1].perHostMbps),
      shares.join(', '),
      excess.join(', '),
    ]);
  }
}
