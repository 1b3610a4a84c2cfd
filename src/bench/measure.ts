import { readFileSync } from 'node:fs';
import { figuresOf } from '../allocate/figures';
import { type Algorithm, allocate, outcomeOf } from '../allocate/solve';
import { Best } from '../allocate/state/best';
import { problemOf } from '../allocate/state/problem';
import { readPlanFile } from '../formats/plan-file';
import type { Plan } from '../plan/plan';
import { buildReach } from '../radio/reach';
import { plainMilp } from './plain-milp';

export interface Run {
  /** Each installation cost reached, with the milliseconds that it took. */
  history: [installCost: number, ms: number][];
  ms: number;
  installCost?: number;
  hops?: number;
  cost?: number;
  bound?: number;
}

export interface Measurement {
  runs: Run[];
  peakMb: number;
}

export interface Request {
  path: string;
  method: Algorithm | 'highs';
  seeds: number;
  seconds: number;
}

function runAllocator(plan: Plan, algorithm: Algorithm, seed: number, seconds: number): Run {
  // A copy, so that no index of an earlier run is reused.
  const fresh = structuredClone(plan);
  const from = performance.now();
  const problem = problemOf(buildReach(fresh));
  const best = new Best();
  const history: Run['history'] = [];
  for (const _ of allocate(problem, { algorithm, seed }, best)) {
    if (!best.layout) continue;
    if (best.installCost !== history.at(-1)?.[0]) history.push([best.installCost, performance.now() - from]);
    if (performance.now() - from > seconds * 1000) break;
  }
  const { allocation, faults } = outcomeOf(problem, best, algorithm);
  const ms = performance.now() - from;
  return faults.length > 0
    ? { history, ms }
    : { history, ms, ...figuresOf(plan, allocation), bound: allocation.lowerBound };
}

async function runHighs(plan: Plan, seconds: number): Promise<Run> {
  const highs = await (await import('highs')).default();
  const from = performance.now();
  const history: Run['history'] = [];
  const onImproved = (cost: number): unknown =>
    history.push([Number(cost.toFixed(6)), performance.now() - from]);
  const { bound } = plainMilp(problemOf(buildReach(plan))).solve(highs, seconds, { onImproved });
  return { history, ms: performance.now() - from, installCost: history.at(-1)?.[0], bound };
}

/** Runs in a process of its own, so that the peak memory is this method's. */
export async function measure({ path, method, seeds, seconds }: Request): Promise<Measurement> {
  const plan = readPlanFile(readFileSync(path));
  const runs =
    method === 'highs'
      ? [await runHighs(plan, seconds)]
      : Array.from({ length: seeds }, (_, i) => runAllocator(plan, method, i + 1, seconds));
  return { runs, peakMb: process.resourceUsage().maxRSS / 1024 };
}
