import type { Random } from '../../base/random';
import { linkUp } from '../routes/link-up';
import type { Moves } from '../search/moves';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { MeshChange } from './change';
import type { Rule } from './rule';

const POINT_WEIGHT_GROWTH = 0.15;
/** How many free sites are tried for a point before it is given up. */
const MOST_SITES_TRIED = 3;

/** Every host point has an AP with room for it. The two ways of association build on this. */
export abstract class HostRule implements Rule {
  /** With `apCount`: how many hosts may go unserved. Otherwise null, and every wanted point must be served. */
  mostLost: number | null = null;
  /** Whether the search is after fewer APs. */
  sparesAps = true;
  /** With `apCount`: the points that may not be served as things stand, though an AP reaches them. */
  isBarred?: (demand: number) => boolean;
  /** By demand: what leaving it out of reach costs; zero if it is not wanted. */
  protected readonly pointWeight: Float64Array;
  protected readonly isWanted: Uint8Array;
  protected readonly meanSize: number;

  constructor(
    protected readonly mesh: Mesh,
    protected readonly moves: Moves,
    protected readonly random: Random,
    wanted: readonly number[],
  ) {
    const { hosts, demandCount } = mesh.problem;
    const loaded = hosts.filter((count) => count > 0);
    this.meanSize = loaded.reduce((sum, count) => sum + count, 0) / loaded.length || 1;
    this.isWanted = new Uint8Array(demandCount);
    for (const demand of wanted) this.isWanted[demand] = 1;
    this.pointWeight = Float64Array.from(this.isWanted);
  }

  /** Hosts out of reach, barred or without room. */
  abstract readonly lostHosts: number;
  abstract readonly faults: number;
  abstract readonly penalty: number;
  abstract readonly holds: boolean;
  abstract reset(): void;
  abstract foresee(change: MeshChange, limit: number): number;
  abstract measure(change: MeshChange, limit: number): number;
  abstract keep(): void;
  abstract undo(): void;
  abstract aim(): number;
  /** The share of its AP's range at which the demand hears it, or Infinity. It holds during a trial too. */
  abstract shareOf(demand: number): number;
  /** Its AP or NONE, during a trial too. */
  abstract seatOf(demand: number): number;
  /** By demand: a seating within the load limit, with NONE for those that it leaves out. */
  abstract seating(): Int32Array;
  /** Demands that a new AP of their own would help. */
  protected abstract needy(): number[];

  /** Now and then, a free site of at most this price for the points that are out of reach, or would be without `leaving`. */
  siteToCover(_leaving: number, _mostPrice: number): number {
    return NONE;
  }

  /** Where there is a choice, puts hosts on APs that they hear well. */
  seatForSpeed(): void {}

  harden(): void {
    const { waiting, servers } = this.mesh;
    for (let i = 0; i < waiting.size; i++) {
      const demand = waiting.items[i];
      if (servers.end[demand] === servers.start[demand]) this.pointWeight[demand] += POINT_WEIGHT_GROWTH;
    }
  }

  soften(share: number): void {
    const { pointWeight, isWanted } = this;
    for (let demand = 0; demand < pointWeight.length; demand++)
      pointWeight[demand] += (isWanted[demand] - pointWeight[demand]) * share;
    this.mesh.work += pointWeight.length >> 1;
  }

  *build(): Generator<undefined> {
    for (let added = true; added && this.faults > 0; this.reset()) {
      added = false;
      for (const demand of this.needy()) {
        added = this.openNear(demand) || added;
        yield;
      }
    }
  }

  waive(): void {
    this.seating().forEach((site, demand) => {
      if (site !== NONE) return;
      this.isWanted[demand] = this.pointWeight[demand] = 0;
      this.mesh.setSeat(demand, NONE);
      this.mesh.waiting.delete(demand);
    });
    this.reset();
  }

  /** The penalty under `apCount`, where only the number of hosts served matters. */
  protected overAllowance(lostHosts: number, mostLost: number): number {
    return Math.max(0, lostHosts - mostLost) / this.meanSize;
  }

  /** A site that reaches the demand: a free one, or an AP that could be turned up. */
  protected siteReaching(demand: number): number {
    const { start, to } = this.mesh.problem.coveredBy;
    const count = start[demand + 1] - start[demand];
    return count === 0 ? NONE : to[start[demand] + this.random.below(count)];
  }

  /** Whether a new AP this far from the demand, in transformed metres, could take it. */
  protected wouldServe(_demand: number, _distance: number): boolean {
    return true;
  }

  private openNear(demand: number): boolean {
    const { mesh } = this;
    const { start, to, distance } = mesh.problem.coveredBy;
    for (let i = start[demand], tried = 0; i < start[demand + 1] && tried < MOST_SITES_TRIED; i++) {
      if (!this.moves.canOpen(to[i]) || !this.wouldServe(demand, distance[i])) continue;
      if (linkUp(mesh, to[i])) return true;
      tried++;
    }
    return false;
  }
}
