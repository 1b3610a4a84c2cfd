import type { Random } from '../../base/random';
import { hasMixedSizes } from '../association/bin-packing';
import { LoudestCells } from '../association/loudest-cells';
import { demandsToTurnAway } from '../association/turn-away';
import type { Moves } from '../search/moves';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { MeshChange } from './change';
import { HostRule } from './hosts';

const LOAD_WEIGHT_GROWTH = 0.04;
/** A slight pull towards APs that are full or empty, so that one can be spared. */
const PART_FILLED_WEIGHT = 0.1;
const HARDENINGS_PER_TIE_SHARING = 8;
const MOST_OVERLOADED_TO_SHARE_TIES = 4;

/** Real devices' association: a host point joins the AP that it hears loudest, and the load limit holds for that. */
export class Loudest extends HostRule {
  lostHosts = 0;
  private readonly cells: LoudestCells;
  private readonly mixedSizes: boolean;
  /** By site: what a host over the limit there costs. */
  private readonly loadWeight: Float64Array;
  /** Added to each AP's excess, or one host too many would hardly count where points are large. */
  private readonly leastExcess = 0.6 * (this.meanSize - 1);
  private measuredLoss = 0;
  private hardenings = 0;

  constructor(mesh: Mesh, moves: Moves, random: Random, wanted: readonly number[]) {
    super(mesh, moves, random, wanted);
    this.cells = new LoudestCells(mesh, this.isWanted, this.pointWeight);
    this.mixedSizes = hasMixedSizes(mesh.problem.hosts);
    this.loadWeight = new Float64Array(mesh.problem.siteCount).fill(1);
  }

  get faults(): number {
    return this.mostLost === null
      ? this.mesh.waiting.size + this.cells.overload / this.meanSize
      : this.overAllowance(this.lostHosts, this.mostLost);
  }

  get penalty(): number {
    return this.mostLost === null ? this.weighed() : this.faults;
  }

  get holds(): boolean {
    return this.cells.overload === 0 && this.cells.unreachedWeight < 1e-6;
  }

  seatOf(demand: number): number {
    return this.cells.seat[demand];
  }

  reset(): void {
    this.cells.reset();
    this.lostHosts = this.countLost();
  }

  foresee(change: MeshChange): number {
    const { cells, mostLost } = this;
    cells.try(change);
    return mostLost === null
      ? this.weighed()
      : this.overAllowance(cells.unreachedHosts + cells.overload, mostLost);
  }

  measure(): number {
    if (this.mostLost === null) return this.weighed();
    this.measuredLoss = this.countLost();
    return this.overAllowance(this.measuredLoss, this.mostLost);
  }

  keep(): void {
    this.cells.keep();
    this.cells.reweigh();
    this.lostHosts = this.measuredLoss;
  }

  undo(): void {
    this.cells.undo();
  }

  override harden(): void {
    const { cells } = this;
    const { overloaded } = cells;
    super.harden();
    cells.reweigh();
    for (let i = 0; i < overloaded.size; i++) this.loadWeight[overloaded.items[i]] += LOAD_WEIGHT_GROWTH;
    if (++this.hardenings % HARDENINGS_PER_TIE_SHARING > 0 || overloaded.size > MOST_OVERLOADED_TO_SHARE_TIES)
      return;
    cells.shareTies();
    if (this.mostLost !== null) this.lostHosts = this.countLost();
  }

  override soften(share: number): void {
    const { loadWeight } = this;
    super.soften(share);
    this.cells.reweigh();
    for (let site = 0; site < loadWeight.length; site++) loadWeight[site] += (1 - loadWeight[site]) * share;
  }

  aim(): number {
    const { waiting } = this.mesh;
    const { overloaded } = this.cells;
    if (waiting.size + overloaded.size === 0) return NONE;
    const fault = this.random.below(waiting.size + overloaded.size);
    return fault < waiting.size
      ? this.siteReaching(waiting.items[fault])
      : overloaded.items[fault - waiting.size];
  }

  shareOf(demand: number): number {
    return this.cells.share[demand];
  }

  seating(): Int32Array {
    const seat = this.cells.seat.slice();
    for (const demand of this.leftOut()) seat[demand] = NONE;
    return seat;
  }

  protected needy(): number[] {
    const { mesh, cells } = this;
    const { start, to, distance } = mesh.problem.coveredBy;
    const canBeDrawnAway = (demand: number): boolean => {
      for (let i = start[demand]; i < start[demand + 1] && this.wouldServe(demand, distance[i]); i++)
        if (this.moves.canOpen(to[i])) return mesh.problem.hosts[demand] > 0;
      return false;
    };
    const crowded = cells.overloaded.toArray().flatMap((site) =>
      mesh
        .seatedAt(site)
        .filter(canBeDrawnAway)
        .sort((a, b) => cells.share[b] - cells.share[a])
        .slice(0, 1),
    );
    return [...crowded, ...this.random.shuffle(mesh.waiting.toArray())];
  }

  protected override wouldServe(demand: number, distance: number): boolean {
    const { servers, problem } = this.mesh;
    // A point that had no AP may have got one since the cells were last worked out.
    if (this.cells.seat[demand] === NONE) return servers.end[demand] === servers.start[demand];
    return distance / problem.ranges[problem.topLevel] < this.cells.share[demand] - 1e-6;
  }

  private weighed(): number {
    const { cells, loadWeight } = this;
    const { overloaded, load } = cells;
    const { hostLimit } = this.mesh.problem;
    let over = 0;
    for (let i = 0; i < overloaded.size; i++)
      over += loadWeight[overloaded.items[i]] * (load[overloaded.items[i]] - hostLimit + this.leastExcess);
    this.mesh.work += overloaded.size;
    return (
      (cells.unreachedWeight < 1e-6 ? 0 : cells.unreachedWeight) +
      (over + (this.sparesAps ? (PART_FILLED_WEIGHT * cells.partFilled) / hostLimit : 0)) / this.meanSize
    );
  }

  /** Demands in reach that are not served: those barred, and those with no room, the faintest by preference. */
  private leftOut(): number[] {
    const { mesh, cells, isBarred } = this;
    const { hosts, hostLimit } = mesh.problem;
    return (isBarred ? mesh.open : cells.overloaded).toArray().flatMap((site) => {
      const cell = cells.cellOf(site).sort((a, b) => cells.share[a] - cells.share[b]);
      const barred = isBarred ? cell.filter(isBarred) : [];
      const others = cell.filter((demand) => !barred.includes(demand));
      mesh.work += 30 * cell.length;
      return [...barred, ...demandsToTurnAway(others, hosts, hostLimit)];
    });
  }

  private countLost(): number {
    const { cells } = this;
    const { hosts, hostLimit } = this.mesh.problem;
    const isExact = !this.mixedSizes && !this.isBarred && hostLimit % this.meanSize === 0;
    return isExact || this.mostLost === null
      ? cells.unreachedHosts + cells.overload
      : this.leftOut().reduce((sum, demand) => sum + hosts[demand], cells.unreachedHosts);
  }
}
