import { Random } from '../base/random';
import { type Channel, channelOf, legalityOf, overlap } from '../plan/catalogues/channels';
import { InputError } from '../plan/input-error';
import type { ModelMbps } from '../plan/mbps';
import type { Ap, Plan } from '../plan/plan';
import { type LayoutAp, ownedLayoutOf } from '../plan/plan';
import { type Band, powerForRange } from '../plan/signal';
import { type Kit, usableKit, widthIn } from '../plan/wifi';
import { Airtime } from './airtime';
import { ChannelPlanner } from './channel-plan';
import { hearingOf } from './hearing';
import { installedNetworkOf } from './installed-network';
import { type Network, NO_PARENT, networkOf, type Station } from './network';
import { DETECTION_DBM, type Rates, ratesOf } from './rates';
import { Signals } from './signals';
import { gatewayOf, slowCableAt, wireLimitOf } from './wires';

/** Channel plans are tried until about this many pairs of senders have been weighed, or this many plans. */
const PLANNING_WORK = 6000;
const MOST_PLANS = 10;

export interface ApSpeed {
  point: string;
  hostChannel: number;
  /** Null at a gateway, as is `linkDbm`. */
  linkChannel: number | null;
  /** Its parent's signal. */
  linkDbm: number | null;
  /** In a layout that somebody has, where a link may be in another band than the kit's own. */
  linkBand?: Band;
  /** Mbit/s for each of its hosts while everyone is busy. It is more than `perHostMbps` away from the bottleneck. */
  busyMbps: ModelMbps;
  /** For one host alone: the most that the links to this AP carry, and the time for each Mbit that its cell waits for them. */
  routeMbps: number;
  sharedAirtime: number;
}

export interface Bottleneck {
  /** The AP whose radio has no time left, and whether that radio serves its hosts, its links or both; or its slow `wire`. */
  point: string;
  kind: 'hosts' | 'links' | 'both' | 'wire';
  /** The APs that those links lead to. */
  to: string[];
  /** How many hosts' traffic it sends, and the weakest signal that it sends any of it at. */
  hosts: number;
  weakestDbm: number;
  /** Other APs on its channel that take its time or spoil its frames, and the share of its time that they cost. */
  rivals: string[];
  rivalShare: number;
}

export interface Speed {
  /** The greatest download rate that every served host can have at once, in Mbit/s of UDP payload. Zero with no hosts. */
  perHostMbps: ModelMbps;
  /** The APs that have a route, in the order of their points. */
  aps: ApSpeed[];
  bottleneck: Bottleneck | null;
  warnings: Illegality[];
}

/** A channel that the country does not allow these APs, or not above `limitDbm`. */
export type Illegality = { channel: number; points: string[] } & (
  | { kind: 'illegal-channel' }
  | { kind: 'too-loud'; limitDbm: number }
);

export class UnknownChannelError extends InputError {
  constructor(
    readonly point: string,
    readonly channel: number,
    readonly band: Band,
  ) {
    super(`AP ${point} is on channel ${channel}, which its kit does not have at ${band} GHz.`);
  }
}

/** The APs with a route, in the order of their points, so that the estimate does not depend on how they are listed. */
function stationsOf({ points }: Plan, aps: readonly Ap[]): [Station[], Ap[]] {
  const indexOf = new Map(points.map(({ id }, index) => [id, index]));
  const routed = aps.filter(({ point, parent }) => parent === null && indexOf.has(point));
  const children = new Map<string | null, Ap[]>();
  for (const ap of aps)
    if (indexOf.has(ap.point)) children.set(ap.parent, [...(children.get(ap.parent) ?? []), ap]);
  for (const { point } of routed) {
    routed.push(...(children.get(point) ?? []));
    children.delete(point);
  }
  routed.sort((a, b) => (indexOf.get(a.point) ?? 0) - (indexOf.get(b.point) ?? 0));
  const numberOf = new Map<string | null, number>(routed.map(({ point }, ap) => [point, ap]));
  const stations = routed.map(({ point, range, parent, serves }) => ({
    point: indexOf.get(point) ?? 0,
    range,
    parent: numberOf.get(parent) ?? NO_PARENT,
    serves: serves.flatMap((id) => indexOf.get(id) ?? []),
  }));
  return [stations, routed];
}

/** A number that the kit's band does not have is looked for in the other bands. */
export const channelNumbered = (kit: Kit, band: Band, number: number): Channel | null =>
  channelOf(band, number, widthIn(kit, band)) ??
  channelOf('5', number, widthIn(kit, '5')) ??
  channelOf('2.4', number, 20);

function givenChannel(kit: Kit, band: Band, number: number | undefined, ap: Ap): Channel | undefined {
  if (number === undefined) return undefined;
  const channel = channelNumbered(kit, band, number);
  if (!channel) throw new UnknownChannelError(ap.point, number, band);
  return channel;
}

function bestChannels(
  network: Network,
  given: (Channel | undefined)[],
): { channels: Channel[]; airtime: Airtime; mbps: number } {
  const planner = new ChannelPlanner(network, given);
  const random = new Random(1);
  const rated = (channels: Channel[]): ReturnType<typeof bestChannels> => {
    const airtime = new Airtime(network, channels);
    return { channels, airtime, mbps: airtime.perHostMbps() };
  };
  let best = rated(planner.plan());
  const tries =
    network.senders.every(({ channel }, i) => channel ?? given[i]) || network.kit.tuning === 'automatic'
      ? 0
      : Math.min(MOST_PLANS, PLANNING_WORK / network.senders.length ** 2);
  for (let i = 1; i < tries; i++) {
    const other = rated(planner.plan(random));
    if (other.mbps > best.mbps * 1.002) best = other;
  }
  return best;
}

/** Infinity with no hosts. */
export const perHostMbpsOf = (network: Network): number => bestChannels(network, []).mbps;

function bottleneckOf(
  { senders }: Network,
  { radios, busy }: Airtime,
  aps: Ap[],
  mbps: number,
): Bottleneck | null {
  // Radios that wait for each other are equally busy; the one that sends most is the one to name.
  const weight = (i: number): number => busy[i] + 0.1 * radios[i].airtime * mbps;
  const radio = radios[radios.reduce((most, _, i) => (weight(i) > weight(most) ? i : most), 0)];
  if (!radio) return null;
  const own = radio.senders.map((sender) => senders[sender]);
  const hops = own.flatMap((sender) => sender.hops);
  const to = own.flatMap(({ child }) => (child === NO_PARENT ? [] : [aps[child].point]));
  const rivals = [
    ...radio.waitsFor.flat(),
    ...radio.disturbed.flatMap(({ by }) => by.map((each) => each.radio)),
  ];
  return {
    point: aps[radio.ap].point,
    kind: to.length === 0 ? 'hosts' : to.length === own.length ? 'links' : 'both',
    to,
    hosts: hops.reduce((sum, { hosts }) => sum + hosts, 0),
    weakestDbm: hops.reduce((least, { dbm }) => Math.min(least, dbm), Infinity),
    rivals: [...new Set(rivals.map((other) => aps[radios[other].ap].point))],
    rivalShare: Math.max(0, 1 - radio.airtime * mbps),
  };
}

function warningsOn({ kit, senders, stations, signals }: Network, channels: Channel[]): Illegality[] {
  const { points, settings } = signals.plan;
  const limits = new Map(
    [...new Set(channels)].map((channel) => [channel, legalityOf(channel, kit.country)?.maxDbm]),
  );
  const found = new Map<string, Illegality>();
  senders.forEach(({ ap, child, channel }, sender) => {
    if (channel) return;
    const { number, band } = channels[sender];
    const limit = limits.get(channels[sender]);
    const dbm = powerForRange(settings.radio, stations[ap].range);
    // A link in a band of its own is sent at what that band allows.
    const isTooLoud =
      limit !== undefined && dbm > limit + 0.15 && (child === NO_PARENT || band === kit.hostBand);
    if (limit !== undefined && !isTooLoud) return;
    const key = `${number} ${limit}`;
    const fresh: Illegality = isTooLoud
      ? { kind: 'too-loud', channel: number, limitDbm: limit, points: [] }
      : { kind: 'illegal-channel', channel: number, points: [] };
    const fault = found.get(key) ?? fresh;
    const { id } = points[stations[ap].point];
    if (!fault.points.includes(id)) fault.points.push(id);
    found.set(key, fault);
  });
  return [...found.values()];
}

function apSpeedsOf(
  network: Network,
  channels: Channel[],
  airtime: Airtime,
  aps: Ap[],
  mbps: number,
): ApSpeed[] {
  const { stations, senders, uplink, signals } = network;
  const busyOf = new Float64Array(senders.length);
  airtime.radios.forEach((radio, i) => {
    for (const sender of radio.senders) busyOf[sender] = airtime.busy[i];
  });
  const busiestCell = stations.map(() => 0);
  senders.forEach(({ ap, child }, sender) => {
    if (child === NO_PARENT) busiestCell[ap] = Math.max(busiestCell[ap], busyOf[sender]);
  });
  const linkDbm = stations.map(({ parent, point }, ap) =>
    parent === NO_PARENT
      ? null
      : (senders[uplink[ap]].link?.dbm ??
        senders[uplink[ap]].strength - signals.loss(stations[parent].point, point)),
  );

  const sharesAir = (a: number, b: number): boolean => {
    const [p, q] = [a, b].map((sender) => stations[senders[sender].ap].point);
    return (
      overlap(channels[a], channels[b]) &&
      senders[b].strength - signals.loss(Math.min(p, q), Math.max(p, q)) >= DETECTION_DBM
    );
  };
  return stations.map((_, ap) => {
    const route: number[] = [];
    for (let at = ap; stations[at].parent !== NO_PARENT; at = stations[at].parent) route.push(uplink[at]);
    const waitOf = (sender: number): number =>
      route.reduce(
        (sum, link) =>
          sum +
          (sharesAir(sender, link) ? 1 / senders[link].rates.atSignal(linkDbm[senders[link].child] ?? 0) : 0),
        0,
      );
    const link = channels[uplink[ap]];
    return {
      point: aps[ap].point,
      hostChannel: channels[ap].number,
      linkChannel: link?.number ?? null,
      linkDbm: linkDbm[ap],
      ...(senders[uplink[ap]]?.link && { linkBand: senders[uplink[ap]].link?.band }),
      busyMbps: mbps / Math.min(1, Math.max(busiestCell[ap], ...route.map((sender) => busyOf[sender]))),
      routeMbps: 1 / Math.max(0, ...route.map(waitOf)),
      sharedAirtime: waitOf(ap),
    };
  });
}

/** Channels that the APs carry are used as they are, and the rest are planned. APs with no route are left out. */
export function estimateSpeed(plan: Plan, allocated: readonly Ap[]): Speed {
  const kit = usableKit(plan);
  const [stations, aps] = stationsOf(plan, allocated);
  const owned = ownedLayoutOf(plan)?.aps;
  const nodeOf = (ap: Ap): LayoutAp => owned?.find(({ point }) => point === ap.point) ?? ap;
  const network = owned
    ? installedNetworkOf(hearingOf(plan), ratesOf(kit), hearingOf(plan).nodesOf(aps.map(nodeOf)), stations)
    : networkOf(kit, ratesOf(kit), new Signals(plan), stations);
  const given = network.senders.map(({ ap, child }) =>
    child === NO_PARENT
      ? givenChannel(kit, kit.hostBand, aps[ap].hostChannel, aps[ap])
      : givenChannel(kit, kit.linkBand, aps[child].linkChannel, aps[child]),
  );
  const { channels, airtime, mbps } = bestChannels(network, given);
  const hasHosts = mbps < Infinity;
  const cableAt = (gateway: number): number | undefined => slowCableAt(plan.points[stations[gateway].point]);
  const wire = wireLimitOf(network, cableAt);
  const behindWires = (speed: ApSpeed, ap: number): ApSpeed => {
    const cable = wire && cableAt(gatewayOf(network, ap));
    return wire && cable
      ? {
          ...speed,
          busyMbps: Math.min(speed.busyMbps, wire.mbps),
          routeMbps: Math.min(speed.routeMbps, cable),
        }
      : speed;
  };
  return {
    perHostMbps: hasHosts ? Math.min(mbps, wire?.mbps ?? mbps) : 0,
    aps: apSpeedsOf(network, channels, airtime, aps, hasHosts ? mbps : 1).map(behindWires),
    bottleneck:
      wire && wire.mbps < mbps
        ? {
            point: aps[wire.aps[0]].point,
            kind: 'wire',
            to: [],
            hosts: wire.hosts,
            weakestDbm: 0,
            rivals: [],
            rivalShare: 0,
          }
        : bottleneckOf(network, airtime, aps, mbps),
    warnings: warningsOn(network, channels),
  };
}

/** Mbit/s for one host that hears its AP at this signal, while nobody else is busy. */
export const aloneMbps = (rates: Rates, ap: ApSpeed, dbm: number): number =>
  Math.min(ap.routeMbps, 1 / (1 / rates.atSignal(dbm) + ap.sharedAirtime));
