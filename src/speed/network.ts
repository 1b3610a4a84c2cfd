import type { Channel } from '../plan/catalogues/channels';
import type { Settings } from '../plan/plan';
import type { Band } from '../plan/signal';
import { extraLossAt, powerForRange } from '../plan/signal';
import type { Kit } from '../plan/wifi';
import { linkPowerLimitOf } from '../plan/wifi';
import type { KitRates } from './rates';
import { DETECTION_DBM, type Rates } from './rates';
import type { Signals } from './signals';

export const NO_PARENT = -1;
/** Another AP this much under the detection level can still spoil reception at a host between the two. */
const DISTURBING_DB = 14;

/** An AP with a route to a gateway. Points are indices into `plan.points`, and `parent` is one into the APs. */
export interface Station {
  point: number;
  range: number;
  parent: number;
  serves: number[];
}

/** Downloads from an AP to one host point, or to the AP after it. */
export interface Hop {
  /** The point that receives. */
  to: number;
  /** How many hosts' downloads it carries. */
  hosts: number;
  dbm: number;
  /** Mbit/s with the air to itself. */
  goodput: number;
}

/** All that one AP sends on what has to be one channel: to its hosts, or over one link. */
export interface Sender {
  ap: number;
  /** For a link, the AP that it leads to; otherwise NO_PARENT. */
  child: number;
  hops: Hop[];
  rates: Rates;
  /** The signal one metre off. */
  strength: number;
  /** The share of time that it needs for each Mbit/s that every host gets. */
  airtime: number;
  /** In a network that is installed: a link's signal and band, and a channel that is not for us to plan. */
  link?: { dbm: number; band: Band; radio: 'own' | 'shared' | 'fallback' };
  channel?: Channel;
}

export interface Neighbour {
  ap: number;
  /** Decibels lost between the two after the first metre. */
  loss: number;
}

/** A layout as the airtime model sees it, before channels are chosen. Sender `i` is AP `i`'s own cell. */
export interface Network {
  kit: Kit;
  rates: KitRates;
  signals: Signals;
  stations: Station[];
  senders: Sender[];
  /** By AP: the sender of the link that leads to it, or NO_PARENT. */
  uplink: number[];
  /** By AP: the others near enough to matter. */
  neighbours: Neighbour[][];
}

export function neighboursOf(stations: Station[], strengths: number[], signals: Signals): Neighbour[][] {
  const neighbours = stations.map((): Neighbour[] => []);
  for (let a = 0; a < stations.length; a++)
    for (let b = 0; b < a; b++) {
      const [p, q] = [stations[a].point, stations[b].point];
      const loss = signals.loss(Math.min(p, q), Math.max(p, q));
      if (Math.max(strengths[a], strengths[b]) - loss < DETECTION_DBM - DISTURBING_DB) continue;
      neighbours[a].push({ ap: b, loss });
      neighbours[b].push({ ap: a, loss });
    }
  return neighbours;
}

/** Decibels by which a link is weaker than the AP's own signal: in a band of its own it loses more, and keeps to that band's limit. */
export function linkHandicapOf({ radio }: Settings, kit: Kit): (range: number) => number {
  const mostDbm = linkPowerLimitOf(kit);
  return (range) => extraLossAt(radio, kit.linkBand) + Math.max(0, powerForRange(radio, range) - mostDbm);
}

export function networkOf(kit: Kit, kitRates: KitRates, signals: Signals, stations: Station[]): Network {
  const { points, settings } = signals.plan;
  const strengths = stations.map(({ range }) => signals.strengthOf(range));
  const senderOf = (
    ap: number,
    child: number,
    strength: number,
    targets: [to: number, hosts: number][],
  ): Sender => {
    const rates = kitRates[child === NO_PARENT ? 'host' : 'link'];
    const hops: Hop[] = [];
    let airtime = 0;
    for (const [to, hosts] of targets) {
      if (hosts === 0) continue;
      const dbm = strength - signals.loss(stations[ap].point, to);
      hops.push({ to, hosts, dbm, goodput: rates.atSignal(dbm) });
      airtime += hosts / hops[hops.length - 1].goodput;
    }
    return { ap, child, hops, rates, strength, airtime };
  };
  const senders = stations.map(({ serves }, ap) =>
    senderOf(
      ap,
      NO_PARENT,
      strengths[ap],
      serves.map((to) => [to, points[to].hosts ?? 0]),
    ),
  );
  const branchHosts = stations.map(() => 0);
  senders.forEach(({ hops }, ap) => {
    const hosts = hops.reduce((sum, hop) => sum + hop.hosts, 0);
    for (let at = ap; at !== NO_PARENT; at = stations[at].parent) branchHosts[at] += hosts;
  });
  const handicap = linkHandicapOf(settings, kit);
  const linkStrength = (ap: number): number => strengths[ap] - handicap(stations[ap].range);
  const uplink = stations.map(({ parent, point }, ap) =>
    parent === NO_PARENT
      ? NO_PARENT
      : senders.push(senderOf(parent, ap, linkStrength(parent), [[point, branchHosts[ap]]])) - 1,
  );
  return {
    kit,
    rates: kitRates,
    signals,
    stations,
    senders,
    uplink,
    neighbours: neighboursOf(stations, strengths, signals),
  };
}
