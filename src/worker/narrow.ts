import type { Job } from '../base/job';
import { type Ap, type Plan, type PlanPoint, pointsById } from '../plan/plan';
import { requiredDbmOf, signalDbm } from '../plan/signal';
import { tracerOf } from '../radio/tracer';

/** A signal this near the edge of reach only just makes it. */
export const NARROW_DB = 3;

export interface NarrowSignals {
  /** By the AP's point: the predicted signal of the link to its parent, in the weaker direction. */
  linkDbm: Map<string, number>;
  /** The points of the APs whose link only just makes it. */
  links: Set<string>;
  /** Host points that their AP only just reaches. */
  hosts: Set<string>;
}

/** Finds nothing where walls are only counted: there a range stands for no real signal. */
export function* narrowSignalsOf(plan: Plan, aps: readonly Ap[]): Job<NarrowSignals> {
  const found: NarrowSignals = { linkDbm: new Map(), links: new Set(), hosts: new Set() };
  const { radio } = plan.settings;
  if (radio.model !== 'multi-wall') return found;
  const [tracer, points] = [tracerOf(plan), pointsById(plan)];
  const ranges = new Map(aps.map(({ point, range }) => [point, range]));
  const dbmBetween = (a: PlanPoint, b: PlanPoint, range: number): number =>
    signalDbm(radio, Math.max(Math.min(1, range), tracer.distance(a, b)) / range);
  const isNarrow = (dbm: number): boolean => dbm < requiredDbmOf(radio) + NARROW_DB;
  for (const [i, { point, range, parent, serves }] of aps.entries()) {
    const [place, above] = [points.get(point), points.get(parent ?? '')];
    if (!place) continue;
    if (above && above !== place) {
      const dbm = dbmBetween(place, above, Math.min(range, ranges.get(above.id) ?? range));
      found.linkDbm.set(point, dbm);
      if (isNarrow(dbm)) found.links.add(point);
    }
    for (const id of serves) {
      const host = points.get(id);
      if (host && isNarrow(dbmBetween(place, host, range))) found.hosts.add(id);
    }
    yield i / aps.length;
  }
  return found;
}
