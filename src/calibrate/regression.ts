import { medianOf } from '../base/averages';
import type { Job } from '../base/job';
import { clamp } from '../geometry/vec';

/** A constant that may be adjusted: where it starts, how far it is expected to be off, and its limits. */
export interface Unknown {
  start: number;
  doubt: number;
  least: number;
  most: number;
}

export interface Observation {
  weight: number;
  /** Measured less predicted. Writes the prediction's derivative by each unknown into `slopes`. */
  error(values: readonly number[], slopes: Float64Array): number;
}

export interface Estimate {
  values: number[];
  errors: number[];
  /** The scatter of one observation. */
  noise: number;
}

/** Scatter that is assumed until the readings show their own, and how many readings that belief is worth. */
const USUAL_NOISE_DB = 6;
const USUAL_NOISE_WEIGHT = 5;
/** Huber's threshold, in units of the noise. */
const FULL_WEIGHT_WITHIN = 2;
const ENOUGH_FOR_NOISE = 2000;
const MOST_STEPS = 20;
const SETTLED = 0.01;

export const weightOf = (observations: readonly Observation[]): number =>
  observations.reduce((sum, { weight }) => sum + weight, 0);

function noiseOf(errors: readonly number[], count: number): number {
  const sizes = new Float64Array(Math.min(errors.length, ENOUGH_FOR_NOISE));
  for (let i = 0; i < sizes.length; i++)
    sizes[i] = Math.abs(errors[Math.floor((i * errors.length) / sizes.length)]);
  const own = sizes.length > 0 ? 1.4826 * medianOf(sizes) : 0;
  return Math.sqrt(
    (USUAL_NOISE_WEIGHT * USUAL_NOISE_DB ** 2 + count * own ** 2) / (USUAL_NOISE_WEIGHT + count),
  );
}

/** Huber's loss: the negative log-likelihood of the errors. */
export function misfitOf(
  observations: readonly Observation[],
  errors: readonly number[],
  noise: number,
): number {
  return observations.reduce((sum, { weight }, i) => {
    const size = Math.abs(errors[i]) / noise;
    const within = Math.min(size, FULL_WEIGHT_WITHIN);
    return sum + weight * within * (size - within / 2);
  }, 0);
}

/** Minimises ½ xᵀAx − bᵀx within limits, one coordinate at a time. */
function boundedStep(a: Float64Array[], b: number[], limits: [number, number][]): number[] {
  const x = b.map(() => 0);
  for (let sweep = 0, change = 1; sweep < 2000 && change > 1e-7; sweep++) {
    change = 0;
    for (let j = 0; j < x.length; j++) {
      let rest = b[j];
      for (let k = 0; k < x.length; k++) rest -= (k <= j ? a[j][k] : a[k][j]) * x[k];
      const next = clamp(x[j] + rest / a[j][j], ...limits[j]);
      change = Math.max(change, Math.abs(next - x[j]));
      x[j] = next;
    }
  }
  return x;
}

/** The likeliest values of the `free` unknowns, by reweighted Gauss–Newton steps from `from`. */
export function* estimate(
  unknowns: readonly Unknown[],
  free: readonly number[],
  observations: readonly Observation[],
  from: readonly number[],
): Job<Estimate> {
  const values = unknowns.map(({ start }, j) => (free.includes(j) ? from[j] : start));
  const slopes = new Float64Array(unknowns.length);
  const count = weightOf(observations);
  const errors = observations.map((each) => each.error(values, slopes));
  for (let step = 0; step < MOST_STEPS; step++) {
    const noise = noiseOf(errors, count);
    const a = free.map(() => new Float64Array(free.length));
    const b = free.map((j, row) => {
      a[row][row] = unknowns[j].doubt ** -2;
      return a[row][row] * (unknowns[j].start - values[j]);
    });
    for (let i = 0; i < observations.length; i++) {
      const error = observations[i].error(values, slopes);
      const trust = Math.min(1, (FULL_WEIGHT_WITHIN * noise) / Math.abs(error));
      const weight = (observations[i].weight * trust) / (noise * noise);
      errors[i] = error;
      for (let row = 0; row < free.length; row++) {
        const pull = weight * slopes[free[row]];
        b[row] += pull * error;
        for (let column = 0; column <= row; column++) a[row][column] += pull * slopes[free[column]];
      }
    }
    // A step is short, since the walls' term is far from linear.
    const moves = boundedStep(
      a,
      b,
      free.map((j) => {
        const { least, most, doubt } = unknowns[j];
        return [Math.max(least - values[j], -2 * doubt), Math.min(most - values[j], 2 * doubt)];
      }),
    );
    if (free.every((j, row) => Math.abs(moves[row]) < SETTLED * unknowns[j].doubt) && step > 0) break;
    for (const [row, j] of free.entries()) values[j] += moves[row];
    yield 0;
  }
  return { values, errors, noise: noiseOf(errors, count) };
}

/**
 * For each unknown, how many times more the observations say about it than was known, once a shift of all of them
 * is allowed for. Observations that are all alike in some respect say nothing about it.
 */
export function evidenceFor(
  unknowns: readonly Unknown[],
  observations: readonly Observation[],
  noise: number,
): number[] {
  const start = unknowns.map((unknown) => unknown.start);
  const [slopes, sums, squares] = [0, 1, 2].map(() => new Float64Array(unknowns.length));
  for (const observation of observations) {
    observation.error(start, slopes);
    for (let j = 0; j < slopes.length; j++) {
      sums[j] += observation.weight * slopes[j];
      squares[j] += observation.weight * slopes[j] ** 2;
    }
  }
  const count = weightOf(observations);
  return unknowns.map(({ doubt }, j) => (squares[j] - sums[j] ** 2 / count) * (doubt / noise) ** 2);
}
