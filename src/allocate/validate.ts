import { loadLimitOf } from '../plan/people';
import { type Allocation, type Ap, type Plan, pointsById, rangesOnOffer } from '../plan/plan';
import { tracerOf } from '../radio/tracer';
import { depthsOf, figuresOf, loadOf } from './figures';
import { buildingViolations } from './validate-rules';
import type { Violation } from './violation';

/**
 * Checks an allocation against the model. It works from the plan alone and measures every distance anew,
 * so that a fault in the reach table or the allocator cannot hide itself.
 */
export function validate(plan: Plan, allocation: Allocation): Violation[] {
  const { maxHops = Infinity, maxGateways = 1, apCount } = plan.settings;
  const [hostLimit, ranges] = [loadLimitOf(plan), rangesOnOffer(plan.settings)];
  const points = pointsById(plan);
  const tracer = tracerOf(plan);
  const aps = new Map(allocation.aps.map((ap) => [ap.point, ap]));
  const depths = depthsOf(allocation.aps);
  const served = new Set<string>();
  const violations: Violation[] = [];
  const report = (
    kind: Violation['kind'],
    point?: string,
    more?: Pick<Violation, 'other' | 'found'>,
  ): void => {
    violations.push({ kind, point, ...more });
  };
  const reaches = (from: string, to: string, range: number): boolean => {
    const a = points.get(from);
    const b = points.get(to);
    return a !== undefined && b !== undefined && tracer.distance(a, b, range) < Infinity;
  };

  const checkRoute = ({ point, parent, range }: Ap): void => {
    const depth = depths.get(point);
    if (depth === undefined) report('no-route', point);
    else if (depth > maxHops) report('too-many-hops', point, { found: depth });
    if (parent === null) {
      if (!points.get(point)?.battery?.gateway) report('not-a-candidate', point);
    } else if (!reaches(point, parent, Math.min(range, aps.get(parent)?.range ?? Infinity)))
      report('link-out-of-reach', point, { other: parent });
  };

  for (const ap of allocation.aps) {
    if (aps.get(ap.point) !== ap) report('two-aps', ap.point);
    if (!points.get(ap.point)?.battery) report('no-power', ap.point);
    if (!ranges.includes(ap.range)) report('unknown-range', ap.point, { found: ap.range });
    const load = loadOf(plan, ap);
    if (load > hostLimit) report('overloaded', ap.point, { found: load });
    checkRoute(ap);
    for (const id of ap.serves) {
      if (served.has(id)) report('served-twice', id);
      if (!reaches(ap.point, id, ap.range)) report('out-of-reach', id, { other: ap.point });
      served.add(id);
    }
  }
  for (const { id, hosts, battery } of plan.points) {
    if (hosts !== undefined && !served.has(id) && apCount === undefined) report('unserved', id);
    if (battery?.pinned && !aps.has(id)) report('pin-unused', id);
  }

  const gateways = allocation.aps.filter((ap) => ap.parent === null).length;
  if (gateways === 0) report('no-gateway');
  if (gateways > maxGateways) report('too-many-gateways', undefined, { found: gateways });
  const { cost } = figuresOf(plan, allocation);
  if (!(Math.abs(cost - allocation.cost) <= 1e-6))
    report('wrong-cost', undefined, { found: allocation.cost });
  if ((allocation.lowerBound ?? 0) > cost + 1e-6) report('bound-above-cost');
  return [...violations, ...buildingViolations(plan, allocation.aps)];
}
