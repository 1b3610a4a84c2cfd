import type { MeshChange } from '../rules/change';
import type { Rule } from '../rules/rule';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

/** E as a slope for the annealer, in host points left out. It is so gentle that no gain pays for a fault. */
export class CostSlope implements Rule {
  readonly faults = 0;
  readonly holds = true;
  penalty = 0;
  /** Zero while it is not in use. */
  perUnit = 0;
  private measured = 0;

  constructor(private readonly mesh: Mesh) {}

  reset(): void {
    this.measure();
    this.keep();
  }

  foresee({ installCost, rangeSum, aps }: MeshChange): number {
    const { alpha, gamma } = this.mesh.problem.weights;
    return this.perUnit && this.perUnit * (alpha * installCost + (gamma * rangeSum) / aps);
  }

  measure(): number {
    const { mesh } = this;
    this.measured = this.perUnit && this.perUnit * mesh.cost(0);
    return this.measured;
  }

  keep(): void {
    this.penalty = this.measured;
  }

  undo(): void {}

  harden(): void {}

  soften(): void {}

  aim(): number {
    return NONE;
  }
}
