import type { Job } from '../../base/job';
import type { Ap, Plan, PlanPoint } from '../../plan/plan';
import { darkAreaOf } from '../../radio/floor-regions';
import { type FloorSignal, floorSignal } from '../../radio/floor-signal';
import { transmittersOf } from '../../radio/heat';
import { loudestOf, NO_AP } from '../../radio/loudest';
import { routedOf } from '../figures';

/** What a layout would be like in the building. */
export interface Survey {
  floor: FloorSignal | null;
  /** By the AP's point: its load if every host joined the loudest AP. */
  realLoads: Map<string, number>;
}

export function realLoadsOf(plan: Plan, aps: readonly Ap[]): Map<string, number> {
  const loudestAt = loudestOf(plan, transmittersOf(plan, aps));
  const loads = aps.map(() => 0);
  for (const point of plan.points) {
    const ap = point.hosts ? loudestAt(point).ap : NO_AP;
    if (ap !== NO_AP) loads[ap] += point.hosts ?? 0;
  }
  return new Map(aps.map(({ point }, i) => [point, loads[i]]));
}

export function* surveyOf(plan: Plan, aps: readonly Ap[]): Job<Survey> {
  const routed = transmittersOf(plan, routedOf(aps));
  const floor = yield* floorSignal(plan, routed);
  if (floor?.dark.length === 0) floor.darkBetweenSpots = yield* darkAreaOf(plan, routed);
  return { floor, realLoads: realLoadsOf(plan, aps) };
}

/** The host points that no AP serves. */
export function unservedOf(plan: Plan, aps: readonly Ap[]): PlanPoint[] {
  const served = new Set(aps.flatMap(({ serves }) => serves));
  return plan.points.filter(({ id, hosts }) => hosts !== undefined && !served.has(id));
}
