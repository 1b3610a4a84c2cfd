import type { Place } from '../plan/floors';
import { type Ap, type Plan, pointsById } from '../plan/plan';
import { mostDarkSpots, spotAt, spotsOf } from '../plan/spots';
import { type Tracer, tracerOf } from '../radio/tracer';
import { estimateSpeed } from '../speed/estimate';
import type { Violation } from './violation';

/** Two signals whose shares of range differ by less than this are equally loud. */
export const LOUDNESS_TOLERANCE = 1e-9;

interface PlacedAp extends Ap {
  place: Place;
}

/** The share of its range at which the AP is heard; Infinity out of reach. */
function shareAt(tracer: Tracer, { place, range }: PlacedAp, at: Place): number {
  if (Math.abs(place.x - at.x) > range + 1 || Math.abs(place.y - at.y) > range + 1) return Infinity;
  return tracer.distance(place, at, range) / range;
}

function* hostViolations(plan: Plan, aps: PlacedAp[], tracer: Tracer): Generator<Violation> {
  const { association, surviveFault } = plan.settings;
  const points = pointsById(plan);
  for (const ap of aps)
    for (const point of ap.serves) {
      const place = points.get(point);
      if (!place) continue;
      const share = shareAt(tracer, ap, place);
      const louder =
        association === 'loudest' &&
        aps.find((other) => other !== ap && shareAt(tracer, other, place) < share - LOUDNESS_TOLERANCE);
      if (louder) yield { kind: 'hears-louder', point, other: louder.point };
      const isBackup = (other: PlacedAp): boolean => other !== ap && shareAt(tracer, other, place) < Infinity;
      if (surviveFault && ap.parent !== null && !aps.some(isBackup)) yield { kind: 'one-ap-in-reach', point };
    }
}

/** Takes each AP and each link away in turn, and sees who still has a route. */
function* routeViolations(aps: PlacedAp[], tracer: Tracer): Generator<Violation> {
  const linked = aps.map((a, i) =>
    aps.flatMap((b, k) =>
      i !== k && shareAt(tracer, a.range < b.range ? a : b, a.range < b.range ? b.place : a.place) < Infinity
        ? [k]
        : [],
    ),
  );
  const gateways = aps.flatMap(({ parent }, i) => (parent === null ? [i] : []));
  const routed = (isUp: (from: number, to: number) => boolean): number => {
    const seen = new Set(gateways);
    for (const from of seen) for (const to of linked[from]) if (isUp(from, to)) seen.add(to);
    return seen.size;
  };
  for (const [i, { point, parent }] of aps.entries()) {
    if (parent === null) continue;
    if (routed((_, to) => to !== i) < aps.length - 1) yield { kind: 'only-route', point };
    else if (routed((from, to) => to !== i || aps[from].point !== parent) < aps.length)
      yield { kind: 'one-link', point };
  }
}

function* floorViolations(
  plan: Plan,
  coverage: number,
  aps: PlacedAp[],
  tracer: Tracer,
): Generator<Violation> {
  const spots = spotsOf(plan);
  let dark = 0;
  // The AP that lit one spot nearly always lights the next.
  for (let spot = 0, last = 0; spot < spots.count; spot++) {
    const at = spotAt(spots, spot);
    if (aps[last] && shareAt(tracer, aps[last], at) < Infinity) continue;
    const found = aps.findIndex((ap) => shareAt(tracer, ap, at) < Infinity);
    if (found < 0) dark++;
    else last = found;
  }
  if (dark > mostDarkSpots(spots.count, coverage)) yield { kind: 'coverage', found: 1 - dark / spots.count };
}

/** The validator's part for the rules of real buildings. Like the rest of it, it uses no table of the allocator's. */
export function* buildingViolations(plan: Plan, allocated: Ap[]): Generator<Violation> {
  const { association, coverage, surviveFault, apCount, wifi } = plan.settings;
  const tracer = tracerOf(plan);
  const aps = allocated.flatMap((ap) => {
    const place = pointsById(plan).get(ap.point);
    return place ? [{ ...ap, place }] : [];
  });
  if (association === 'loudest' || surviveFault) yield* hostViolations(plan, aps, tracer);
  if (surviveFault) yield* routeViolations(aps, tracer);
  if (wifi?.minMbps !== undefined) {
    const { perHostMbps, bottleneck } = estimateSpeed(plan, allocated);
    if (bottleneck && perHostMbps < wifi.minMbps) yield { kind: 'speed', found: perHostMbps };
  }
  if (apCount === undefined) {
    if (coverage !== undefined) yield* floorViolations(plan, coverage, aps, tracer);
  } else if (aps.length !== apCount) yield { kind: 'ap-count', found: aps.length };
}
