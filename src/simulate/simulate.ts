import { asPart, type Job } from '../base/job';
import { Random } from '../base/random';
import { InputError } from '../plan/input-error';
import type { Allocation, Plan } from '../plan/plan';
import type { Simulation } from '../plan/simulation';
import { type Channels, planChannels } from './channels';
import { type Interference, interferenceOf } from './interference';
import { type Network, networkOf } from './network';
import { Run } from './run';

const MAX_PACKETS = 40_000_000;

export interface ApChannels {
  point: string;
  parent: string | null;
  backhaulChannel: number | null;
  hostChannel: number;
}

export interface ApTraffic extends ApChannels {
  /** Shares of the run: its link to its parent was sending; it and its hosts were. */
  linkBusy: number;
  hostsBusy: number;
}

/** The radio that had packets waiting for the longest. */
export interface Bottleneck {
  side: 'backhaul' | 'hosts';
  point: string;
  channel: number;
  /** The share of the run in which that radio itself was sending or receiving. */
  busy: number;
}

/** Figures are means over the runs. */
export interface Traffic {
  throughputMbps: number;
  throughputSpreadMbps: { least: number; most: number; standardDeviation: number };
  meanDelayMs: number;
  elapsedSeconds: number;
  /** Packets in one run. */
  sent: number;
  delivered: number;
  lost: number;
  runs: number;
  bottleneck: Bottleneck | null;
  aps: ApTraffic[];
  /** For one host at each point: its delivered bits over the time until its last packet arrived. */
  hosts: { point: string; throughputMbps: number }[];
}

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
const mean = (values: number[]): number => sum(values) / (values.length || 1);

export const channelsByAp = ({ aps, parent }: Network, channels: Channels): ApChannels[] =>
  aps.map(({ id }, ap) => ({
    point: id,
    parent: aps[parent[ap]]?.id ?? null,
    backhaulChannel: channels.backhaul[ap],
    hostChannel: channels.host[ap],
  }));

/** What is kept of a run, without its packets. */
type Tally = Pick<
  Run,
  'slot' | 'delivered' | 'delaySlots' | 'busy' | 'backlogged' | 'hostDelivered' | 'hostDoneAt'
>;

function bottleneckOf({ links }: Interference, aps: ApTraffic[], tallies: Tally[]): Bottleneck | null {
  const backlog = links.map((_, link) => sum(tallies.map((tally) => tally.backlogged[link])));
  const worst = backlog.reduce((best, slots, link) => (slots > backlog[best] ? link : best), 0);
  if (!(backlog[worst] > 0)) return null;
  const { point, hostChannel, hostsBusy } = aps[links[worst].near];
  const channel = aps[worst]?.backhaulChannel ?? null;
  if (channel === null) return { side: 'hosts', point, channel: hostChannel, busy: hostsBusy };
  const onThatNic = aps.filter(
    (ap) => ap.backhaulChannel === channel && (ap.parent === point || ap.point === point),
  );
  return { side: 'backhaul', point, channel, busy: sum(onThatNic.map((ap) => ap.linkBusy)) };
}

function report(
  interference: Interference,
  channels: Channels,
  settings: Simulation,
  tallies: Tally[],
): Traffic {
  const { network, links } = interference;
  const { slotMs, frameBytes, packetsUp, packetsDown } = settings;
  const apCount = network.aps.length;
  const mbps = (packets: number, slots: number): number =>
    slots > 0 ? (packets * frameBytes * 8) / (slots * slotMs * 1000) : 0;
  const average = (read: (tally: Tally) => number): number => mean(tallies.map(read));
  const busy = links.map((_, link) => average((tally) => tally.busy[link] / (tally.slot || 1)));
  const aps = channelsByAp(network, channels).map((ap, i) => ({ ...ap, linkBusy: busy[i], hostsBusy: 0 }));
  const hosts = network.seats.map(({ id }) => ({ point: id, throughputMbps: 0 }));
  links.slice(apCount).forEach(({ near, far }, host) => {
    aps[near].hostsBusy += busy[apCount + host];
    hosts[far - apCount].throughputMbps +=
      average((t) => mbps(t.hostDelivered[host], t.hostDoneAt[host])) / network.seats[far - apCount].hosts;
  });
  const each = tallies.map(({ delivered, slot }) => mbps(delivered, slot));
  const throughputMbps = mean(each);
  const variance = sum(each.map((value) => (value - throughputMbps) ** 2)) / Math.max(1, each.length - 1);
  const sent = (links.length - apCount + network.stranded) * (packetsUp + packetsDown);
  const delivered = Math.round(average((tally) => tally.delivered));
  return {
    throughputMbps,
    throughputSpreadMbps: {
      least: Math.min(...each),
      most: Math.max(...each),
      standardDeviation: Math.sqrt(variance),
    },
    meanDelayMs: average((tally) => (tally.delaySlots * slotMs) / (tally.delivered || 1)),
    elapsedSeconds: average((tally) => (tally.slot * slotMs) / 1000),
    sent,
    delivered,
    lost: sent - delivered,
    runs: tallies.length,
    bottleneck: bottleneckOf(interference, aps, tallies),
    aps,
    hosts,
  };
}

export function* simulateNetwork(network: Network, settings: Simulation, seed: number): Job<Traffic> {
  if (sum(network.load) * (settings.packetsUp + settings.packetsDown) > MAX_PACKETS)
    throw new InputError(
      `One run would have over ${MAX_PACKETS / 1e6} million packets. Send fewer from each host.`,
    );
  const channels = yield* asPart(planChannels(network, settings), 0, 0.02);
  const interference = yield* asPart(interferenceOf(network, channels), 0.02, 0.04);
  const random = new Random(seed);
  const progressAt = (run: number): number => 0.04 + (0.96 * run) / settings.runs;
  const tallies: Tally[] = [];
  for (let run = 0; run < settings.runs; run++) {
    const played = yield* asPart(
      new Run(interference, settings, random).play(),
      progressAt(run),
      progressAt(run + 1),
    );
    const { slot, delivered, delaySlots, busy, backlogged, hostDelivered, hostDoneAt } = played;
    tallies.push({ slot, delivered, delaySlots, busy, backlogged, hostDelivered, hostDoneAt });
  }
  return report(interference, channels, settings, tallies);
}

export function* simulate(
  plan: Plan,
  allocation: Allocation,
  settings: Simulation,
  seed: number,
): Job<Traffic> {
  const network = yield* asPart(networkOf(plan, allocation), 0, 0.02);
  return yield* asPart(simulateNetwork(network, settings, seed), 0.02, 1);
}

/** The channel plan alone, for the layout's own tree. It takes no simulation. */
export function* channelPlan(
  plan: Plan,
  allocation: Pick<Allocation, 'aps'>,
  settings: Simulation,
): Job<ApChannels[]> {
  const network = yield* asPart(networkOf(plan, allocation, true), 0, 0.5);
  return channelsByAp(network, yield* asPart(planChannels(network, settings), 0.5, 1));
}
