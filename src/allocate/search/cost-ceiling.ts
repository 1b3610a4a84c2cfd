import type { MeshChange } from '../rules/change';
import { CountedRule } from '../rules/rule';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

/** In host points left out. */
const PER_RANGE_STEP = 0.25;

/** A goal for ranges, held as a rule: α × installation cost + γ × mean range stays under a ceiling. */
export class CostCeiling extends CountedRule {
  ceiling = Infinity;

  constructor(private readonly mesh: Mesh) {
    super();
  }

  override foresee({ installCost, rangeSum, aps }: MeshChange): number {
    return this.weight * this.excessOf(installCost, rangeSum, aps);
  }

  /** What one step of range on one AP adds to E. */
  rangeStep(aps: number): number {
    const { weights, ranges, topLevel } = this.mesh.problem;
    return (weights.gamma * (ranges[topLevel] - ranges[0])) / (Math.max(1, topLevel) * aps);
  }

  /** The ceiling may be out of reach, and must not come to outweigh the rules themselves. */
  override harden(): void {}

  aim(): number {
    return NONE;
  }

  protected count(): number {
    const { installCost, rangeSum, open } = this.mesh;
    return this.excessOf(installCost, rangeSum, open.size);
  }

  private excessOf(installCost: number, rangeSum: number, aps: number): number {
    const { weights } = this.mesh.problem;
    const excess = weights.alpha * installCost + (weights.gamma * rangeSum) / aps - this.ceiling;
    if (!(excess > 0)) return 0;
    const step = this.rangeStep(aps);
    return step > 0 ? PER_RANGE_STEP * (0.2 + excess / step) : 1e6;
  }
}
