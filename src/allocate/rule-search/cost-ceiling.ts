import type { Change } from '../rules/change';
import { CountedRule } from '../rules/rule';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

/** A goal for ranges, held as a rule: α × installation cost + γ × mean range stays under a ceiling. */
export class CostCeiling extends CountedRule {
  ceiling = Infinity;

  constructor(private readonly mesh: Mesh) {
    super();
  }

  override foresee({ installCost, rangeSum, aps }: Change): number {
    return this.weight * this.excessOf(installCost, rangeSum, aps);
  }

  aim(): number {
    return NONE;
  }

  protected count(): number {
    const { installCost, rangeSum, open } = this.mesh;
    return this.excessOf(installCost, rangeSum, open.size);
  }

  /** In steps of range on one AP. */
  private excessOf(installCost: number, rangeSum: number, aps: number): number {
    const { weights, ranges, topLevel } = this.mesh.problem;
    const excess = weights.alpha * installCost + (weights.gamma * rangeSum) / aps - this.ceiling;
    if (!(excess > 0)) return 0;
    const step = (weights.gamma * (ranges[topLevel] - ranges[0])) / (topLevel * aps);
    return step > 0 ? 0.2 + excess / step : 1e6;
  }
}
