import type { Random } from '../../base/random';
import { hasMixedSizes, repack } from '../association/bin-packing';
import { ChainSeater } from '../association/chain-seater';
import { associateByMovesAndSwaps, nearestServer } from '../association/nearest-ap';
import type { Moves } from '../search/moves';
import { COST_TOLERANCE } from '../state/best';
import type { Mesh } from '../state/mesh';
import { NONE, upTo } from '../state/problem';
import type { MeshChange } from './change';
import { HostRule } from './hosts';

const MOST_MOVERS = 600;
const PACKING_ROUNDS = 60;
/** In host points. */
const GAIN_NOISE = 1.5;

/** The paper's association: a host point may use any AP in reach. The seats are the mesh's own. */
export class Planned extends HostRule {
  lostHosts = 0;
  faults = 0;
  penalty = 0;
  private readonly seater: ChainSeater;
  private readonly mixedSizes: boolean;
  /** By site; all zero between calls. */
  private readonly gain: Float64Array;

  constructor(mesh: Mesh, moves: Moves, random: Random, wanted: readonly number[]) {
    super(mesh, moves, random, wanted);
    this.seater = new ChainSeater(mesh);
    this.gain = new Float64Array(mesh.problem.siteCount);
    this.mixedSizes = hasMixedSizes(mesh.problem.hosts);
  }

  get holds(): boolean {
    return this.mesh.waiting.size === 0;
  }

  seatOf(demand: number): number {
    return this.mesh.seat[demand];
  }

  override seatForSpeed(): void {
    associateByMovesAndSwaps(this.mesh);
    this.mesh.work += 40 * this.mesh.seat.length;
  }

  override siteToCover(leaving: number, mostPrice: number): number {
    const { mesh, gain, random } = this;
    const { coveredBy, installCost } = mesh.problem;
    const { start, end } = mesh.servers;
    if (this.faults === 0 || random.below(2) === 0) return NONE;
    const sites: number[] = [];
    const count = (demand: number, mostServers: number): void => {
      if (end[demand] - start[demand] > mostServers) return;
      mesh.work += coveredBy.start[demand + 1] - coveredBy.start[demand];
      for (let i = coveredBy.start[demand]; i < coveredBy.start[demand + 1]; i++) {
        if (gain[coveredBy.to[i]] === 0) sites.push(coveredBy.to[i]);
        gain[coveredBy.to[i]] += this.pointWeight[demand];
      }
    };
    for (let i = 0; i < mesh.waiting.size; i++) count(mesh.waiting.items[i], 0);
    if (leaving !== NONE)
      for (let demand = mesh.firstSeated[leaving]; demand !== NONE; demand = mesh.nextSeated[demand])
        count(demand, 1);
    let [best, most] = [NONE, 0];
    for (const site of sites) {
      const value = gain[site] + GAIN_NOISE * random.fraction();
      gain[site] = 0;
      if (value > most && installCost[site] <= mostPrice + COST_TOLERANCE && this.moves.canOpen(site))
        [best, most] = [site, value];
    }
    mesh.work += 2 * sites.length;
    return best;
  }

  reset(): void {
    const { mesh } = this;
    for (let demand = 0; demand < mesh.seat.length; demand++) {
      if (!this.isWanted[demand] || mesh.load[mesh.seat[demand]] > mesh.problem.hostLimit)
        mesh.setSeat(demand, NONE);
      if (!this.isWanted[demand]) mesh.waiting.delete(demand);
      else if (mesh.seat[demand] === NONE) mesh.waiting.add(demand);
    }
    this.seatWithin(Infinity);
    this.settle(PACKING_ROUNDS);
  }

  /** Counts the points that lose the only AP in reach. */
  foresee(change: MeshChange, limit: number): number {
    if (this.mostLost !== null) return 0;
    const { mesh } = this;
    const { start, end } = mesh.servers;
    let penalty = 0;
    for (let k = 0; k < change.size; k++) {
      if (change.to[k] > change.from[k]) continue;
      let demand = mesh.firstSeated[change.sites[k]];
      for (; demand !== NONE && penalty <= limit; demand = mesh.nextSeated[demand]) {
        mesh.work++;
        if (end[demand] - start[demand] === 1 && !this.isReachedBy(change, demand))
          penalty += this.pointWeight[demand];
      }
    }
    return penalty;
  }

  measure(_change: unknown, limit: number): number {
    return this.seatWithin(limit);
  }

  keep(): void {
    this.settle(1);
  }

  undo(): void {}

  override harden(): void {
    super.harden();
    this.tally();
  }

  override soften(share: number): void {
    super.soften(share);
    this.tally();
  }

  aim(): number {
    const { waiting, servers } = this.mesh;
    if (waiting.size === 0) return NONE;
    let demand = waiting.items[this.random.below(waiting.size)];
    // Room made for any point that competes for the same APs helps.
    while (this.isReached(demand) && this.random.below(3) > 0) {
      const count = servers.end[demand] - servers.start[demand];
      const other = this.moves.demandOf(servers.to[servers.start[demand] + this.random.below(count)]);
      if (other === NONE) break;
      demand = other;
    }
    return this.siteReaching(demand);
  }

  shareOf(demand: number): number {
    const { mesh } = this;
    const { coveredBy, ranges } = mesh.problem;
    const site = mesh.seat[demand] === NONE ? NONE : nearestServer(mesh, demand);
    if (site === NONE) return Infinity;
    let entry = coveredBy.start[demand];
    while (coveredBy.to[entry] !== site) entry++;
    mesh.work += 2 * (entry - coveredBy.start[demand]);
    return coveredBy.distance[entry] / ranges[mesh.level[site]];
  }

  seating(): Int32Array {
    return this.mesh.seat.slice();
  }

  protected needy(): number[] {
    const { mesh, seater } = this;
    const [demand] = this.random.shuffle(mesh.waiting.toArray());
    seater.forget();
    if (seater.seatByChain(demand, Infinity)) return [demand];
    const canOpenFor = (mover: number): boolean => {
      const { start, to } = mesh.problem.coveredBy;
      return to.subarray(start[mover], start[mover + 1]).some((site) => this.moves.canOpen(site));
    };
    return [seater.movers.subarray(0, seater.moverCount).find(canOpenFor) ?? demand];
  }

  private isReached(demand: number): boolean {
    return this.mesh.servers.end[demand] > this.mesh.servers.start[demand];
  }

  private isReachedBy({ sites, to, size }: MeshChange, demand: number): boolean {
    const { coveredBy } = this.mesh.problem;
    const [first, end] = [coveredBy.start[demand], coveredBy.start[demand + 1]];
    for (let k = 0; k < size; k++) {
      let i = first;
      while (i < end && coveredBy.level[i] <= to[k] && coveredBy.to[i] !== sites[k]) i++;
      this.mesh.work += (i - first) >> 1;
      if (i < end && coveredBy.level[i] <= to[k]) return true;
    }
    return false;
  }

  private canSit(demand: number): boolean {
    return this.isReached(demand) && !this.isBarred?.(demand);
  }

  private costOf(demand: number): number {
    return this.mostLost === null && !this.isReached(demand)
      ? this.pointWeight[demand]
      : this.mesh.problem.hosts[demand] / this.meanSize;
  }

  /** Seats whom it can and returns the penalty, giving up once that is over the limit. */
  private seatWithin(limit: number): number {
    const { mesh, seater, isBarred } = this;
    const { waiting } = mesh;
    if (isBarred)
      for (const demand of upTo(mesh.seat.length))
        if (mesh.seat[demand] !== NONE && isBarred(demand)) mesh.setSeat(demand, NONE);
    let penalty = -(this.mostLost ?? 0) / this.meanSize;
    for (let i = 0; i < waiting.size; i++)
      if (!this.canSit(waiting.items[i])) penalty += this.costOf(waiting.items[i]);
    mesh.work += waiting.size;
    if (penalty > limit + 1e-9) return penalty;
    for (let i = waiting.size - 1; i >= 0; i--)
      if (this.canSit(waiting.items[i])) seater.seatDirectly(waiting.items[i]);
    seater.forget();
    for (let i = waiting.size - 1; i >= 0 && penalty <= limit + 1e-9; i--) {
      const demand = waiting.items[i];
      if (this.canSit(demand) && !seater.seatByChain(demand, MOST_MOVERS)) penalty += this.costOf(demand);
    }
    return penalty < 1e-9 ? 0 : penalty;
  }

  private settle(packingRounds: number): void {
    const { mesh } = this;
    if (this.mixedSizes) {
      const unseatable = mesh.waiting.toArray().filter((demand) => !this.canSit(demand));
      for (const demand of unseatable) mesh.waiting.delete(demand);
      repack(mesh, this.seater, this.random, packingRounds);
      for (const demand of unseatable) mesh.waiting.add(demand);
    }
    this.tally();
  }

  private tally(): void {
    const { waiting, problem } = this.mesh;
    this.lostHosts = this.faults = this.penalty = 0;
    for (let i = 0; i < waiting.size; i++) {
      const demand = waiting.items[i];
      this.lostHosts += problem.hosts[demand];
      this.faults += Math.max(0.1, problem.hosts[demand] / this.meanSize);
      this.penalty += this.costOf(demand);
    }
    if (this.mostLost !== null)
      this.faults = this.penalty = this.overAllowance(this.lostHosts, this.mostLost);
  }
}
