import type { Random } from '../../base/random';
import { type Kit, usableKit } from '../../plan/wifi';
import { Airtime } from '../../speed/airtime';
import { ChannelPlanner } from '../../speed/channel-plan';
import { NO_PARENT, networkOf, type Station } from '../../speed/network';
import type { KitRates } from '../../speed/rates';
import { ratesOf } from '../../speed/rates';
import { Signals } from '../../speed/signals';
import { linkUp } from '../routes/link-up';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { MeshChange } from './change';
import type { HostRule } from './hosts';
import { CountedRule } from './rule';

/** Host points left out, for a speed that is short by a factor of e. */
const PER_SHORTFALL = 15;
const MOST_WEIGHT = 1.5;
/** Sums differ in their last digits with the order of the hosts. */
const ROUNDING = 1 + 1e-6;
/** When the speed cannot be had, this share of the best found is enough: the rest would be bought dearly. */
const SHARE_OF_BEST = 0.95;
/** What an estimate costs, in table entries: for each demand, each sender, and each pair of APs. */
const WORK = { demand: 18, sender: 450, pair: 40 };

/** `wifi.minMbps`. An estimate is dear, so it is made only for layouts that hold the other rules. */
export class MinSpeed extends CountedRule {
  private readonly kit: Kit;
  private readonly rates: KitRates;
  private readonly signals: Signals;
  /** The speed and the busiest APs: as last estimated, and as of the last estimate that was kept. */
  private estimated = { mbps: 0, busiest: [] as number[] };
  private kept = this.estimated;
  private isEstimated = false;
  private wasEstimated = false;

  constructor(
    private readonly mesh: Mesh,
    private readonly hosts: HostRule,
    private readonly random: Random,
    /** Zero switches the rule off. */
    public leastMbps: number,
    private readonly othersHold: () => boolean,
  ) {
    super();
    this.kit = usableKit(mesh.problem.plan);
    this.rates = ratesOf(this.kit);
    this.signals = new Signals(mesh.problem.plan);
  }

  /** The change that mends the last other fault is not blamed for a lack of speed that only then comes to light. */
  override measure(change: MeshChange): number {
    const penalty = super.measure(change);
    return this.wasEstimated || this.faults > 0 ? penalty : this.penalty;
  }

  override keep(): void {
    // Keeping a change may seat the last hosts, and that layout must not pass without an estimate.
    if (!this.isEstimated && this.leastMbps > 0 && this.othersHold()) this.measured = this.count();
    super.keep();
    this.wasEstimated = this.isEstimated;
    if (this.isEstimated) this.kept = this.estimated;
  }

  /** The speed of the present layout, up to the rule's; zero if it breaks another rule. */
  get mbps(): number {
    return this.wasEstimated ? this.kept.mbps : 0;
  }

  /** Speed is a slope to climb, and would freeze the search if it came to outweigh the other rules. */
  override harden(): void {
    if (this.weight < MOST_WEIGHT) super.harden();
  }

  aim(): number {
    const { mesh, random } = this;
    const { candidates, maxGateways } = mesh.problem;
    if (mesh.gateways.size < Math.min(maxGateways, candidates.length) && random.below(4) === 0)
      return random.pick(candidates);
    const ap = random.pick(this.kept.busiest) ?? NONE;
    return ap !== NONE && mesh.open.has(ap) ? ap : NONE;
  }

  /** Nothing helps as much as a cable. */
  *build(): Generator<undefined> {
    const { mesh, random } = this;
    const { candidates, maxGateways } = mesh.problem;
    const unused = random.shuffle(candidates.filter((site) => !mesh.open.has(site)));
    for (const site of unused.slice(0, Math.ceil(mesh.open.size / 3))) {
      if (mesh.gateways.size < maxGateways) linkUp(mesh, site);
      yield;
    }
  }

  waive(): void {
    this.reset();
    if (this.faults > 0) this.leastMbps = SHARE_OF_BEST * this.kept.mbps;
    this.reset();
  }

  protected count(): number {
    if (this.leastMbps === 0) return 0;
    this.isEstimated = this.othersHold();
    if (!this.isEstimated) return this.faults;
    const { mesh } = this;
    const sites = mesh.open.toArray().sort((a, b) => a - b);
    const network = networkOf(this.kit, this.rates, this.signals, this.stationsOn(sites));
    const airtime = new Airtime(network, new ChannelPlanner(network).plan());
    mesh.work +=
      WORK.demand * mesh.problem.demandCount +
      WORK.sender * network.senders.length +
      WORK.pair * sites.length ** 2;
    if (airtime.busiestAt(this.leastMbps * ROUNDING * 1.001) <= 1) {
      this.estimated = { mbps: this.leastMbps, busiest: [] };
      return 0;
    }
    const mbps = airtime.perHostMbps();
    const busiest = airtime.radios.flatMap(({ ap, senders }, i) =>
      airtime.busy[i] > 0.9 ? [ap, ...senders.map((sender) => network.senders[sender].child)] : [],
    );
    this.estimated = { mbps, busiest: busiest.filter((ap) => ap !== NO_PARENT).map((ap) => sites[ap]) };
    // Relieving one of two bottlenecks is progress, though the speed stays the same.
    const nearlyFull = airtime.busy.reduce((sum, busy) => sum + busy ** 8, 0);
    return (
      0.1 +
      PER_SHORTFALL * Math.max(0, Math.log(this.leastMbps / mbps)) +
      0.5 * Math.log(Math.max(1, nearlyFull))
    );
  }

  private stationsOn(sites: number[]): Station[] {
    const { mesh, hosts } = this;
    const { sitePoint, demandPoint, ranges, demandCount } = mesh.problem;
    mesh.route();
    hosts.seatForSpeed();
    const numberOf = new Map(sites.map((site, ap) => [site, ap]));
    const stations = sites.map(
      (site): Station => ({
        point: sitePoint[site],
        range: ranges[mesh.level[site]],
        parent: numberOf.get(mesh.uplinkOf(site).parent) ?? NO_PARENT,
        serves: [],
      }),
    );
    for (let demand = 0; demand < demandCount; demand++)
      stations[numberOf.get(hosts.seatOf(demand)) ?? NONE]?.serves.push(demandPoint[demand]);
    return stations;
  }
}
