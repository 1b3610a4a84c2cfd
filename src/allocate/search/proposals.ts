import type { Random } from '../../base/random';
import type { MeshChange } from '../rules/change';
import type { HostRule } from '../rules/hosts';
import { COST_TOLERANCE } from '../state/best';
import type { Mesh } from '../state/mesh';
import { hasNewCable } from '../state/mesh';
import { NONE } from '../state/problem';
import type { Moves } from './moves';

/** Random changes around a chosen site that keep the installation cost within a budget. */
export class Proposals {
  budget = Infinity;
  /** With `apCount`, no change may leave an AP fewer. */
  keepsCount = false;
  /** Every AP has the greatest range, and keeps it. */
  atFullRange = false;
  /** How many new cables there may be, and where they may end. */
  mostCables = 0;
  mayCable = (_site: number): boolean => false;

  constructor(
    private readonly mesh: Mesh,
    private readonly hosts: HostRule,
    private readonly moves: Moves,
    private readonly random: Random,
    private readonly change: MeshChange,
  ) {}

  /** Describes a change in `change`. False if none came of it. */
  propose(site: number, mayChangeGateway: boolean): boolean {
    const { mesh, change, random } = this;
    change.clear();
    const proposed =
      this.mostCables > 0 && random.below(25) === 0
        ? this.moveCable(site)
        : mayChangeGateway && random.below(100) === 0 && mesh.problem.candidates.length > 1
          ? this.changeGateway()
          : mesh.open.has(site)
            ? this.changeAp(site)
            : this.open(site);
    return proposed && (!this.keepsCount || change.aps === mesh.open.size);
  }

  /** An AP whose cell borders on the site, or failing that one linked to it. */
  apBeside(site: number): number {
    const { mesh, random } = this;
    const { covers, links } = mesh.problem;
    const covered = covers.start[site + 1] - covers.start[site];
    for (let tries = 0; tries < 4 && covered > 0 && random.below(8) > 0; tries++) {
      const ap = mesh.seat[covers.to[covers.start[site] + random.below(1 + random.below(covered))]];
      if (ap !== NONE && ap !== site) return ap;
    }
    let found = NONE;
    for (let i = links.start[site]; i < links.start[site + 1]; i++) {
      if (!mesh.open.has(links.to[i])) continue;
      found = links.to[i];
      if (random.below(2) === 0) break;
    }
    return found;
  }

  private changeAp(ap: number): boolean {
    const { moves, random, change } = this;
    const draw = this.atFullRange ? 22 + random.below(78) : random.below(100);
    if (draw < 22) {
      if (!this.retune(ap)) return false;
      if (draw < 8) this.retune(this.apBeside(ap));
      return true;
    }
    if (draw < 30) return this.open(moves.siteNear(ap));
    if (draw < 32) return moves.canClose(ap) && change.set(ap, NONE);
    if (!this.relocate(ap)) return false;
    if (draw < 42) this.relocate(this.apBeside(ap));
    else if (draw < 50) this.retune(this.apBeside(ap));
    return this.payFor(ap);
  }

  private retune(ap: number): boolean {
    const { topLevel } = this.mesh.problem;
    if (ap === NONE || topLevel === 0 || this.atFullRange) return false;
    const level = this.mesh.level[ap];
    const isUp = level === 0 || (level < topLevel && this.random.below(2) === 0);
    const steps = this.random.below(4) > 0 ? 1 : 1 + this.random.below(isUp ? topLevel - level : level);
    return this.change.set(ap, isUp ? level + steps : level - steps);
  }

  private relocate(ap: number): boolean {
    const { mesh, moves, random, change } = this;
    const takesCableAlong = ap !== NONE && hasNewCable(mesh, ap) && !mesh.problem.isPinned[ap];
    if (ap === NONE || !(takesCableAlong || moves.canClose(ap)) || change.has(ap)) return false;
    const level =
      this.atFullRange || random.below(4) > 0 ? mesh.level[ap] : random.below(mesh.problem.topLevel + 1);
    const covering = this.hosts.siteToCover(
      ap,
      this.budget - change.installCost + mesh.problem.installCost[ap],
    );
    const site = covering === NONE ? moves.siteNear(ap) : covering;
    if (!change.set(site, level) || !change.set(ap, NONE)) return false;
    if (hasNewCable(mesh, ap) && change.promoted === NONE && this.mayCable(site)) change.promoted = site;
    return true;
  }

  /** Runs a new cable to this AP: a spare one, or one that is taken from another. */
  private moveCable(ap: number): boolean {
    const { mesh, change } = this;
    if (!mesh.open.has(ap) || mesh.gateways.has(ap) || !this.mayCable(ap)) return false;
    const cabled = mesh.gateways.toArray().filter((site) => hasNewCable(mesh, site));
    change.promoted = ap;
    if (cabled.length >= this.mostCables) change.demoted = this.random.pick(cabled);
    return true;
  }

  private someLevel(): number {
    const { topLevel } = this.mesh.problem;
    return this.atFullRange || this.random.below(2) === 0 ? topLevel : this.random.below(topLevel + 1);
  }

  private open(site: number): boolean {
    return (
      site !== NONE &&
      this.moves.canOpen(site) &&
      this.change.set(site, this.someLevel()) &&
      this.payFor(site)
    );
  }

  private changeGateway(): boolean {
    const { mesh, random, change } = this;
    const { gateways, problem } = mesh;
    const site = random.pick(problem.candidates);
    if (gateways.has(site)) return false;
    change.promoted = site;
    if (gateways.size >= problem.maxGateways || random.below(2) === 0)
      change.demoted = gateways.items[random.below(gateways.size)];
    if (mesh.open.has(site)) return true;
    change.set(site, this.someLevel());
    if (change.demoted !== NONE && !problem.isPinned[change.demoted] && random.below(2) === 0)
      change.set(change.demoted, NONE);
    return this.payFor(site);
  }

  /** Closes other APs until the budget holds. */
  private payFor(site: number): boolean {
    const { moves, random, change } = this;
    while (change.installCost > this.budget + COST_TOLERANCE) {
      const ap = random.below(4) > 0 ? this.apBeside(site) : moves.spareAp(site, 3);
      if (ap === NONE || !moves.canClose(ap) || !change.set(ap, NONE)) return false;
    }
    // What cheaper sites have saved may buy another AP.
    const spare = this.budget - change.installCost;
    if (spare < Infinity && spare >= this.mesh.problem.leastPrice - COST_TOLERANCE && !this.keepsCount)
      change.set(this.hosts.siteToCover(NONE, spare), this.mesh.problem.topLevel);
    return true;
  }
}
