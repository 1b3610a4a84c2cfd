import type { Random } from '../../base/random';
import { CUT_OFF, type Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

const NEAR_SITES = 48;

/** Random choices of sites for the search to open and close. Each returns NONE if it finds nothing. */
export class Moves {
  constructor(
    private readonly mesh: Mesh,
    private readonly random: Random,
    private readonly mostHops: Int32Array,
  ) {}

  anyAp(): number {
    return this.mesh.open.items[this.random.below(this.mesh.open.size)];
  }

  canClose(site: number): boolean {
    const { mesh } = this;
    return (
      mesh.level[site] !== NONE &&
      !mesh.problem.isPinned[site] &&
      !(mesh.gateways.has(site) && mesh.gateways.size === 1)
    );
  }

  canOpen(site: number): boolean {
    return this.mesh.level[site] === NONE && this.mostHops[site] !== CUT_OFF;
  }

  /** A free site that reaches the demand. */
  siteFor(demand: number): number {
    const { start, to } = this.mesh.problem.coveredBy;
    for (let tries = 0; tries < 4; tries++) {
      const site = to[start[demand] + this.random.below(start[demand + 1] - start[demand])];
      if (this.canOpen(site)) return site;
    }
    return NONE;
  }

  /** A free site that could do the AP's job: one close by, or one that reaches a point it serves. */
  siteNear(ap: number): number {
    const { mesh, random } = this;
    const { start, to } = mesh.problem.links;
    const count = start[ap + 1] - start[ap];
    if (count === 0 || random.below(3) === 0) {
      const demand = this.demandOf(ap);
      if (demand !== NONE) return this.siteFor(demand);
    }
    for (let tries = 0; tries < 4 && count > 0; tries++) {
      const site = to[start[ap] + random.below(1 + random.below(Math.min(count, NEAR_SITES)))];
      if (this.canOpen(site)) return site;
    }
    return NONE;
  }

  /** The AP that would be missed least for its price, of a few drawn. */
  spareAp(except: number, draws: number): number {
    const { mesh } = this;
    const { start, end } = mesh.servers;
    let best = NONE;
    let least = Infinity;
    for (let draw = 0; draw < draws; draw++) {
      const ap = this.anyAp();
      if (ap === except || !this.canClose(ap)) continue;
      let missed = 1 + mesh.load[ap] / mesh.problem.hostLimit;
      for (let demand = mesh.firstSeated[ap]; demand !== NONE; demand = mesh.nextSeated[demand]) {
        if (end[demand] - start[demand] === 1) missed++;
        mesh.work++;
      }
      missed /= mesh.problem.installCost[ap] + 1e-6;
      if (missed >= least) continue;
      least = missed;
      best = ap;
    }
    return best;
  }

  demandOf(ap: number): number {
    const { mesh } = this;
    let chosen = NONE;
    let steps = this.random.below(Math.min(mesh.problem.hostLimit, 32));
    for (let demand = mesh.firstSeated[ap]; demand !== NONE && steps-- >= 0; demand = mesh.nextSeated[demand])
      chosen = demand;
    return chosen;
  }
}
