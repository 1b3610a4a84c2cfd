import type { Random } from '../../base/random';
import { hasMixedSizes, repack } from '../association/bin-packing';
import type { ChainSeater } from '../association/chain-seater';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { Goal } from './goals';
import type { Moves } from './moves';
import { Penalty } from './penalty';
import { Repairs } from './repairs';

/** In points left out. */
const TEMPERATURE = 0.3;
const STEPS_PER_GROWTH = 16;
const MOST_MOVERS = 600;
/** What a step costs beyond the table entries that it visits. */
export const STEP_WORK = 150;
export const STEPS_PER_SLICE = 32;

/** Looks for a valid layout within a budget and a hop limit, at full range: it keeps the budget and anneals the faults away. */
export class BudgetSearch {
  private readonly penalty: Penalty;
  private readonly repairs: Repairs;
  private readonly mixedSizes: boolean;

  constructor(
    private readonly mesh: Mesh,
    private readonly seater: ChainSeater,
    private readonly moves: Moves,
    private readonly random: Random,
  ) {
    this.penalty = new Penalty(mesh);
    this.repairs = new Repairs(mesh, moves, this.penalty, random);
    this.mixedSizes = hasMixedSizes(mesh.problem.hosts);
  }

  /** Returns whether the mesh now meets the goal. It gives up when `mesh.work` reaches `until`. */
  *run(goal: Goal, until: number): Generator<undefined, boolean> {
    const { mesh, penalty } = this;
    this.repairs.budget = goal.mostCost;
    penalty.reset(goal.mostHops);
    mesh.work += STEP_WORK;
    for (const site of mesh.open.toArray()) mesh.setLevel(site, mesh.problem.topLevel);
    while (this.repairs.isOverBudget()) {
      const spare = this.leastMissedAp();
      if (spare === NONE) return false;
      mesh.setLevel(spare, NONE);
      yield;
    }
    this.seater.seatAll();
    penalty.accept(penalty.measureHops());
    for (let steps = 1; mesh.waiting.size > 0 || penalty.excessHops > 0; steps++) {
      if (mesh.work >= until) return false;
      this.step();
      if (steps % STEPS_PER_GROWTH === 0) penalty.grow();
      if (steps % STEPS_PER_SLICE === 0) yield;
    }
    return true;
  }

  /** Of a few spare-looking APs, the one whose loss does the least harm. */
  private leastMissedAp(): number {
    const { mesh, penalty } = this;
    let best = NONE;
    let least = Infinity;
    for (let tries = 0; tries < (best === NONE ? 100 : 12) && least > 0; tries++) {
      const ap = this.moves.spareAp(NONE, 6);
      if (ap === NONE) continue;
      mesh.beginTrial();
      mesh.setLevel(ap, NONE);
      let harm = penalty.measureHops() + penalty.uncovered();
      if (harm < least) {
        this.seater.seatAll(MOST_MOVERS);
        harm += penalty.crowded();
      }
      mesh.undoTrial();
      if (harm >= least) continue;
      least = harm;
      best = ap;
    }
    return best;
  }

  /** The threshold is drawn first, so that most bad changes are turned down before the costly reseating. */
  private step(): void {
    const { mesh, random, penalty } = this;
    const costBefore = mesh.installCost;
    let left = penalty.total() - TEMPERATURE * Math.log(1 - random.fraction());
    mesh.work += STEP_WORK;
    mesh.beginTrial();
    left -= this.repairs.propose() ? penalty.uncovered() : Infinity;
    // Cheaper sites are favoured even within the budget: what they save may buy another AP.
    left -= (mesh.installCost - costBefore) / mesh.problem.leastPrice;
    const excessHops = left >= 0 ? penalty.measureHops() : 0;
    left -= penalty.hopWeight * excessHops;
    if (left >= 0 && this.seatAllBut(left * penalty.meanSize)) {
      mesh.keepTrial();
      if (this.mixedSizes && penalty.crowded() > 0) repack(mesh, this.seater, random, 1);
      penalty.accept(excessHops);
    } else mesh.undoTrial();
  }

  /** Seats whom it can, and gives up as soon as more covered hosts than this are left. */
  private seatAllBut(mostHosts: number): boolean {
    const { mesh, seater } = this;
    const { waiting } = mesh;
    const { start, end } = mesh.servers;
    for (let i = waiting.size - 1; i >= 0; i--) seater.seatDirectly(waiting.items[i]);
    seater.forget();
    let left = 0;
    for (let i = waiting.size - 1; i >= 0; i--) {
      const demand = waiting.items[i];
      if (end[demand] === start[demand] || seater.seatByChain(demand, MOST_MOVERS)) continue;
      left += mesh.problem.hosts[demand];
      if (left > mostHosts + 1e-9) return false;
    }
    return true;
  }
}
