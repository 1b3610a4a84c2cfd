import { exactDistances } from '../../radio/reach';
import { type MeshChange, MOST_SITES } from '../rules/change';
import { IndexSet } from '../state/index-set';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

/** Shares of range that differ by less are a tie; it is half of what the validator allows. */
const TIE = 5e-10;
const UNKNOWN = -2;
/** Rows are in order only to this share of the greatest range. */
const ORDER_SLACK = 1e-3;

/**
 * Which AP each host point hears loudest, and the loads that follow. A change is tried here before the mesh hears
 * of it, so that turning it down costs one pass over what it touches. The mesh's seats follow on `keep`.
 */
export class LoudestCells {
  readonly seat: Int32Array;
  /** By demand: its transformed distance from its AP over that AP's range, or Infinity. */
  readonly share: Float64Array;
  readonly load: Int32Array;
  /** The hosts over the limit, in all, and the APs that have them. */
  overload = 0;
  readonly overloaded: IndexSet;
  /** The sum of load × room over the APs with room: least when each is either full or empty. */
  partFilled = 0;
  /** Of the wanted demands that no AP reaches: their hosts, and the sum of their weights. */
  unreachedHosts = 0;
  unreachedWeight = 0;
  private readonly level: Int8Array;
  private readonly perMetre: Float64Array;
  private readonly toDemand: Float64Array;
  private readonly toSite: Float64Array;
  /** By demand: the AP that it hears second loudest in the kept state, or UNKNOWN until that is asked for. */
  private readonly runnerUp: Int32Array;
  private readonly runnerUpShare: Float64Array;
  /** The moves of the trial in hand. */
  private readonly movedDemands: Int32Array;
  private readonly oldSeats: Int32Array;
  private readonly oldShares: Float64Array;
  private moved = 0;
  private foundShare = Infinity;
  private tried: MeshChange | null = null;

  constructor(
    private readonly mesh: Mesh,
    private readonly isWanted: Uint8Array,
    private readonly weight: Float64Array,
  ) {
    const { problem } = mesh;
    this.seat = new Int32Array(problem.demandCount);
    this.share = new Float64Array(problem.demandCount);
    this.load = new Int32Array(problem.siteCount);
    this.level = new Int8Array(problem.siteCount);
    this.overloaded = new IndexSet(problem.siteCount);
    this.runnerUp = new Int32Array(problem.demandCount);
    this.runnerUpShare = new Float64Array(problem.demandCount);
    const mostMoves = (MOST_SITES + 1) * problem.demandCount;
    this.movedDemands = new Int32Array(mostMoves);
    this.oldSeats = new Int32Array(mostMoves);
    this.oldShares = new Float64Array(mostMoves);
    this.perMetre = Float64Array.from(problem.ranges, (range) => 1 / range);
    [this.toDemand, this.toSite] = exactDistances(problem);
  }

  /** Seats everyone anew. In a tie, a point stays where the mesh has it. */
  reset(): void {
    const { mesh, seat, share, isWanted } = this;
    const { hosts, demandCount } = mesh.problem;
    this.level.set(mesh.level);
    this.load.fill(0);
    this.runnerUp.fill(UNKNOWN);
    for (const site of this.overloaded.toArray()) this.overloaded.delete(site);
    this.overload = this.unreachedHosts = this.partFilled = 0;
    for (let demand = 0; demand < demandCount; demand++) {
      seat[demand] = NONE;
      // No AP is louder than zero, so a point that is not wanted is never taken.
      share[demand] = isWanted[demand] ? Infinity : 0;
      if (!isWanted[demand]) {
        if (mesh.seat[demand] !== NONE) mesh.setSeat(demand, NONE);
        mesh.waiting.delete(demand);
        continue;
      }
      this.unreachedHosts += hosts[demand];
      this.move(demand, this.findLoudest(demand, this.level, NONE), this.foundShare);
      const held = mesh.seat[demand];
      if (held !== NONE && held !== seat[demand] && this.tiedWith(demand).includes(held))
        this.move(demand, held, share[demand]);
      if (seat[demand] === NONE) mesh.waiting.add(demand);
    }
    this.keep();
    this.shareTies();
    this.reweigh();
  }

  try(change: MeshChange): void {
    const { mesh, share, toDemand } = this;
    const { start, to, level } = mesh.problem.covers;
    this.tried = change;
    for (let k = 0; k < change.size; k++) this.level[change.sites[k]] = change.to[k];
    for (let k = 0; k < change.size; k++) {
      const site = change.sites[k];
      if (change.to[k] > change.from[k]) continue;
      for (let demand = mesh.firstSeated[site]; demand !== NONE; demand = mesh.nextSeated[demand])
        this.reseat(demand);
    }
    for (let k = 0; k < change.size; k++) {
      const site = change.sites[k];
      const top = change.to[k];
      if (top === NONE) continue;
      const perMetre = this.perMetre[top];
      let i = start[site];
      for (const end = start[site + 1]; i < end && level[i] <= top; i++) {
        const heard = toDemand[i] * perMetre;
        if (heard < share[to[i]] - TIE) this.move(to[i], site, heard);
      }
      mesh.work += (i - start[site]) >> 1;
    }
  }

  keep(): void {
    const { mesh, seat, movedDemands, runnerUp, tried } = this;
    for (let i = 0; i < this.moved; i++) {
      const demand = movedDemands[i];
      if (mesh.seat[demand] !== seat[demand]) mesh.setSeat(demand, seat[demand]);
      runnerUp[demand] = UNKNOWN;
    }
    const { start, to, level } = mesh.problem.covers;
    for (let k = 0; tried && k < tried.size; k++) {
      const site = tried.sites[k];
      const top = Math.max(tried.from[k], tried.to[k]);
      for (let i = start[site]; i < start[site + 1] && level[i] <= top; i++) runnerUp[to[i]] = UNKNOWN;
    }
    this.moved = 0;
    this.tried = null;
  }

  undo(): void {
    const { tried } = this;
    while (this.moved > 0) {
      const i = --this.moved;
      this.place(this.movedDemands[i], this.oldSeats[i], this.oldShares[i]);
    }
    for (let k = 0; tried && k < tried.size; k++) this.level[tried.sites[k]] = tried.from[k];
    this.tried = null;
  }

  /** After the weights have changed. */
  reweigh(): void {
    const { waiting } = this.mesh;
    this.unreachedWeight = 0;
    for (let i = 0; i < waiting.size; i++) this.unreachedWeight += this.weight[waiting.items[i]];
  }

  /** Relieves overloaded APs of points that hear another just as loudly. */
  shareTies(): void {
    for (const site of this.overloaded.toArray())
      while (this.overloaded.has(site) && this.handOn(site, 1, new Set([site]))) this.keep();
  }

  /** The demands of an AP, during a trial too. */
  cellOf(site: number): number[] {
    const { start, to } = this.mesh.problem.covers;
    const cell: number[] = [];
    for (let i = start[site]; i < start[site + 1]; i++) if (this.seat[to[i]] === site) cell.push(to[i]);
    this.mesh.work += start[site + 1] - start[site];
    return cell;
  }

  /** Moves a tied point of at least this size off the AP, making room for it further on if need be. */
  private handOn(site: number, leastSize: number, seen: Set<number>): boolean {
    const { mesh } = this;
    const { hosts, hostLimit } = mesh.problem;
    for (let demand = mesh.firstSeated[site]; demand !== NONE; demand = mesh.nextSeated[demand]) {
      if (hosts[demand] < leastSize) continue;
      for (const other of this.tiedWith(demand)) {
        if (seen.has(other)) continue;
        seen.add(other);
        const excess = this.load[other] + hosts[demand] - hostLimit;
        if (excess > 0 && !this.handOn(other, excess, seen)) continue;
        this.move(demand, other, this.share[demand]);
        return true;
      }
    }
    return false;
  }

  private tiedWith(demand: number): number[] {
    const { start, to, level } = this.mesh.problem.coveredBy;
    const share = this.share[demand];
    const furthest = (share + ORDER_SLACK) / this.perMetre[this.perMetre.length - 1];
    const tied: number[] = [];
    let i = start[demand];
    for (; i < start[demand + 1] && this.toSite[i] <= furthest; i++) {
      const own = this.level[to[i]];
      if (
        own >= level[i] &&
        to[i] !== this.seat[demand] &&
        this.toSite[i] * this.perMetre[own] < share + TIE / 2
      )
        tied.push(to[i]);
    }
    this.mesh.work += i - start[demand] + 4;
    return tied;
  }

  /** Off an AP that is being closed or turned down, to the best of the others. */
  private reseat(demand: number): void {
    const { runnerUp, runnerUpShare, mesh } = this;
    if (runnerUp[demand] === UNKNOWN) {
      runnerUp[demand] = this.findLoudest(demand, mesh.level, this.seat[demand]);
      runnerUpShare[demand] = this.foundShare;
    }
    const site = runnerUp[demand];
    if (site === NONE || this.level[site] >= mesh.level[site]) this.move(demand, site, runnerUpShare[demand]);
    else this.move(demand, this.findLoudest(demand, this.level, NONE), this.foundShare);
  }

  /** Leaves the share in `foundShare`. */
  private findLoudest(demand: number, levels: Int8Array, except: number): number {
    const { toSite, perMetre } = this;
    const { start, to, level } = this.mesh.problem.coveredBy;
    const topRange = 1 / perMetre[perMetre.length - 1];
    let loudest = NONE;
    let share = Infinity;
    let furthest = Infinity;
    let i = start[demand];
    for (const end = start[demand + 1]; i < end && toSite[i] <= furthest; i++) {
      const power = levels[to[i]];
      if (power < level[i] || to[i] === except || toSite[i] * perMetre[power] >= share) continue;
      loudest = to[i];
      share = toSite[i] * perMetre[power];
      furthest = (share + ORDER_SLACK) * topRange;
    }
    this.mesh.work += i - start[demand];
    this.foundShare = share;
    return loudest;
  }

  private move(demand: number, site: number, share: number): void {
    const i = this.moved++;
    this.movedDemands[i] = demand;
    this.oldSeats[i] = this.seat[demand];
    this.oldShares[i] = this.share[demand];
    this.mesh.work += 5;
    this.place(demand, site, share);
  }

  private place(demand: number, site: number, share: number): void {
    const old = this.seat[demand];
    this.share[demand] = share;
    if (old === site) return;
    this.seat[demand] = site;
    this.count(demand, old, -1);
    this.count(demand, site, 1);
  }

  private count(demand: number, site: number, sign: 1 | -1): void {
    const { hosts, hostLimit } = this.mesh.problem;
    if (site === NONE) {
      this.unreachedHosts += sign * hosts[demand];
      this.unreachedWeight += sign * this.weight[demand];
      return;
    }
    const before = this.load[site] - hostLimit;
    const after = before + sign * hosts[demand];
    this.load[site] = after + hostLimit;
    if (before < 0) this.partFilled += before * (before + hostLimit);
    if (after < 0) this.partFilled -= after * (after + hostLimit);
    if (before <= 0 && after <= 0) return;
    this.overload += Math.max(0, after) - Math.max(0, before);
    if (after <= 0) this.overloaded.delete(site);
    else if (before <= 0) this.overloaded.add(site);
  }
}
