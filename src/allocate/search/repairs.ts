import type { Random } from '../../base/random';
import { somewhereOnRoute } from '../routes/too-far';
import { COST_TOLERANCE } from '../state/best';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { Moves } from './moves';
import type { Penalty } from './penalty';

const GATEWAY_SHARE = 0.02;
/** The share of changes aimed at a fault; the rest move an AP anywhere, to free one up. */
const AIMED_SHARE = 0.5;

/** Random changes to a mesh that keep its installation cost within a budget. */
export class Repairs {
  budget = Infinity;
  private readonly gain: Float64Array;
  private readonly touched: Int32Array;
  private lastClosed = NONE;

  constructor(
    private readonly mesh: Mesh,
    private readonly moves: Moves,
    private readonly penalty: Penalty,
    private readonly random: Random,
  ) {
    this.gain = new Float64Array(mesh.problem.siteCount);
    this.touched = new Int32Array(mesh.problem.siteCount);
  }

  isOverBudget(): boolean {
    return this.mesh.installCost > this.budget + COST_TOLERANCE;
  }

  /** Makes one change to a mesh that has a fault. False means that the trial must be undone. */
  propose(): boolean {
    const { mesh, moves, random } = this;
    const { tooFar } = this.penalty;
    const draw = random.fraction();
    if (draw < GATEWAY_SHARE && mesh.problem.candidates.length > 1) {
      const [added, replaced] = moves.changeGateway();
      if (this.isOverBudget() && replaced !== NONE && moves.canClose(replaced) && random.below(2) === 0)
        this.close(replaced);
      return added !== NONE && this.payFor(added);
    }
    if (draw > AIMED_SHARE) return this.relocate(moves.anyAp());
    const fault = random.below(mesh.waiting.size + tooFar.length);
    if (fault < mesh.waiting.size)
      return this.openAndPay(moves.siteFor(this.sharingRoomWith(mesh.waiting.items[fault])));
    const ap = somewhereOnRoute(
      this.mesh,
      this.penalty.depth,
      tooFar[fault - mesh.waiting.size],
      this.random,
    );
    return random.below(4) > 0 ? this.relocate(ap) : this.openAndPay(moves.siteNear(ap));
  }

  /** A random walk over points that compete for the same APs: room made for any of them helps. */
  private sharingRoomWith(waiting: number): number {
    const { random } = this;
    const { start, end, to } = this.mesh.servers;
    let demand = waiting;
    while (end[demand] > start[demand] && random.below(3) > 0) {
      const other = this.moves.demandOf(to[start[demand] + random.below(end[demand] - start[demand])]);
      if (other === NONE) break;
      demand = other;
    }
    return demand;
  }

  private relocate(ap: number): boolean {
    if (!this.moves.canClose(ap)) return false;
    const near = this.moves.siteNear(ap);
    this.close(ap);
    const covering = this.random.below(2) === 0 ? this.bestForUncovered() : NONE;
    return this.openAndPay(covering === NONE ? near : covering);
  }

  /** The affordable site that covers the most weight of uncovered points, with some noise. */
  private bestForUncovered(): number {
    const { mesh, gain, touched } = this;
    const { start, to } = mesh.problem.coveredBy;
    const change = this.budget - mesh.installCost + COST_TOLERANCE;
    let count = 0;
    for (let k = 0; k < mesh.waiting.size; k++) {
      const demand = mesh.waiting.items[k];
      if (mesh.servers.end[demand] > start[demand]) continue;
      const weight = this.penalty.pointWeight[demand];
      mesh.work += start[demand + 1] - start[demand];
      for (let i = start[demand]; i < start[demand + 1]; i++) {
        if (gain[to[i]] === 0) touched[count++] = to[i];
        gain[to[i]] += weight;
      }
    }
    let best = NONE;
    let most = 0;
    for (let i = 0; i < count; i++) {
      const site = touched[i];
      const value = gain[site] + 1.5 * this.random.fraction();
      gain[site] = 0;
      if (
        value <= most ||
        site === this.lastClosed ||
        mesh.problem.installCost[site] > change ||
        !this.moves.canOpen(site)
      )
        continue;
      most = value;
      best = site;
    }
    mesh.work += 2 * count;
    return best;
  }

  private openAndPay(site: number): boolean {
    if (site === NONE) return false;
    this.mesh.setLevel(site, this.mesh.problem.topLevel);
    return this.payFor(site);
  }

  /** Closes other APs until the budget holds again, and sometimes spends the change. */
  private payFor(site: number): boolean {
    const { mesh, moves, random } = this;
    while (this.isOverBudget()) {
      const ap = random.below(3) > 0 ? moves.apNear(site) : moves.spareAp(site, 4);
      if (ap === NONE) return false;
      this.close(ap);
    }
    if (this.budget - mesh.installCost < mesh.problem.leastPrice - COST_TOLERANCE || random.below(2) === 0)
      return true;
    const extra = this.bestForUncovered();
    if (extra !== NONE) mesh.setLevel(extra, mesh.problem.topLevel);
    return true;
  }

  private close(ap: number): void {
    this.mesh.setLevel(ap, NONE);
    this.lastClosed = ap;
  }
}
