import type { MeshChange } from './change';

/**
 * One rule of a valid allocation, as the search sees it: what breaking it costs, and how it is mended. The unit of
 * cost is one host point left out. A trial is `foresee`, then the change to the mesh, then `measure`, and ends in
 * `keep` or, at any stage, `undo`.
 */
export interface Rule {
  /** How badly the mesh breaks the rule, as of the last `reset` or `keep`; zero if it holds. */
  readonly faults: number;
  /** The same, with the weights that lasting faults have gained. */
  readonly penalty: number;
  /** Whether it held when last measured, in a trial or out of one. */
  readonly holds: boolean;
  /** Works everything out anew from the mesh. */
  reset(): void;
  /** The penalty that the change would bring, or a floor under it. Most changes are turned down on this alone. */
  foresee(change: MeshChange, limit: number): number;
  /** The penalty now that the change is made. It may stop at anything over `limit`. */
  measure(change: MeshChange, limit: number): number;
  keep(): void;
  undo(): void;
  /** Makes present faults weigh more, until mending them is worth making others. */
  harden(): void;
  /** Moves the weights this share of the way back to 1. */
  soften(share: number): void;
  /** An AP to move or retune, or a free site to use, so as to mend a fault; or NONE. */
  aim(): number;
  /** Mends what it can by adding APs, whatever they cost. */
  build?(): Iterable<undefined>;
  /** Accepts the present faults, so that the rest of a plan that cannot be served still gets a good layout. */
  waive?(): void;
}

const WEIGHT_GROWTH = 0.03;

/** A rule whose faults all share one weight. */
export abstract class CountedRule implements Rule {
  faults = 0;
  protected weight = 1;
  protected measured = 0;

  get penalty(): number {
    return this.weight * this.faults;
  }

  get holds(): boolean {
    return this.measured === 0;
  }

  reset(): void {
    this.measured = this.count(null);
    this.keep();
  }

  foresee(_change: MeshChange): number {
    return 0;
  }

  measure(change: MeshChange): number {
    this.measured = this.count(change);
    return this.weight * this.measured;
  }

  keep(): void {
    this.faults = this.measured;
  }

  undo(): void {}

  harden(): void {
    if (this.faults > 0) this.weight += WEIGHT_GROWTH;
  }

  soften(share: number): void {
    this.weight += (1 - this.weight) * share;
  }

  abstract aim(): number;

  /** The faults of the mesh as it is, after this change or, with null, after any. */
  protected abstract count(change: MeshChange | null): number;
}
