import type { Weights } from '../../plan/plan';
import type { Bounds } from '../outcome';
import { COST_TOLERANCE } from '../state/best';
import type { Layout, Problem } from '../state/problem';

export interface Goal {
  mostCost: number;
  mostHops: number;
}

/** A valid layout. */
export interface Found {
  layout: Layout;
  aps: number;
  installCost: number;
  hops: number;
}

/** E without its range term. */
export const worthOf = ({ alpha, beta }: Weights, { installCost, hops }: Found): number =>
  alpha * installCost + beta * hops;

/**
 * What would beat the leader: one hop fewer; one `step` cheaper at more hops; and fewer hops still, paid for with
 * another AP.
 */
export function openGoals(
  problem: Problem,
  leader: Found,
  cheapest: Found,
  bounds: Bounds,
  step: number,
): Goal[] {
  const { maxHops, weights, leastPrice } = problem;
  const { alpha, beta } = weights;
  const target = worthOf(weights, leader) - 1e-7;
  const atHops = (mostHops: number): Goal => ({
    mostHops,
    mostCost: alpha > 0 ? Math.floor((target - beta * mostHops) / alpha / step) * step : Infinity,
  });
  const atCost = (mostCost: number): Goal => ({
    mostCost,
    mostHops: beta > 0 ? Math.min(maxHops, Math.floor((target - alpha * mostCost) / beta)) : maxHops,
  });
  const goals = [
    ...(beta > 0 ? [atHops(leader.hops - 1)] : []),
    ...(alpha > 0 ? [atCost(leader.installCost - step), atCost(leader.installCost - leastPrice)] : []),
    ...(alpha > 0 && beta > 0 ? [1, 2].map((more) => atCost(leader.installCost + more * leastPrice)) : []),
    ...(alpha > 0 && cheapest.installCost < leader.installCost ? [atCost(cheapest.installCost)] : []),
  ].filter(
    ({ mostCost, mostHops }) => mostCost >= bounds.installCost - COST_TOLERANCE && mostHops >= bounds.hops,
  );
  return goals.filter(
    (goal, i) =>
      !goals.slice(0, i).some((other) => other.mostCost >= goal.mostCost && other.mostHops >= goal.mostHops),
  );
}
