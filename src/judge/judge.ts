import type { Fault } from '../allocate/fault';
import { figuresOf } from '../allocate/figures';
import type { Outcome } from '../allocate/outcome';
import type { Job } from '../base/job';
import { loadLimitOf } from '../plan/people';
import type { Ap, LayoutAp, Plan } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { requiredDbmOf } from '../plan/signal';
import { mostDarkSpots } from '../plan/spots';
import { floorSignal } from '../radio/floor-signal';
import { transmittersOf } from '../radio/heat';
import type { Path } from '../speed/hearing';
import { hearingOf } from '../speed/hearing';
import type { Station } from '../speed/network';
import { NO_PARENT } from '../speed/network';
import type { Connected } from './connect';
import { connect } from './connect';

export const hostPointsOf = ({ points }: Plan): number[] =>
  points.flatMap(({ hosts }, i) => (hosts === undefined ? [] : [i]));

export const peopleAt = ({ points }: Plan, indices: readonly number[]): number =>
  indices.reduce((sum, index) => sum + (points[index].hosts ?? 0), 0);

export function overloadedOf(plan: Plan, stations: readonly Station[]): Station[] {
  const limit = loadLimitOf(plan);
  return stations.filter(({ serves }) => peopleAt(plan, serves) > limit);
}

/** An extender may hear the router well, and not be heard. */
const weakerWayOf = ({ settings }: Plan, { dbm, shortDb }: Path): number =>
  shortDb < Infinity ? requiredDbmOf(settings.radio) - shortDb : dbm;

function apsOf({ points }: Plan, { stations, cutOff }: Connected): Ap[] {
  return [
    ...stations.map(({ point, range, parent, serves }) => ({
      point: points[point].id,
      range,
      parent: parent === NO_PARENT ? null : points[stations[parent].point].id,
      serves: serves.map((host) => points[host].id),
    })),
    ...cutOff.map(({ ap: { point, range } }) => ({ point, range, parent: point, serves: [] })),
  ];
}

/** A network that somebody has is judged, not refused. Its faults are its troubles, with those who are left out first. */
export function* judge(plan: Plan, layout: readonly LayoutAp[]): Job<Outcome> {
  const hearing = hearingOf(plan);
  const connected = connect(hearing, hearing.nodesOf(layout), hostPointsOf(plan));
  const { nodes, stations, links, cutOff, unserved, weak } = connected;
  const aps = apsOf(plan, connected);
  const allocation = { aps, cost: figuresOf(plan, { aps }).cost };
  if (nodes.length === 0) return { allocation, faults: [{ kind: 'no-wired-ap', points: [] }] };
  const idsOf = (indices: number[]): string[] => indices.map((index) => plan.points[index].id);
  const fallen = stations.flatMap(({ serves }, i) =>
    serves.filter((host) => hearing.toDevice(nodes[i], host)?.radio === 'fallback'),
  );
  const weakLinks = links.flatMap((link, i) =>
    link?.shortDb
      ? [{ point: nodes[i].ap.point, dbm: Math.floor(weakerWayOf(plan, link)), band: link.band }]
      : [],
  );
  const troubles: Fault[] = [
    { kind: 'no-signal', points: idsOf(unserved) },
    { kind: 'dead-node', points: cutOff.map(({ ap }) => ap.point) },
    { kind: 'weak-hosts', points: idsOf(weak), at2400: peopleAt(plan, fallen) },
    { kind: 'weak-nodes', points: weakLinks.map(({ point }) => point), links: weakLinks },
    { kind: 'overloaded', points: idsOf(overloadedOf(plan, stations).map(({ point }) => point)) },
  ];
  const faults = troubles.filter(({ points }) => points.length > 0);
  const { coverage } = plan.settings;
  const floor =
    coverage === undefined
      ? null
      : yield* floorSignal(
          plan,
          transmittersOf(
            plan,
            nodes.map(({ ap }) => ap),
          ),
        );
  if (floor && floor.dark.length > mostDarkSpots(floor.spots, coverage ?? 0))
    faults.push({ kind: 'coverage', points: [], darkSpots: floor.dark, spots: floor.spots, isByHand: true });
  return { allocation, faults };
}

/** How many of the people who are served, and of the links, are under the required signal. */
export function weaknessesOf(
  plan: Plan,
  faults: readonly Fault[],
): { weakPeople: number; weakLinks: number } {
  const pointsOf = (kind: Fault['kind']): string[] =>
    faults.find((fault) => fault.kind === kind)?.points ?? [];
  return {
    weakPeople: pointsOf('weak-hosts').reduce((sum, id) => sum + (pointsById(plan).get(id)?.hosts ?? 0), 0),
    weakLinks: pointsOf('weak-nodes').length,
  };
}
