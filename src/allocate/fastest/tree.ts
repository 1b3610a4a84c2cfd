import { CUT_OFF, type Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import { SiteValues } from './site-values';
/** Each AP's parent. An AP keeps the one it has while it can, and otherwise takes the quickest way to a gateway. */
export class Tree {
  readonly parent: SiteValues;
  /** By site, as of the last `mend`. */
  private readonly depth: Int32Array;
  private readonly airtime: Float64Array;

  /** `airtimeOf` gives the seconds that a link takes for each Mbit. */
  constructor(
    private readonly mesh: Mesh,
    private readonly airtimeOf: (from: number, to: number) => number,
  ) {
    this.parent = new SiteValues(mesh.problem.siteCount);
    this.depth = new Int32Array(mesh.problem.siteCount);
    this.airtime = new Float64Array(mesh.problem.siteCount);
  }

  /** Gives every AP a route of at most `mostHops`, and returns the longest; CUT_OFF if it finds none for some AP. */
  mend(sites: readonly number[], mostHops: number): number {
    const { mesh, depth, parent } = this;
    if (mesh.selfRouting) {
      const hops = mesh.route();
      for (const site of sites) parent.set(site, mesh.selfRouting.parent[site]);
      return hops > mostHops ? CUT_OFF : hops;
    }
    for (const site of sites) depth[site] = CUT_OFF;
    for (const site of mesh.gateways.toArray()) this.attach(site, NONE, mostHops);
    for (;;) {
      const orphans = sites.filter((site) => depth[site] === CUT_OFF);
      if (orphans.length === 0) return sites.reduce((most, site) => Math.max(most, depth[site]), 0);
      if (!this.adoptOne(orphans, mostHops)) return CUT_OFF;
    }
  }

  /** With all that hang from it. */
  private attach(site: number, above: number, mostHops: number): void {
    const { depth, airtime, parent, mesh } = this;
    const { start, end, to } = mesh.neighbours;
    parent.set(site, above);
    depth[site] = above === NONE ? 0 : depth[above] + 1;
    airtime[site] = above === NONE ? 0 : airtime[above] + this.airtimeOf(above, site);
    mesh.work += 4 + end[site] - start[site];
    if (depth[site] >= mostHops) return;
    for (let i = start[site]; i < end[site]; i++)
      if (parent.of(to[i]) === site && depth[to[i]] === CUT_OFF && !mesh.gateways.has(to[i]))
        this.attach(to[i], site, mostHops);
  }

  private adoptOne(orphans: number[], mostHops: number): boolean {
    const { depth, airtime, mesh } = this;
    const { start, end, to } = mesh.neighbours;
    let [orphan, above, least] = [NONE, NONE, Infinity];
    for (const site of orphans) {
      mesh.work += 2 * (end[site] - start[site]);
      for (let i = start[site]; i < end[site]; i++) {
        if (depth[to[i]] >= Math.min(mostHops, CUT_OFF)) continue;
        const sum = airtime[to[i]] + this.airtimeOf(to[i], site);
        if (sum < least) [orphan, above, least] = [site, to[i], sum];
      }
    }
    if (orphan !== NONE) this.attach(orphan, above, mostHops);
    return orphan !== NONE;
  }
}
