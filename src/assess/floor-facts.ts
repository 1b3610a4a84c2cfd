import type { Job } from '../base/job';
import { asPart } from '../base/job';
import type { ModelMbps, PromisedMbps } from '../plan/mbps';
import { promisedIn } from '../plan/mbps';
import type { Plan } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { signalDbm } from '../plan/signal';
import { isNarrow } from '../plan/signal-grades';
import { darkAreaOf } from '../radio/floor-regions';
import { floorSignal } from '../radio/floor-signal';
import type { Transmitter } from '../radio/heat';
import { transmittersOf } from '../radio/heat';
import { loudestOf, NO_AP } from '../radio/loudest';
import { tracerOf } from '../radio/tracer';
import { floorSpeedsOf } from '../speed/rooms';
import type { ApFacts, Coverage, Draft, FloorFacts } from './assessment';
import { hasRoute } from './assessment';

function* coverageOf(plan: Plan, senders: Transmitter[]): Job<Coverage | null> {
  const floor = yield* floorSignal(plan, senders);
  if (!floor) return null;
  const { spots, dark, darkRooms, weakest, keyRooms, rooms } = floor;
  // Where every spot has signal, the map may still show corners between them that have none.
  const darkArea = dark.length || (yield* darkAreaOf(plan, senders));
  return { floorArea: spots, coveredArea: spots - darkArea, darkRooms, weakest, keyRooms, rooms };
}

/** Finds none where walls are only counted: there a range stands for no real signal. */
function* narrowHostsOf(plan: Plan, aps: readonly ApFacts[]): Job<string[]> {
  const { radio } = plan.settings;
  if (radio.model !== 'multi-wall') return [];
  const [tracer, points] = [tracerOf(plan), pointsById(plan)];
  const narrow: string[] = [];
  for (const [i, { point, range, serves }] of aps.entries()) {
    for (const id of serves) {
      const [from, to] = [points.get(point), points.get(id)];
      const share = from && to ? Math.max(Math.min(1, range), tracer.distance(from, to)) / range : 0;
      if (isNarrow(radio, signalDbm(radio, share))) narrow.push(id);
    }
    yield i / aps.length;
  }
  return narrow;
}

function loudestLoadsOf(plan: Plan, aps: readonly ApFacts[]): FloorFacts['loudestLoads'] {
  const loudestAt = loudestOf(plan, transmittersOf(plan, aps));
  const loads = aps.map(({ point }) => ({ point, people: 0 }));
  for (const point of plan.points) {
    const ap = point.hosts ? loudestAt(point).ap : NO_AP;
    if (ap !== NO_AP) loads[ap].people += point.hosts ?? 0;
  }
  return loads;
}

/** The second stage of an assessment. An AP with no route counts in none of it. */
export function* floorFactsOf(plan: Plan, { aps, estimate }: Draft): Job<FloorFacts> {
  const routed = aps.filter(hasRoute);
  const coverage = yield* asPart(coverageOf(plan, transmittersOf(plan, routed)), 0, 0.6);
  const speeds = estimate && (yield* asPart(floorSpeedsOf(plan, routed, estimate), 0.6, 0.9));
  const alone = speeds?.alone;
  const forOne = (mbps: ModelMbps): PromisedMbps => promisedIn(plan, mbps, 'alone');
  return {
    coverage,
    roomSpeeds: (speeds?.rooms ?? []).map(({ room, busy, alone }) => ({
      room,
      busyMbps: promisedIn(plan, busy, 'busy'),
      aloneMbps: forOne(alone),
    })),
    aloneMbps: alone
      ? { least: forOne(alone.least), typical: forOne(alone.typical), most: forOne(alone.most) }
      : undefined,
    narrowHosts: yield* asPart(narrowHostsOf(plan, routed), 0.9, 1),
    loudestLoads: loudestLoadsOf(plan, routed),
  };
}
