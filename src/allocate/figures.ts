import { loadLimitOf, totalHosts } from '../plan/people';
import type { PlanPoint } from '../plan/plan';
import { type Allocation, type Ap, installCostOf, type Plan, pointsById } from '../plan/plan';

export interface Figures {
  aps: number;
  installCost: number;
  hops: number;
  meanRange: number;
  /** The three terms of E, weighted. */
  terms: { install: number; hops: number; range: number };
  cost: number;
}

/** Hops from each AP to its gateway. An AP whose parents lead nowhere, or in a circle, is left out. */
export function depthsOf(aps: readonly Ap[]): Map<string, number> {
  const children = new Map<string | null, string[]>();
  for (const { point, parent } of aps) {
    if (!children.has(parent)) children.set(parent, []);
    children.get(parent)?.push(point);
  }
  const depths = new Map((children.get(null) ?? []).map((point) => [point, 0]));
  for (const [point, depth] of depths)
    for (const child of children.get(point) ?? []) if (!depths.has(child)) depths.set(child, depth + 1);
  return depths;
}

/** An AP with no route to a gateway gives no one a connection, so it counts in no map and no figure of coverage. */
export function routedOf<T extends Ap>(aps: readonly T[]): T[] {
  const depths = depthsOf(aps);
  return aps.filter(({ point }) => depths.has(point));
}

export function loadOf(plan: Plan, ap: Ap): number {
  const points = pointsById(plan);
  return ap.serves.reduce((sum, id) => sum + (points.get(id)?.hosts ?? 0), 0);
}

/** The paper's equation 3. */
export const paperLowerBound = (plan: Plan): number => Math.ceil(totalHosts(plan) / loadLimitOf(plan));

export function figuresOf(plan: Plan, { aps }: Pick<Allocation, 'aps'>): Figures {
  const points = pointsById(plan);
  const { alpha, beta, gamma } = plan.settings.weights;
  let installCost = 0;
  let rangeSum = 0;
  let hops = 0;
  for (const ap of aps) {
    const point = points.get(ap.point);
    installCost += point ? installCostOf(point) : 0;
    rangeSum += ap.range;
  }
  for (const depth of depthsOf(aps).values()) hops = Math.max(hops, depth);
  const meanRange = rangeSum / (aps.length || 1);
  const terms = { install: alpha * installCost, hops: beta * hops, range: gamma * meanRange };
  const cost = Number((terms.install + terms.hops + terms.range).toFixed(9));
  return { aps: aps.length, installCost, hops, meanRange, terms, cost };
}

/** The host points that no AP serves. */
export function unservedOf(plan: Plan, aps: readonly Pick<Ap, 'serves'>[]): PlanPoint[] {
  const served = new Set(aps.flatMap(({ serves }) => serves));
  return plan.points.filter(({ id, hosts }) => hosts !== undefined && !served.has(id));
}
