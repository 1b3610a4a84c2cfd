import type { Random } from '../../base/random';
import type { LegalChannel } from '../../plan/catalogues/channels';
import { isLastResort } from '../../plan/catalogues/channels';
import type { Ap } from '../../plan/plan';
import { isNarrow } from '../../plan/signal-grades';
import type { Kit } from '../../plan/wifi';
import { usableKit } from '../../plan/wifi';
import { Airtime } from '../../speed/airtime';
import { ChannelPlanner, crowdingFinder } from '../../speed/channel-plan';
import type { Network, Station } from '../../speed/network';
import { linkHandicapOf, NO_PARENT, networkOf } from '../../speed/network';
import type { KitRates } from '../../speed/rates';
import { ratesOf } from '../../speed/rates';
import { Signals } from '../../speed/signals';
import { wireLimitOf } from '../../speed/wires';
import type { MeshChange } from '../rules/change';
import type { HostRule } from '../rules/hosts';
import type { Routes } from '../rules/routes';
import type { Rule } from '../rules/rule';
import { CUT_OFF, hasNewCable, type Mesh } from '../state/mesh';
import type { Problem } from '../state/problem';
import { NONE, siteOf } from '../state/problem';
import { Tree } from './tree';
import { Tuning } from './tuning';

/**
 * Host points left out, for a speed that is less by a factor of e. In a small mesh one change moves the speed a long
 * way, so there it weighs less, and the search can cross from one kind of layout to another.
 */
const PER_E_FOLD = { most: 12, forEachAp: 0.6 };
/** In host points left out. A change that breaks other rules by more than this is not estimated. */
const LIKELY_GAIN = 0.72;
/** How much more the busiest radios count than the others. */
const CROWD_POWER = 8;
/** Weather radar must gain this share of the speed. */
const LAST_RESORT_LOSS = 0.03;
/** The same, for every link to only just reach. */
const NARROW_LINKS_LOSS = 0.06;
/** The same, for every radio to share its channel with a neighbour. */
const NEIGHBOUR_LOSS = 0.15;
/** What an estimate costs, in table entries. */
const WORK = { each: 1500, demand: 14, sender: 170, pair: 14 };

/** One layout as the airtime model sees it. `sites` are by AP. */
export interface Estimate {
  sites: number[];
  hops: number;
  network: Network;
  channels: LegalChannel[];
  airtime: Airtime;
  /** The most that slow cables leave for each host. */
  wireMbps: number;
  /** The speed, if time grew in step with the rate. */
  roughMbps: number;
  /** What the layout has against it apart from its speed, as a share of that. */
  drawback: number;
}

export const workOfEstimate = ({ demandCount }: Problem, aps: number): number =>
  WORK.each +
  WORK.demand * demandCount +
  2 * WORK.sender * aps +
  WORK.pair * aps * Math.min(aps, 60) +
  aps * aps;

/**
 * Speed as a slope for the annealer to climb; it is never a fault. Parents and channels are part of the state, so a
 * change is estimated with all others as they were, and at one rate only.
 */
export class SpeedObjective implements Rule {
  readonly faults = 0;
  readonly holds = true;
  penalty = 0;
  /** The rate at which busy time is measured. It should be near the layout's speed. */
  mbps = 1;
  newCableMbps = Infinity;
  private readonly perEFold: number;
  drawbackOf = (): number => 0;
  present: Estimate | null = null;
  private tried: { estimate: Estimate | null; penalty: number } = { estimate: null, penalty: 0 };
  private readonly crowdingOf: ReturnType<typeof crowdingFinder>;
  private readonly kit: Kit;
  private readonly rates: KitRates;
  private readonly signals: Signals;
  private readonly tree: Tree;
  private readonly tuning: Tuning;
  private readonly numberOf: Int32Array;

  constructor(
    private readonly mesh: Mesh,
    private readonly hosts: HostRule,
    private readonly routes: Routes,
    private readonly random: Random,
  ) {
    const { plan, ranges, sitePoint, siteCount } = mesh.problem;
    this.kit = usableKit(plan);
    this.crowdingOf = crowdingFinder(plan.settings);
    this.perEFold = Math.min(PER_E_FOLD.most, PER_E_FOLD.forEachAp * mesh.open.size);
    this.rates = ratesOf(this.kit);
    this.signals = new Signals(plan);
    const handicap = linkHandicapOf(plan.settings, this.kit);
    const strengths = ranges.map((range) => this.signals.strengthOf(range) - handicap(range));
    this.tree = new Tree(
      mesh,
      (from, to) =>
        1 /
        this.rates.link.atSignal(
          strengths[mesh.level[from]] - this.signals.loss(sitePoint[from], sitePoint[to]),
        ),
    );
    this.tuning = new Tuning(mesh.problem, this.kit);
    this.numberOf = new Int32Array(siteCount);
  }

  /** Takes the parents and channels that these APs have, and plans the channels that they lack. */
  adopt(aps: readonly Ap[]): void {
    const { problem, open } = this.mesh;
    const sites = new Map(open.toArray().map((site) => [siteOf(problem, site).id, site]));
    const given = new Map(aps.map((ap) => [sites.get(ap.point), ap]));
    this.tree.parent.clear();
    for (const site of sites.values()) {
      this.tree.parent.set(site, sites.get(given.get(site)?.parent ?? '') ?? NONE);
      this.tuning.inherit(site, NONE);
    }
    const estimate = this.estimate();
    if (estimate) {
      const { network, sites: byAp } = estimate;
      const numbers = network.senders.map(({ ap, child }) =>
        child === NO_PARENT ? given.get(byAp[ap])?.hostChannel : given.get(byAp[child])?.linkChannel,
      );
      if (numbers.includes(undefined)) this.planChannels(estimate);
      this.tuning.adopt(network, byAp, numbers);
      this.mbps = Math.min(1e6, estimate.airtime.perHostMbps());
    }
    this.reset();
  }

  reset(): void {
    this.rate(this.estimate());
    this.keep();
  }

  foresee(): number {
    return this.penalty - LIKELY_GAIN;
  }

  measure(change: MeshChange): number {
    if (!this.routes.holds) return Infinity;
    this.follow(change);
    const isRewired = change.demoted !== NONE || (change.promoted !== NONE && change.size < 2);
    if (isRewired || (change.promoted !== NONE && this.random.below(2) === 0)) this.forgetParents();
    return this.rate(this.estimate());
  }

  keep(): void {
    this.present = this.tried.estimate;
    this.penalty = this.tried.penalty;
    this.tree.parent.keep();
    this.tuning.end(true);
  }

  undo(): void {
    this.tree.parent.undo();
    this.tuning.end(false);
  }

  harden(): void {}

  soften(): void {}

  aim(): number {
    return NONE;
  }

  /** Tries another parent or other channels, and keeps them if they cost no more than `slack`. */
  retune(slack: number): boolean {
    const { present, random } = this;
    if (!present || this.kit.tuning === 'automatic') return false;
    const draw = random.below(100);
    if (draw < 2) {
      this.forgetParents();
      this.rate(this.estimate());
    } else if (draw < 45) {
      if (!this.reparent(random.pick(present.sites))) return false;
      this.rate(this.estimate());
    } else {
      if (draw < 46) this.planChannels(present);
      else this.tuning.shake(present.network, present.sites, this.busySender(present), random);
      this.rate(this.withChannels(present));
    }
    const isKept = this.tried.penalty <= this.penalty + slack;
    if (isKept) this.keep();
    else this.undo();
    return isKept;
  }

  /** Every AP then takes the quickest way, which is what shows the worth of a new cable. */
  private forgetParents(): void {
    for (const site of this.mesh.open.toArray()) this.tree.parent.set(site, NONE);
  }

  private reparent(site: number): boolean {
    const { start, end, to } = this.mesh.neighbours;
    if (this.mesh.gateways.has(site) || end[site] - start[site] < 2) return false;
    const parent = to[start[site] + this.random.below(end[site] - start[site])];
    if (parent === this.tree.parent.of(site)) return false;
    this.tree.parent.set(site, parent);
    return true;
  }

  /** The busier of two. */
  private busySender({ airtime: { radios, busy } }: Estimate): number {
    const [a, b] = [0, 1].map(() => this.random.below(radios.length));
    return radios[busy[a] > busy[b] ? a : b]?.senders[0] ?? 0;
  }

  private planChannels({ network, sites }: Estimate): void {
    this.tuning.adopt(
      network,
      sites,
      new ChannelPlanner(network).plan(this.random).map(({ number }) => number),
    );
    this.mesh.work += 4 * workOfEstimate(this.mesh.problem, sites.length);
  }

  /** An AP that moves takes its channels and its children along. */
  private follow({ sites, from, to, size }: MeshChange): void {
    const { tree, mesh } = this;
    for (let k = 0; k < size; k++) {
      if (from[k] !== NONE) continue;
      const left = k + 1 < size && to[k + 1] === NONE ? sites[k + 1] : NONE;
      this.tuning.inherit(sites[k], left);
      tree.parent.set(sites[k], left === NONE || this.random.below(2) === 0 ? NONE : tree.parent.of(left));
      const { start, end, to: beside } = mesh.neighbours;
      for (let i = start[sites[k]]; i < end[sites[k]]; i++) {
        const isChild = left === NONE ? this.random.below(3) === 0 : tree.parent.of(beside[i]) === left;
        if (isChild) tree.parent.set(beside[i], left === NONE ? NONE : sites[k]);
      }
    }
  }

  private estimate(): Estimate | null {
    const { mesh, hosts, tree, numberOf } = this;
    const { sitePoint, demandPoint, ranges, demandCount } = mesh.problem;
    const sites = mesh.open.toArray().sort((a, b) => a - b);
    const hops = tree.mend(sites, this.routes.mostHops);
    if (hops === CUT_OFF) return null;
    hosts.seatForSpeed();
    for (let ap = 0; ap < sites.length; ap++) numberOf[sites[ap]] = ap;
    const stations = sites.map(
      (site): Station => ({
        point: sitePoint[site],
        range: ranges[mesh.level[site]],
        parent: tree.parent.of(site) === NONE ? NO_PARENT : numberOf[tree.parent.of(site)],
        serves: [],
      }),
    );
    for (let demand = 0; demand < demandCount; demand++) {
      const seat = hosts.seatOf(demand);
      if (seat !== NONE) stations[numberOf[seat]].serves.push(demandPoint[demand]);
    }
    return this.withChannels({
      sites,
      hops,
      network: networkOf(this.kit, this.rates, this.signals, stations),
    });
  }

  private withChannels({ sites, hops, network }: Pick<Estimate, 'sites' | 'hops' | 'network'>): Estimate {
    const channels = this.tuning.channelsOf(network, sites);
    const airtime = new Airtime(network, channels);
    const wireMbps =
      wireLimitOf(network, (ap) =>
        hasNewCable(this.mesh, sites[ap]) && this.newCableMbps < Infinity ? this.newCableMbps : undefined,
      )?.mbps ?? Infinity;
    const roughMbps = Math.min(this.mbps / airtime.busiestAt(this.mbps), wireMbps);
    this.mesh.work += workOfEstimate(this.mesh.problem, sites.length);
    const drawback =
      this.drawbackOf() +
      this.narrowLinksLoss(network) +
      (NEIGHBOUR_LOSS * channels.reduce((sum, channel) => sum + this.crowdingOf(channel), 0)) /
        channels.length +
      (channels.some(isLastResort) ? LAST_RESORT_LOSS : 0);
    return { sites, hops, network, channels, airtime, wireMbps, roughMbps, drawback };
  }

  private narrowLinksLoss({ stations, senders, uplink, signals }: Network): number {
    let count = 0;
    for (let ap = 0; ap < stations.length; ap++) {
      const { parent, point } = stations[ap];
      if (parent === NO_PARENT) continue;
      const dbm = senders[uplink[ap]].strength - signals.loss(stations[parent].point, point);
      if (isNarrow(signals.plan.settings.radio, dbm)) count++;
    }
    return (NARROW_LINKS_LOSS * count) / stations.length;
  }

  /** Relieving one of two bottlenecks is progress, though the speed stays the same, so all busy radios count. */
  private rate(estimate: Estimate | null): number {
    let penalty = Infinity;
    if (estimate && estimate.roughMbps < Infinity) {
      const busiest = this.mbps / estimate.roughMbps;
      let crowd = 0;
      for (const busy of estimate.airtime.busy) crowd += (busy / busiest) ** CROWD_POWER;
      penalty =
        this.perEFold * (Math.log(busiest) + Math.log(Math.max(1, crowd)) / CROWD_POWER + estimate.drawback);
    }
    this.tried = { estimate, penalty };
    return penalty;
  }
}
