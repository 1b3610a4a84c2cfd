import { toMm } from '../geometry/vec';
import { DEFAULT_EXPONENT } from '../plan/catalogues/materials';
import type { Place } from '../plan/floors';
import { storeyOf } from '../plan/floors';
import type { Plan } from '../plan/plan';
import { requiredDbmOf, shareOfRangeAt } from '../plan/signal';
import { type Tracer, tracerOf } from '../radio/tracer';

/** Weaker than this, a signal is lost in the noise of the narrowest channel. */
const FAINTEST_DBM = -97;
/** Up to this many points, every pair has a slot of its own. */
const MOST_POINTS_IN_TABLE = 2500;

/** The signal between any two points of a plan, each pair traced once. Points are indices into `plan.points`. */
export class Signals {
  private readonly tracer: Tracer;
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  private readonly storeys: Uint8Array;
  private readonly dbPerDecade: number;
  private readonly furthest: number;
  /** By sender: the loss to each point beyond that of the first metre, or NaN until it is traced. */
  private readonly rows: (Float32Array | undefined)[];
  private readonly pairs = new Map<number, number>();

  constructor(readonly plan: Plan) {
    const { radio, ranges } = plan.settings;
    this.tracer = tracerOf(plan);
    this.rows = plan.points.map(() => undefined);
    this.xs = Float64Array.from(plan.points, ({ x }) => toMm(x));
    this.ys = Float64Array.from(plan.points, ({ y }) => toMm(y));
    this.storeys = Uint8Array.from(plan.points, (point) => storeyOf(plan, point));
    this.dbPerDecade = 10 * (radio.exponent ?? DEFAULT_EXPONENT);
    this.furthest =
      Math.max(...ranges) * shareOfRangeAt(radio, Math.min(FAINTEST_DBM, requiredDbmOf(radio) - 1));
  }

  /** The signal one metre from an AP of this range. */
  strengthOf(range: number): number {
    return requiredDbmOf(this.plan.settings.radio) + this.dbPerDecade * Math.log10(range);
  }

  /** Decibels lost after the first metre; Infinity where nothing arrives. */
  loss(from: number, to: number): number {
    const count = this.xs.length;
    if (count > MOST_POINTS_IN_TABLE) {
      const loss = this.pairs.get(from * count + to) ?? this.trace(from, to);
      if (loss < Infinity) this.pairs.set(from * count + to, loss);
      return loss;
    }
    let row = this.rows[from];
    if (!row) {
      row = new Float32Array(count).fill(Number.NaN);
      this.rows[from] = row;
    }
    if (Number.isNaN(row[to])) row[to] = this.trace(from, to);
    return row[to];
  }

  /** The same, to any place. */
  lossAt(from: number, at: Place): number {
    return this.lossTo(from, toMm(at.x), toMm(at.y), storeyOf(this.plan, at));
  }

  private trace(from: number, to: number): number {
    return this.lossTo(from, this.xs[to], this.ys[to], this.storeys[to]);
  }

  private lossTo(from: number, xMm: number, yMm: number, storey: number): number {
    const { xs, ys, storeys } = this;
    const metres = this.tracer.distanceFromMm(
      xs[from],
      ys[from],
      xMm,
      yMm,
      this.furthest,
      storeys[from],
      storey,
    );
    return Math.fround(this.dbPerDecade * Math.log10(Math.max(1, metres)));
  }
}
