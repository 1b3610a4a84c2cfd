import type { Random } from '../base/random';
import { clamp } from '../geometry/vec';
import {
  type Channel,
  channelOf,
  isLastResort,
  type LegalChannel,
  overlap,
} from '../plan/catalogues/channels';
import { type Settings, setsItselfUp } from '../plan/plan';
import { powerForRange } from '../plan/signal';
import { channelsFor } from '../plan/wifi';
import { type Network, NO_PARENT } from './network';
import { DETECTION_DBM } from './rates';

/** A radio just too faint to be heard does about as much harm as one that is, and less with each decibel below. */
const HARMLESS_BELOW_DB = 16;
/** Powers are rounded, and so are limits. */
const POWER_TOLERANCE_DB = 0.15;
const NEARLY_AS_LOUD_DB = 3;
const MOST_PASSES = 4;
/** A channel of last resort is taken only if it eases the strain by this factor, which is about a tenth of the airtime. */
const RELUCTANCE = 1.5;

/** The same, for each neighbour on it. Their traffic is not known, so it is in no speed. */
const NEIGHBOUR_RELUCTANCE = 0.6;

/** Senders that must be on one channel, because they are one radio or talk to one. */
interface Group {
  senders: number[];
  /** The best first. */
  choices: readonly (Channel | LegalChannel)[];
  airtime: number;
}

/** The channels that allow this power or, if none does, those that come nearest. */
export function channelsAllowing(channels: readonly LegalChannel[], dbm: number): LegalChannel[] {
  const most = Math.max(...channels.map(({ maxDbm }) => maxDbm));
  const wanted = dbm <= most + POWER_TOLERANCE_DB ? dbm : most - NEARLY_AS_LOUD_DB;
  return channels.filter(({ maxDbm }) => maxDbm >= wanted - POWER_TOLERANCE_DB);
}

function groupsOf(
  { kit, senders, stations, signals }: Network,
  given: readonly (Channel | undefined)[],
): Group[] {
  const rootOf = (ap: number): number =>
    stations[ap].parent === NO_PARENT ? ap : rootOf(stations[ap].parent);
  const members = new Map<number, number[]>();
  const settled: Group[] = [];
  senders.forEach(({ ap, child, channel, airtime }, sender) => {
    if (channel) {
      settled.push({ senders: [sender], choices: [channel], airtime });
      return;
    }
    const isJoined = child === NO_PARENT ? kit.backhaul === 'shared' : kit.hasOneLinkRadio;
    // Kit that sets itself up has one channel for all hosts and one for all links, in every tree.
    const automaticKey = child === NO_PARENT || kit.backhaul === 'shared' ? -1 : -2;
    const key = kit.tuning === 'automatic' ? automaticKey : isJoined ? -1 - rootOf(ap) : sender;
    if (!members.has(key)) members.set(key, []);
    members.get(key)?.push(sender);
  });
  const [hostChannels, linkChannels] = [channelsFor(kit, 'host'), channelsFor(kit, 'link')];
  const planned = [...members.values()].flatMap((all) => {
    const groupOf = (own: number[], choices: readonly Channel[]): Group => ({
      senders: own,
      choices,
      airtime: own.reduce((sum, sender) => sum + senders[sender].airtime, 0),
    });
    const named = kit.tuning === 'automatic' && all.map((sender) => given[sender]).find(Boolean);
    if (named) return [groupOf(all, [named])];
    const fixed = all.flatMap((sender) => (given[sender] ? [groupOf([sender], [given[sender]])] : []));
    const free = all.filter((sender) => !given[sender]);
    if (free.length === 0) return fixed;
    const range = free.reduce(
      (most, sender) =>
        Math.max(most, stations[senders[sender].ap].range, stations[senders[sender].child]?.range ?? 0),
      0,
    );
    const legal = senders[free[0]].child === NO_PARENT ? hostChannels : linkChannels;
    return [
      ...fixed,
      groupOf(
        free,
        fixed[0]?.choices ?? channelsAllowing(legal, powerForRange(signals.plan.settings.radio, range)),
      ),
    ];
  });
  return [...settled, ...planned];
}

/** From 0 to 1: how much of its time a radio that is heard at this signal takes from others on its channel. */
export const rivalryAt = (dbm: number): number => clamp(1 + (dbm - DETECTION_DBM) / HARMLESS_BELOW_DB, 0, 1);

/** Tells how many neighbours' radios are on a channel, a faint one counting for less. Kit that sets itself up goes its own way. */
export function crowdingFinder(settings: Settings): (channel: Channel) => number {
  const heard = (setsItselfUp(settings) ? [] : (settings.neighbours ?? [])).flatMap(
    ({ band, channel, widthMhz = 20, dbm }) => {
      const span = channelOf(band, channel, widthMhz) ?? channelOf(band, channel, 20);
      return span ? [{ span, weight: dbm === undefined ? 0.5 : rivalryAt(dbm - HARMLESS_BELOW_DB / 2) }] : [];
    },
  );
  const known = new Map<Channel, number>();
  return (channel) => {
    if (heard.length === 0) return 0;
    const crowding =
      known.get(channel) ??
      heard.reduce((sum, { span, weight }) => sum + (overlap(span, channel) ? weight : 0), 0);
    known.set(channel, crowding);
    return crowding;
  };
}

/** A high power, so that the busiest radios decide. */
const strain = (busy: number): number => busy * busy * busy * busy;

/** Chooses channels so that the busiest air is as quiet as it can be, by a quick measure of who waits for whom. */
export class ChannelPlanner {
  private readonly groups: Group[];
  /** By sender: the others that it would share time with on one channel, and in what measure. */
  private readonly rivals: { sender: number; weight: number }[][];
  private readonly busy: Float64Array;
  private readonly crowdingOf: (channel: Channel) => number;
  private channels: (Channel | undefined)[] = [];

  /** `given` is by sender: channels that are to stay as they are. */
  constructor(
    private readonly network: Network,
    given: readonly (Channel | undefined)[] = [],
  ) {
    const { senders, stations, neighbours } = network;
    const sendersAt = stations.map((): number[] => []);
    senders.forEach(({ ap }, sender) => {
      sendersAt[ap].push(sender);
    });
    this.groups = groupsOf(network, given).sort(
      (a, b) => Number(b.choices.length === 1) - Number(a.choices.length === 1) || b.airtime - a.airtime,
    );
    this.busy = new Float64Array(senders.length);
    this.crowdingOf = crowdingFinder(network.signals.plan.settings);
    this.rivals = senders.map(({ ap, strength }, own) => {
      const rivals = sendersAt[ap]
        .filter((sender) => sender !== own)
        .map((sender) => ({ sender, weight: 1 }));
      for (const { ap: other, loss } of neighbours[ap])
        for (const sender of sendersAt[other]) {
          const dbm = Math.max(strength, senders[sender].strength) - loss;
          rivals.push({
            sender,
            weight: rivalryAt(dbm),
          });
        }
      return rivals;
    });
  }

  /** By sender. The heaviest groups choose first; with `random`, in a shaken order. Then each looks again. */
  plan(random?: Random): Channel[] {
    const order = this.groups
      .map((group) => ({
        group,
        weight:
          group.choices.length === 1 ? Infinity : group.airtime * (random ? 0.2 + random.fraction() : 1),
      }))
      .sort((a, b) => b.weight - a.weight || 0)
      .map(({ group }) => group);
    this.channels = this.network.senders.map(() => undefined);
    for (let pass = 0, changed = true; pass < MOST_PASSES && changed; pass++) {
      changed = false;
      for (const group of order) {
        const before = this.channels[group.senders[0]];
        if (before && group.choices.length === 1) continue;
        if (before) this.tune(group, undefined);
        const best = this.bestFor(group, before);
        this.tune(group, best);
        changed ||= best !== before;
      }
    }
    return this.channels.flatMap((channel) => channel ?? []);
  }

  private bestFor(group: Group, present: Channel | undefined): Channel {
    const { channels, busy } = this;
    const { senders } = this.network;
    let best = present ?? group.choices[0];
    let least = Infinity;
    for (const channel of group.choices) {
      let cost = 0;
      for (const own of group.senders) {
        let wait = senders[own].airtime;
        for (const { sender, weight } of this.rivals[own]) {
          const theirs = channels[sender];
          if (!theirs || !overlap(theirs, channel)) continue;
          wait += weight * senders[sender].airtime;
          cost += strain(busy[sender] + weight * senders[own].airtime) - strain(busy[sender]);
        }
        cost += strain(wait);
      }
      if ('isRare' in channel && isLastResort(channel)) cost *= RELUCTANCE;
      cost *= 1 + NEIGHBOUR_RELUCTANCE * this.crowdingOf(channel);
      if (cost >= least * (1 - 1e-9)) continue;
      least = cost;
      best = channel;
    }
    return best;
  }

  private tune(group: Group, to: Channel | undefined): void {
    const { channels, busy } = this;
    const { senders } = this.network;
    for (const own of group.senders) {
      const channel = to ?? channels[own];
      channels[own] = to;
      busy[own] = senders[own].airtime;
      for (const { sender, weight } of this.rivals[own]) {
        const theirs = channels[sender];
        if (!theirs || !channel || !overlap(theirs, channel)) continue;
        busy[own] += weight * senders[sender].airtime;
        busy[sender] += (to ? weight : -weight) * senders[own].airtime;
      }
    }
  }
}
