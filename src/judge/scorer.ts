import { promisedIn } from '../plan/mbps';
import { totalHosts } from '../plan/people';
import type { LayoutAp, Plan } from '../plan/plan';
import type { Spots } from '../plan/spots';
import { keySpotsOf, mostDarkSpots, spotsWithinLimit } from '../plan/spots';
import { usableKit } from '../plan/wifi';
import { transmittersOf } from '../radio/heat';
import { spotsReachedBy } from '../radio/spot-reach';
import { perHostMbpsOf } from '../speed/estimate';
import type { Hearing } from '../speed/hearing';
import { hearingOf } from '../speed/hearing';
import { installedNetworkOf } from '../speed/installed-network';
import type { KitRates } from '../speed/rates';
import { ratesOf } from '../speed/rates';
import { connect } from './connect';
import { hostPointsOf, overloadedOf, peopleAt } from './judge';

/** What each weakness weighs, as factors of e in speed. The first four are for all of the floor or of the people. */
const LOSS = {
  floorUnderRule: 12,
  darkFloor: 1,
  darkKeyRooms: 3,
  weakPeople: 1.5,
  weakLink: 0.15,
  deadNode: 0.05,
};
/** A link counts as one weak link for each so many dB that it is short: the weaker, the likelier that it is dead on site. */
const WEAK_LINK = { db: 8, most: 3 };
/** Speed beyond what the internet line gives counts this much. */
const BEYOND_THE_LINE = 0.05;

/** How good a layout is. Each part counts only where those before it are equal. */
export interface Score {
  /** People left out, and a half for each other point that is. */
  leftOut: number;
  /** It has no trouble that `judge` would name. */
  isSound: boolean;
  /** The logarithm of the speed for each person, less the layout's weaknesses. */
  merit: number;
}

/** Above zero if `a` is better; Infinity if it is so in more than merit. */
export function gainOf(a: Score, b: Score): number {
  const rank = b.leftOut - a.leftOut || Number(a.isSound) - Number(b.isSound);
  return rank === 0 ? a.merit - b.merit : rank * Infinity;
}

/** Whether `a` is ahead by this much in what its owner would notice. To be sound on paper is not enough. */
export const isAhead = (a: Score, b: Score, merit: number): boolean =>
  gainOf(a, b) > 0 && (a.leftOut < b.leftOut || a.merit > b.merit + merit);

/** Scores many layouts of one plan, tracing each line once. */
export class Scorer {
  private readonly hearing: Hearing;
  private readonly rates: KitRates;
  private readonly hosts: number[];
  private readonly spots: Spots | null;
  private readonly keySpots: number[];
  private readonly reached = new Map<string, Uint32Array>();

  constructor(private readonly plan: Plan) {
    this.hearing = hearingOf(plan);
    this.rates = ratesOf(usableKit(plan));
    this.hosts = hostPointsOf(plan);
    this.spots = spotsWithinLimit(plan);
    this.keySpots = this.spots ? keySpotsOf(plan, this.spots) : [];
  }

  /** `atMost` comes cheaply. `exactly` plans the channels and estimates the speed. */
  score(aps: readonly LayoutAp[]): { atMost: Score; exactly: () => Score } {
    const { plan, hearing } = this;
    const { nodes, stations, links, cutOff, unserved, weak } = connect(
      hearing,
      hearing.nodesOf(aps),
      this.hosts,
    );
    const weightOf = (points: number[]): number =>
      points.reduce((sum, point) => sum + (plan.points[point].hosts || 0.5), 0);
    const floor = this.floorOf(nodes.map(({ ap }) => ap));
    const weakLinks = links.reduce(
      (sum, link) => sum + Math.min(WEAK_LINK.most, (link?.shortDb ?? 0) / WEAK_LINK.db),
      0,
    );
    const troubles =
      unserved.length + weak.length + weakLinks + cutOff.length + overloadedOf(plan, stations).length;
    const loss =
      floor.loss +
      (LOSS.weakPeople * peopleAt(plan, weak)) / Math.max(1, totalHosts(plan)) +
      LOSS.weakLink * weakLinks +
      LOSS.deadNode * cutOff.length;
    const scoreAt = (mbps: number): Score => ({
      leftOut: weightOf(unserved),
      isSound: troubles === 0 && floor.isCovered,
      merit:
        (mbps < Infinity ? Math.log(promisedIn(plan, mbps, 'busy')) + BEYOND_THE_LINE * Math.log(mbps) : 0) -
        loss,
    });
    const networkOf = (): ReturnType<typeof installedNetworkOf> =>
      installedNetworkOf(hearing, this.rates, nodes, stations);
    // An AP's cell, and each of its links, has at best the air to itself; and links that have one radio share that.
    const { senders, kit } = networkOf();
    const ofLinks = stations.map(() => 0);
    for (const { ap, link, airtime, channel } of senders)
      if (link && !channel && kit.hasOneLinkRadio) ofLinks[ap] += airtime;
    const busiest = Math.max(0, ...ofLinks, ...senders.map(({ airtime }) => airtime));
    return { atMost: scoreAt(1 / busiest), exactly: () => scoreAt(perHostMbpsOf(networkOf())) };
  }

  private floorOf(aps: LayoutAp[]): { loss: number; isCovered: boolean } {
    const { spots, keySpots } = this;
    if (!spots?.count) return { loss: 0, isCovered: true };
    const lit = new Uint32Array(Math.ceil(spots.count / 32));
    for (const ap of aps) {
      const bits = this.spotsOf(ap, spots);
      for (let word = 0; word < lit.length; word++) lit[word] |= bits[word];
    }
    const isDark = (spot: number): boolean => (lit[spot >> 5] & (1 << (spot & 31))) === 0;
    let dark = 0;
    for (let word = 0; word < lit.length; word++)
      if (lit[word] !== 0xffffffff)
        for (let spot = 32 * word; spot < Math.min(spots.count, 32 * word + 32); spot++)
          if (isDark(spot)) dark++;
    const { coverage } = this.plan.settings;
    const short = Math.max(0, dark - mostDarkSpots(spots.count, coverage ?? 0));
    const keyShare = keySpots.length > 0 ? keySpots.filter(isDark).length / keySpots.length : 0;
    return {
      loss:
        (LOSS.floorUnderRule * short + LOSS.darkFloor * dark) / spots.count + LOSS.darkKeyRooms * keyShare,
      isCovered: short === 0,
    };
  }

  private spotsOf(ap: LayoutAp, spots: Spots): Uint32Array {
    const key = `${ap.range} ${ap.point}`;
    const bits =
      this.reached.get(key) ?? spotsReachedBy(this.plan, transmittersOf(this.plan, [ap])[0], spots);
    this.reached.set(key, bits);
    return bits;
  }
}
