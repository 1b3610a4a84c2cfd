import type { Allocation } from '../../plan/plan';
import type { Bounds } from '../outcome';
import type { Mesh } from './mesh';
import type { Layout } from './problem';

/** Differences in E below this are rounding. */
export const COST_TOLERANCE = 1e-9;

/** The cheapest complete layout seen so far, and what is proven about all others. */
export class Best {
  layout: Layout | null = null;
  cost = Infinity;
  installCost = Infinity;
  bounds?: Bounds;
  /** With `apCount`, this stands in for the cost. */
  rank?: number[];
  /** The layout as the speed stage left it, with its parents and channels. */
  tuned?: Allocation;

  offer(mesh: Mesh, hops: number): void {
    if (mesh.cost(hops) < this.cost - COST_TOLERANCE) this.settleOn(mesh, hops);
  }

  /** For a layout that is preferred at the same cost. */
  settleOn(mesh: Mesh, hops: number): void {
    this.layout = mesh.snapshot();
    this.cost = mesh.cost(hops);
    this.installCost = mesh.installCost;
  }
}
