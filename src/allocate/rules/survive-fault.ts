import type { Random } from '../../base/random';
import { targetsOf } from '../../radio/reach';
import { linkUp, openChain } from '../routes/link-up';
import { WeakPoints } from '../routes/weak-points';
import type { Moves } from '../search/moves';
import { IndexSet } from '../state/index-set';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { MeshChange } from './change';
import { CountedRule, type Rule } from './rule';

const POINT_WEIGHT_GROWTH = 0.3;
/** A cut AP costs one point left out, and this much for each AP behind it. */
const PER_AP_BEHIND = 0.1;

/** Whether one AP alone reaches the demand, and it is no gateway. */
export function isExposed({ servers, gateways }: Mesh, demand: number): boolean {
  const first = servers.start[demand];
  return servers.end[demand] === first + 1 && !gateways.has(servers.to[first]);
}

/** Half of `surviveFault`: every host point is in reach of a gateway or of two APs. */
export class BackupCover implements Rule {
  penalty = 0;
  /** By demand; zero for those that the rule is waived for. */
  private readonly weight: Float64Array;
  /** Demands short of an AP or, out of reach altogether, of two. */
  private readonly short: IndexSet;
  private readonly flipped: number[] = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly moves: Moves,
    private readonly random: Random,
    wanted: readonly number[],
  ) {
    this.weight = new Float64Array(mesh.problem.demandCount);
    this.short = new IndexSet(mesh.problem.demandCount);
    for (const demand of wanted) this.weight[demand] = 1;
  }

  get faults(): number {
    return this.short.size;
  }

  get holds(): boolean {
    return this.short.size === 0;
  }

  reset(): void {
    for (let demand = 0; demand < this.weight.length; demand++) this.review(demand);
    this.keep();
  }

  foresee(): number {
    return 0;
  }

  measure(change: MeshChange): number {
    const { start, to, level } = this.mesh.problem.covers;
    const { gateways } = this.mesh;
    const review = (site: number, top: number): void => {
      for (let i = start[site]; i < start[site + 1] && level[i] <= top; i++) this.review(to[i]);
      this.mesh.work += start[site + 1] - start[site];
    };
    for (let k = 0; k < change.size; k++) review(change.sites[k], Math.max(change.from[k], change.to[k]));
    if (change.demoted !== NONE) review(change.demoted, Infinity);
    if (change.promoted !== NONE) for (let i = 0; i < gateways.size; i++) review(gateways.items[i], Infinity);
    return this.weighed();
  }

  keep(): void {
    this.flipped.length = 0;
    this.penalty = this.weighed();
  }

  undo(): void {
    for (const demand of this.flipped) this.flip(demand);
    this.flipped.length = 0;
  }

  harden(): void {
    for (let i = 0; i < this.short.size; i++) this.weight[this.short.items[i]] += POINT_WEIGHT_GROWTH;
    this.keep();
  }

  soften(share: number): void {
    const { weight } = this;
    for (let demand = 0; demand < weight.length; demand++)
      if (weight[demand] > 0) weight[demand] += (1 - weight[demand]) * share;
    this.keep();
  }

  aim(): number {
    const demand = this.short.items[this.random.below(this.short.size)];
    const sites = targetsOf(this.mesh.problem.coveredBy, demand);
    return sites.length === 0 ? NONE : this.random.pick(sites);
  }

  *build(): Generator<undefined> {
    const { mesh } = this;
    for (const demand of this.short.toArray()) {
      if (isExposed(mesh, demand))
        targetsOf(mesh.problem.coveredBy, demand).some(
          (site) => this.moves.canOpen(site) && linkUp(mesh, site),
        );
      yield;
    }
  }

  waive(): void {
    for (const demand of this.short.toArray()) this.weight[demand] = 0;
    this.reset();
  }

  private weighed(): number {
    let sum = 0;
    for (let i = 0; i < this.short.size; i++) sum += this.weight[this.short.items[i]];
    this.mesh.work += this.short.size;
    return sum;
  }

  private review(demand: number): void {
    const { mesh } = this;
    const isShort =
      this.weight[demand] > 0 &&
      (mesh.servers.end[demand] === mesh.servers.start[demand] || isExposed(mesh, demand));
    if (isShort === this.short.has(demand)) return;
    this.flip(demand);
    this.flipped.push(demand);
  }

  private flip(demand: number): void {
    if (this.short.has(demand)) this.short.delete(demand);
    else this.short.add(demand);
  }
}

/** The other half: every AP keeps a route without any one link, or any one AP that is no gateway. */
export class BackupRoutes extends CountedRule {
  private readonly weakPoints: WeakPoints;
  private allowed = 0;
  /** APs at or behind a weakness, as of the last `keep`. */
  private weakAps: number[] = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly moves: Moves,
    private readonly random: Random,
  ) {
    super();
    this.weakPoints = new WeakPoints(mesh);
  }

  override keep(): void {
    super.keep();
    const { found, order } = this.weakPoints;
    this.weakAps = found.flatMap(({ at, from, to }) => [
      at,
      order[from],
      order[from + this.random.below(to - from)],
    ]);
  }

  aim(): number {
    return this.random.pick(this.weakAps);
  }

  /** Gives the APs behind each weakness a second way out, round it. */
  *build(): Generator<undefined> {
    const { mesh, weakPoints } = this;
    const hopeless = new Set<string>();
    for (;;) {
      const key = ({ at, from }: { at: number; from: number }): string => `${at} ${weakPoints.order[from]}`;
      const weakness = weakPoints.find().find((each) => !hopeless.has(key(each)));
      if (!weakness) return;
      hopeless.add(key(weakness));
      const behind = Array.from(weakPoints.order.subarray(weakness.from, weakness.to));
      const isBehind = new Set(behind);
      const mayBeGateway = (site: number): boolean =>
        mesh.problem.isCandidate[site] === 1 && mesh.gateways.size < mesh.problem.maxGateways;
      const isEnd = (site: number, hops: number): boolean =>
        mayBeGateway(site) ||
        (mesh.open.has(site) && !isBehind.has(site) && (site !== weakness.at || hops > 1));
      const mayPass = (site: number): boolean =>
        site !== weakness.at && (mesh.open.has(site) || this.moves.canOpen(site));
      const end = mesh.gateways.has(weakness.at)
        ? this.secondLink(behind[0], weakness.at) || openChain(mesh, behind, isEnd, mayPass)
        : openChain(mesh, behind, isEnd, mayPass);
      if (end !== true && end !== NONE && mayBeGateway(end)) mesh.setGateway(end, true);
      yield;
    }
  }

  waive(): void {
    this.allowed += this.faults + 1e-9;
    this.reset();
  }

  protected count(): number {
    let faults = 0;
    for (const { from, to } of this.weakPoints.find())
      faults += 1 + PER_AP_BEHIND * Math.min(10, to - from - 1);
    return Math.max(0, faults - this.allowed);
  }

  /** An AP whose one link is to a gateway is safe with a relay beside both. */
  private secondLink(ap: number, gateway: number): boolean {
    const { links, topLevel } = this.mesh.problem;
    const relay = targetsOf(links, ap).find(
      (site) => this.moves.canOpen(site) && targetsOf(links, gateway).includes(site),
    );
    if (relay !== undefined) this.mesh.setLevel(relay, topLevel);
    return relay !== undefined;
  }
}
