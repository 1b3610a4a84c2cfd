import type { Allocation } from '../plan/plan';

export type FaultKind =
  | 'no-gateway'
  | 'over-limit'
  | 'out-of-reach'
  | 'cut-off'
  | 'too-many-hops'
  | 'too-few-gateways'
  | 'no-capacity'
  | 'not-found';

/** Why no allocation was found. */
export interface Fault {
  kind: FaultKind;
  /** Ids of the points at fault. */
  points: string[];
  message: string;
}

/** With no faults, `allocation` is valid. With faults, it is the best partial layout. */
export interface Outcome {
  allocation: Allocation;
  faults: Fault[];
}
