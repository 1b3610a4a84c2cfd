import { readFileSync } from 'node:fs';
import { BRIEF, tightened } from '../allocate/bounds/tighten';
import { figuresOf, loadOf } from '../allocate/figures';
import { type Algorithm, allocate, outcomeOf } from '../allocate/solve';
import { Best } from '../allocate/state/best';
import { problemOf } from '../allocate/state/problem';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { hasBuildingRules, type Plan } from '../plan/plan';
import { buildReach } from '../radio/reach';
import { plainMilp } from './plain-milp';
import type { Rules } from './rule-plans';

export interface Run {
  /** Each installation cost reached, with the milliseconds that it took. */
  history: [installCost: number, ms: number][];
  ms: number;
  installCost?: number;
  aps?: number;
  /** Hosts, under `apCount` only. */
  served?: number;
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
  /** Laid over the plan's settings. */
  rules?: Rules;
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
  const outcome = outcomeOf(problem, best, algorithm);
  const ms = performance.now() - from;
  if (outcome.faults.length > 0) return { history, ms };
  const { allocation } = hasBuildingRules(plan.settings) ? tightened(problem, outcome, BRIEF) : outcome;
  const served =
    plan.settings.apCount === undefined
      ? undefined
      : allocation.aps.reduce((sum, ap) => sum + loadOf(plan, ap), 0);
  return { history, ms, ...figuresOf(plan, allocation), served, bound: allocation.lowerBound };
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
export async function measure({ path, rules, method, seeds, seconds }: Request): Promise<Measurement> {
  const read = readPlanFile(readFileSync(path));
  const plan = { ...read, settings: { ...read.settings, ...rules } };
  const runs =
    method === 'highs'
      ? [await runHighs(plan, seconds)]
      : Array.from({ length: seeds }, (_, i) => runAllocator(plan, method, i + 1, seconds));
  return { runs, peakMb: process.resourceUsage().maxRSS / 1024 };
}
