import type { Highs } from 'highs';

export type Term = [variable: number, factor: number];

export interface MilpResult {
  /** `stopped` is the time limit, or anything else short of a proof. */
  status: 'optimal' | 'infeasible' | 'stopped';
  values: Float64Array | null;
  /** No solution is cheaper. */
  bound: number;
}

/** A minimising mixed-integer program, built row by row and solved by HiGHS. */
export class Milp {
  private readonly cost: number[] = [];
  private readonly upper: number[] = [];
  private readonly integral: number[] = [];
  private readonly start: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly rowStarts = [0];
  private readonly indices: number[] = [];
  private readonly factors: number[] = [];

  /** A variable from 0 to `upper`. `start` is its value in a known solution. */
  variable(cost: number, upper: number, integral: boolean, start = 0): number {
    this.cost.push(cost);
    this.upper.push(upper);
    this.integral.push(integral ? 1 : 0);
    return this.start.push(start) - 1;
  }

  row(lower: number, terms: Term[], upper: number): void {
    const merged = new Map<number, number>();
    for (const [variable, factor] of terms) merged.set(variable, (merged.get(variable) ?? 0) + factor);
    for (const [variable, factor] of merged) {
      if (factor === 0) continue;
      this.indices.push(variable);
      this.factors.push(factor);
    }
    this.rowStarts.push(this.indices.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  solve(
    highs: Highs,
    seconds: number,
    options: { useStart?: boolean; onImproved?: (cost: number) => void },
  ): MilpResult {
    const { modelStatus, callbackType } = highs.constants;
    const size = { numCols: this.cost.length, numRows: this.rowLower.length };
    const model = highs.createModel({
      ...size,
      colCost: this.cost,
      colLower: this.cost.map(() => 0),
      colUpper: this.upper,
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      integrality: Int32Array.from(this.integral),
      matrix: { ...size, format: 'csr', starts: this.rowStarts, indices: this.indices, values: this.factors },
    });
    try {
      let values: Float64Array | null = null;
      model.options.set({
        output_flag: false,
        time_limit: Math.max(0.01, seconds),
        mip_rel_gap: 0,
        mip_abs_gap: 1e-7,
      });
      if (options.useStart) model.setSolution({ colValue: this.start });
      model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => {
          values = data.mip_solution ?? values;
          options.onImproved?.(data.objective_function_value ?? Infinity);
        },
      });
      const status = model.getModelStatus();
      if (status === modelStatus.infeasible) return { status: 'infeasible', values: null, bound: Infinity };
      if (status === modelStatus.optimal)
        return { status: 'optimal', values: model.getSolution().colValue, bound: model.getObjectiveValue() };
      const bound = status === modelStatus.timeLimit ? Number(model.info.get('mip_dual_bound')) : 0;
      return { status: 'stopped', values, bound: Number.isFinite(bound) ? bound : 0 };
    } finally {
      model.dispose();
    }
  }
}

export const sumOf = (variables: number[], factor = 1): Term[] =>
  variables.map((variable) => [variable, factor]);
