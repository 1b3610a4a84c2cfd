import type { Allocation } from '../plan/plan';
import type { Fault } from './fault';

/** No valid allocation goes below any of these. */
export interface Bounds {
  aps: number;
  installCost: number;
  hops: number;
  /** E. */
  cost: number;
}

/** With no faults, `allocation` is valid. With faults, it is the best partial layout. `apCount` has no bounds. */
export interface Outcome {
  allocation: Allocation;
  faults: Fault[];
  bounds?: Bounds;
  /** With `apCount`, what the layout is judged by in place of its cost: see `ranksBefore`. */
  rank?: number[];
}

/** Whether `a` is less in the first place where the two differ. */
export function ranksBefore(a: readonly number[], b: readonly number[]): boolean {
  const first = a.findIndex((value, i) => Math.abs(value - b[i]) > 1e-9);
  return first >= 0 && a[first] < b[first];
}

export function withBounds({ allocation, faults }: Outcome, bounds: Bounds): Outcome {
  const lowerBound = Math.min(allocation.cost, Math.floor(bounds.cost * 1e9 + 1e-3) / 1e9);
  return { allocation: { ...allocation, lowerBound }, faults, bounds };
}

/** Within the accuracy of the exact solver. */
export const isProvenOptimal = (cost: number, bounds?: Bounds): boolean =>
  bounds !== undefined && cost - bounds.cost <= 2e-6;

export const DEFAULT_EXACT_SECONDS = 60;
