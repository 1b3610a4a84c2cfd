import type { Random } from '../../base/random';
import { linkUp } from '../routes/link-up';
import { hopsOverLimit, noteDepths, somewhereOnRoute } from '../routes/too-far';
import { CUT_OFF, type Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { MeshChange } from './change';
import { CountedRule } from './rule';

/** An AP with no route counts as this many hops too far out. */
const CUT_OFF_HOPS = 4;

/** Every AP has a route to a gateway, within a hop limit. */
export class Routes extends CountedRule {
  mostHops: number;
  /** By AP: the length of some route from it. Each AP but a gateway has a neighbour with a lower label. */
  private readonly label: Int32Array;
  private readonly tooFar: number[] = [];
  /** The APs that the change in hand may have left with no such neighbour. */
  private readonly suspects: number[] = [];
  private wasRouted = false;

  constructor(
    private readonly mesh: Mesh,
    private readonly random: Random,
  ) {
    super();
    this.mostHops = mesh.problem.maxHops;
    this.label = new Int32Array(mesh.problem.siteCount);
  }

  /** Called just before the mesh changes, while the links that will go can still be read. */
  noteSuspects(change: MeshChange): void {
    const { suspects, label } = this;
    const { start, end, to } = this.mesh.neighbours;
    suspects.length = 0;
    for (let k = 0; k < change.size; k++) {
      const site = change.sites[k];
      if (change.to[k] > change.from[k]) continue;
      suspects.push(site);
      for (let i = start[site]; i < end[site]; i++) if (label[to[i]] > label[site]) suspects.push(to[i]);
    }
  }

  override keep(): void {
    super.keep();
    if (!this.wasRouted) return;
    this.tooFar.length = 0;
    noteDepths(this.mesh, this.mostHops, this.label, this.tooFar);
  }

  /** Somewhere on the route of an AP that is too far out. */
  aim(): number {
    return somewhereOnRoute(this.mesh, this.label, this.random.pick(this.tooFar), this.random);
  }

  /** An AP that cannot be linked up is taken away, even a pinned one. */
  *build(): Generator<undefined> {
    const { mesh } = this;
    for (const ap of [...this.tooFar]) {
      mesh.route();
      if (mesh.depth[ap] > this.mostHops && !linkUp(mesh, ap)) mesh.setLevel(ap, NONE);
      yield;
    }
    // Kit that sets itself up may pass over the short route that it was given.
    while (mesh.selfRouting && mesh.route() > this.mostHops)
      mesh.setLevel(
        mesh.open.toArray().reduce((a, b) => (mesh.depth[b] > mesh.depth[a] ? b : a)),
        NONE,
      );
  }

  protected count(change: MeshChange | null): number {
    this.wasRouted =
      !change || this.faults > 0 || this.mesh.selfRouting !== undefined || !this.labelsHold(change);
    return this.wasRouted ? hopsOverLimit(this.mesh, this.mostHops, CUT_OFF_HOPS) : 0;
  }

  /** Where routes have the fewest hops, most changes leave them in place, which their neighbourhood alone can show. */
  private labelsHold(change: MeshChange): boolean {
    const { mesh, label } = this;
    if (change.demoted !== NONE) return false;
    for (let k = 0; k < change.size; k++) if (change.from[k] === NONE) label[change.sites[k]] = CUT_OFF;
    for (let k = 0; k < change.size; k++) {
      const site = change.sites[k];
      if (change.from[k] !== NONE) continue;
      label[site] = mesh.gateways.has(site) ? 0 : this.leastLabelBeside(site) + 1;
      if (label[site] > this.mostHops) return false;
    }
    for (const ap of this.suspects)
      if (mesh.open.has(ap) && !mesh.gateways.has(ap) && this.leastLabelBeside(ap) >= label[ap]) return false;
    return true;
  }

  private leastLabelBeside(ap: number): number {
    const { start, end, to } = this.mesh.neighbours;
    let least = CUT_OFF;
    for (let i = start[ap]; i < end[ap]; i++) least = Math.min(least, this.label[to[i]]);
    this.mesh.work += end[ap] - start[ap];
    return least;
  }
}
