import type { Allocation, Plan } from '../plan/plan';
import { setsItselfUp } from '../plan/plan';
import { buildReach } from '../radio/reach';
import { figuresOf } from './figures';
import { allocationOf, layoutFrom } from './state/allocation';
import { meshOf } from './state/mesh';
import { problemOf } from './state/problem';

/** A valid allocation with the parents that its kit would take, if that sets itself up. */
export function withKitRoutes(plan: Plan, allocation: Allocation): Allocation {
  if (!setsItselfUp(plan.settings)) return allocation;
  const taken = new Set(allocation.aps.map(({ point }) => point));
  const problem = problemOf(buildReach({ ...plan, points: plan.points.filter(({ id }) => taken.has(id)) }));
  const mesh = meshOf(problem, layoutFrom(problem, allocation));
  if (!mesh.selfRouting) return allocation;
  const parents = new Map(allocationOf(mesh).aps.map(({ point, parent }) => [point, parent]));
  if (allocation.aps.every(({ point, parent }) => parents.get(point) === parent)) return allocation;
  const aps = allocation.aps.map((ap) => ({ ...ap, parent: parents.get(ap.point) ?? null }));
  return { ...allocation, aps, cost: figuresOf(plan, { aps }).cost };
}
