import { type Allocation, type Ap, labelOf, type Plan, pointsById } from '../plan/plan';
import { counted } from '../plan/words';
import { tracerOf } from '../radio/tracer';
import { depthsOf, figuresOf, loadOf } from './figures';
import type { Violation } from './outcome';
import { buildingViolations } from './validate-rules';

/**
 * Checks an allocation against the model. It works from the plan alone and measures every distance anew,
 * so that a fault in the reach table or the allocator cannot hide itself.
 */
export function validate(plan: Plan, allocation: Allocation): Violation[] {
  const { hostLimit, ranges, maxHops = Infinity, maxGateways = 1, apCount } = plan.settings;
  const points = pointsById(plan);
  const tracer = tracerOf(plan);
  const aps = new Map(allocation.aps.map((ap) => [ap.point, ap]));
  const depths = depthsOf(allocation.aps);
  const served = new Set<string>();
  const violations: Violation[] = [];
  const nameOf = (id: string): string => labelOf(points.get(id) ?? { id });
  const report = (kind: Violation['kind'], point: string | undefined, message: string): void => {
    violations.push({ kind, point, message: point === undefined ? message : `${nameOf(point)} ${message}` });
  };
  const reaches = (from: string, to: string, range: number): boolean => {
    const a = points.get(from);
    const b = points.get(to);
    return a !== undefined && b !== undefined && tracer.distance(a, b, range) < Infinity;
  };

  const checkRoute = ({ point, parent, range }: Ap): void => {
    const depth = depths.get(point);
    if (depth === undefined) report('broken', point, 'has no route to a gateway.');
    else if (depth > maxHops)
      report('broken', point, `is ${counted(depth, 'hop')} out; the limit is ${maxHops}.`);
    if (parent === null) {
      if (!points.get(point)?.battery?.gateway) report('incomplete', point, 'is not a gateway candidate.');
    } else if (!reaches(point, parent, Math.min(range, aps.get(parent)?.range ?? Infinity)))
      report('broken', point, `and its parent ${nameOf(parent)} do not reach each other.`);
  };

  for (const ap of allocation.aps) {
    if (aps.get(ap.point) !== ap) report('broken', ap.point, 'has two APs.');
    if (!points.get(ap.point)?.battery) report('broken', ap.point, 'has an AP but is not a battery point.');
    if (!ranges.includes(ap.range))
      report('broken', ap.point, `has a range of ${ap.range} m, which is not on offer.`);
    const load = loadOf(plan, ap);
    if (load > hostLimit) report('broken', ap.point, `carries ${load} hosts; the limit is ${hostLimit}.`);
    checkRoute(ap);
    for (const id of ap.serves) {
      if (served.has(id)) report('broken', id, 'is served twice.');
      if (!reaches(ap.point, id, ap.range))
        report('broken', id, `is out of reach of its AP ${nameOf(ap.point)}.`);
      served.add(id);
    }
  }
  for (const { id, hosts, battery } of plan.points) {
    if (hosts !== undefined && !served.has(id) && apCount === undefined)
      report('incomplete', id, 'is not served.');
    if (battery?.pinned && !aps.has(id)) report('incomplete', id, 'is pinned but has no AP.');
  }

  const gateways = allocation.aps.filter((ap) => ap.parent === null).length;
  if (gateways === 0) report('incomplete', undefined, 'There is no gateway.');
  if (gateways > maxGateways)
    report('broken', undefined, `There are ${gateways} gateways; the limit is ${maxGateways}.`);
  const { cost } = figuresOf(plan, allocation);
  if (!(Math.abs(cost - allocation.cost) <= 1e-6))
    report('broken', undefined, `The cost is ${cost}, not ${allocation.cost}.`);
  if ((allocation.lowerBound ?? 0) > cost + 1e-6)
    report('broken', undefined, 'The lower bound is above the cost.');
  for (const { kind, point, message } of buildingViolations(plan, allocation.aps))
    report(kind, point, message);
  return violations;
}
