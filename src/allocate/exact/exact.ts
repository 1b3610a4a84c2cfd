import type { Highs } from 'highs';
import { quickBounds } from '../bounds/bounds';
import { type Bounds, isProvenOptimal } from '../outcome';
import type { Best } from '../state/best';
import { meshOf } from '../state/mesh';
import type { Problem } from '../state/problem';
import { CutProver } from './cuts';
import { AllocationModel } from './model';
import type { Proof } from './proof';
import { INFEASIBLE, OPTIMAL } from './proof';

/** Pairs of a host point and a site in reach. Beyond this a minute of HiGHS is not worth its memory. */
const MAX_EXACT_PAIRS = 30_000;
/** HiGHS works to this accuracy, so its bounds are lowered by it. */
const SOLVER_TOLERANCE = 5e-7;

/** No layout with more hops than this can match the best one. */
function hopsWorthTrying(problem: Problem, best: Best, bounds: Bounds): number {
  const { alpha, beta, gamma } = problem.weights;
  const spare = best.cost - gamma * problem.ranges[0];
  const costs = problem.installCost.slice().sort();
  let hops = 0;
  // A route of h hops takes h + 1 APs.
  for (let install = costs[0]; hops < Math.min(problem.maxHops, problem.siteCount - 1); hops++) {
    install += costs[hops + 1];
    if (alpha * Math.max(install, bounds.installCost) + beta * (hops + 1) > spare + 1e-6) break;
  }
  return hops;
}

/**
 * Proves or improves `best`, which may be empty: first installation cost and hops, then with ranges too.
 * It updates `best` and its bounds, and calls `onStage` between the two. It knows the paper's rules only.
 * `provenFloor` is one under α × installation cost + β × hops.
 */
export function runExact(
  highs: Highs,
  problem: Problem,
  best: Best,
  seconds: number,
  onStage?: (proof: Proof) => void,
  provenFloor = 0,
): Proof {
  const deadline = performance.now() + seconds * 1000;
  const { alpha, beta, gamma } = problem.weights;
  const leastRangeTerm = gamma * problem.ranges[0];
  const bounds = { ...(best.bounds ?? quickBounds(problem)) };
  best.bounds = bounds;
  let floor = Math.max(provenFloor, alpha * bounds.installCost + beta * bounds.hops);

  const placementCost = (): number => {
    const mesh = best.layout && meshOf(problem, best.layout);
    return mesh ? alpha * mesh.installCost + beta * mesh.route() : Infinity;
  };
  const finding = (): Proof => {
    if (!best.layout) return { kind: 'nothing', cause: 'time' };
    bounds.cost = Math.min(bounds.cost, best.cost);

    if (isProvenOptimal(best.cost, bounds)) return OPTIMAL;
    return {
      kind: placementCost() <= floor + 2e-6 ? 'placement' : 'bound',
      cost: best.cost,
      bound: bounds.cost,
    };
  };
  const attempt = (
    withRanges: boolean,
    withSeats: boolean,
    share: number,
  ): { status: string; bound: number } => {
    const known = best.layout && meshOf(problem, best.layout);
    known?.route();
    const model = new AllocationModel(problem, {
      withRanges,
      withSeats,
      bounds,
      floor,
      known,
      mostHops: hopsWorthTrying(problem, best, bounds),
    });
    const { status, values, bound } = model.milp.solve(
      highs,
      (share * (deadline - performance.now())) / 1000,
      {
        useStart: known !== null,
      },
    );
    const mesh = values && model.meshFrom(values);
    if (mesh?.waiting.size === 0 && mesh.route() <= problem.maxHops) best.offer(mesh, mesh.route());
    return { status, bound: status === 'infeasible' ? 0 : bound - SOLVER_TOLERANCE };
  };

  const stage = (withRanges: boolean): { status: string; bound: number } => {
    const relaxed = attempt(withRanges, false, 0.7);
    const reached = withRanges ? best.cost : placementCost();
    if (relaxed.status === 'infeasible' || relaxed.bound >= reached - 2e-6) return relaxed;
    const full = attempt(withRanges, true, 1);
    return { ...full, bound: Math.max(full.bound, relaxed.bound) };
  };

  if (isProvenOptimal(best.cost, bounds)) return finding();
  if (problem.covers.to.length > MAX_EXACT_PAIRS)
    return { kind: 'nothing', cause: 'size', pairs: problem.covers.to.length, mostPairs: MAX_EXACT_PAIRS };
  if (best.layout && alpha > 0 && placementCost() > floor + 2e-6) {
    const prover = new CutProver(highs, problem, best, bounds);
    const proven = prover.floor(hopsWorthTrying(problem, best, bounds), deadline - 0.15 * seconds * 1000);
    floor = Math.max(floor, Math.min(proven, placementCost()));
    bounds.cost = Math.max(bounds.cost, floor + leastRangeTerm);
  }
  if (placementCost() > floor + 2e-6) {
    const { status, bound } = stage(false);
    if (status === 'infeasible' && !best.layout) return INFEASIBLE;
    floor = Math.max(floor, bound);
    bounds.cost = Math.max(bounds.cost, floor + leastRangeTerm);
    if (status !== 'optimal') return finding();
  }
  onStage?.(finding());
  if (!isProvenOptimal(best.cost, bounds)) bounds.cost = Math.max(bounds.cost, stage(true).bound);
  return finding();
}
