import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

export const MOST_SITES = 6;

/** A few APs opened, closed or retuned at once, and perhaps another gateway. It is described before it is made. */
export class MeshChange {
  readonly sites = new Int32Array(MOST_SITES);
  readonly from = new Int8Array(MOST_SITES);
  readonly to = new Int8Array(MOST_SITES);
  size = 0;
  /** The site that becomes a gateway, and the one that stops being one. */
  promoted = NONE;
  demoted = NONE;
  /** The mesh's totals once it is made. */
  installCost = 0;
  rangeSum = 0;
  aps = 0;

  constructor(private readonly mesh: Mesh) {}

  clear(): void {
    const { mesh } = this;
    this.size = 0;
    this.promoted = this.demoted = NONE;
    this.installCost = mesh.installCost;
    this.rangeSum = mesh.rangeSum;
    this.aps = mesh.open.size;
  }

  has(site: number): boolean {
    for (let i = 0; i < this.size; i++) if (this.sites[i] === site) return true;
    return false;
  }

  /** False, and nothing is added, if there is no such site, it is in the change already, or it has that level. */
  set(site: number, level: number): boolean {
    if (site === NONE || this.size === MOST_SITES || this.has(site)) return false;
    const { installCost, ranges } = this.mesh.problem;
    const old = this.mesh.level[site];
    if (old === level) return false;
    const opened = (old === NONE ? 1 : 0) - (level === NONE ? 1 : 0);
    this.sites[this.size] = site;
    this.from[this.size] = old;
    this.to[this.size++] = level;
    this.aps += opened;
    this.installCost += opened * installCost[site];
    this.rangeSum += (level === NONE ? 0 : ranges[level]) - (old === NONE ? 0 : ranges[old]);
    return true;
  }
}
