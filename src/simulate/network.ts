import { depthsOf, loadOf } from '../allocate/figures';
import { balanceBranches, branchLoads } from '../allocate/routes/branches';
import type { Job } from '../base/job';
import { toMm } from '../geometry/vec';
import { type Place, storeyOf } from '../plan/floors';
import { InputError } from '../plan/input-error';
import { type Allocation, type Plan, pointsById } from '../plan/plan';
import { withCommas } from '../plan/words';
import { tracerOf } from '../radio/tracer';

export const MAX_SIMULATED_HOSTS = 30_000;

export interface Station extends Place {
  id: string;
  range: number;
}

/** A point with hosts. They send with their AP's range. */
export interface Seat extends Station {
  ap: number;
  hosts: number;
}

/** A layout as the simulator sees it. Stations are numbered APs first, then seats. */
export interface Network {
  aps: Station[];
  seats: Seat[];
  /** By AP; -1 for a gateway. */
  parent: number[];
  /** By AP: its own hosts, and those of its whole branch. */
  load: number[];
  branchLoad: number[];
  /** Hosts with no AP, or on an AP with no route. All their packets are lost. */
  stranded: number;
  /** By station: those that it reaches or that reach it, itself included. */
  hears: Int32Array[];
}

function* whoHearsWhom(plan: Plan, stations: Station[]): Job<Int32Array[]> {
  const tracer = tracerOf(plan);
  const xs = Float64Array.from(stations, ({ x }) => toMm(x));
  const ys = Float64Array.from(stations, ({ y }) => toMm(y));
  const ranges = Float64Array.from(stations, ({ range }) => range);
  const storeys = stations.map((station) => storeyOf(plan, station));
  const heard = stations.map((_, i) => [i]);
  for (let a = 0; a < stations.length; a++) {
    for (let b = 0; b < a; b++) {
      const range = Math.max(ranges[a], ranges[b]);
      if (
        Math.abs(xs[a] - xs[b]) > range * 1000 + 1 ||
        tracer.distanceFromMm(xs[a], ys[a], xs[b], ys[b], range, storeys[a], storeys[b]) === Infinity
      )
        continue;
      heard[a].push(b);
      heard[b].push(a);
    }
    yield (a / stations.length) ** 2;
  }
  return heard.map((list) => Int32Array.from(list));
}

/** Also balances the tree's branches, adding no hop, unless it `keepsParents`. */
export function* networkOf(
  plan: Plan,
  allocation: Pick<Allocation, 'aps'>,
  keepsParents = false,
): Job<Network> {
  const points = pointsById(plan);
  const depths = depthsOf(allocation.aps);
  const routed = allocation.aps.filter(({ point }) => depths.has(point));
  const indexOf = new Map(routed.map(({ point }, i) => [point, i]));
  const stationAt = (id: string, range: number): Station => ({
    id,
    range,
    x: points.get(id)?.x ?? 0,
    y: points.get(id)?.y ?? 0,
    floor: points.get(id)?.floor,
  });
  const aps = routed.map(({ point, range }) => stationAt(point, range));
  const seats = routed.flatMap(({ serves, range }, ap) =>
    serves
      .map((id) => ({ ...stationAt(id, range), ap, hosts: points.get(id)?.hosts ?? 0 }))
      .filter(({ hosts }) => hosts > 0),
  );
  const load = routed.map((ap) => loadOf(plan, ap));
  const hosts = plan.points.reduce((sum, point) => sum + (point.hosts ?? 0), 0);
  if (hosts > MAX_SIMULATED_HOSTS)
    throw new InputError(
      `The plan has ${withCommas(hosts)} hosts; the simulator takes up to ${withCommas(MAX_SIMULATED_HOSTS)}.`,
    );

  const tracer = tracerOf(plan);
  const depth = aps.map(({ id }) => depths.get(id) ?? 0);
  const choices = aps.map((ap, i) =>
    aps.flatMap((other, k) =>
      depth[k] === depth[i] - 1 && tracer.distance(ap, other, Math.min(ap.range, other.range)) < Infinity
        ? [k]
        : [],
    ),
  );
  const given = routed.map((ap) => indexOf.get(ap.parent ?? '') ?? -1);
  const parent = keepsParents ? given : balanceBranches({ load, choices, parent: given });
  const stranded = hosts - load.reduce((sum, count) => sum + count, 0);
  return {
    aps,
    seats,
    parent,
    load,
    stranded,
    branchLoad: branchLoads({ parent, load }),
    hears: yield* whoHearsWhom(plan, [...aps, ...seats]),
  };
}

/** A radio link, by the stations at its ends: `far` is the one further from the gateway. */
export interface Link {
  near: number;
  far: number;
}

/** For each link, calls `visit` once with every other link that would interfere with it on the same channel. */
export function interferersOf(
  network: Network,
  links: readonly Link[],
): (link: number, visit: (other: number) => void) => void {
  const linksAt = network.hears.map((): number[] => []);
  links.forEach(({ near, far }, i) => {
    linksAt[near].push(i);
    linksAt[far].push(i);
  });
  const seenIn = new Float64Array(links.length);
  let query = 0;
  return (link, visit) => {
    seenIn[link] = ++query;
    for (const end of [links[link].near, links[link].far])
      for (const station of network.hears[end])
        for (const other of linksAt[station]) {
          if (seenIn[other] !== query) visit(other);
          seenIn[other] = query;
        }
  };
}
