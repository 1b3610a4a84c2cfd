import type { Place } from '../plan/floors';
import type { ModelMbps } from '../plan/mbps';
import type { Band } from '../plan/signal';
import type { Bottleneck } from '../speed/estimate';

/** Why the search left these points out, or has no gateway. */
export type SearchFaultKind =
  | 'no-gateway'
  | 'over-limit'
  | 'out-of-reach'
  | 'cut-off'
  | 'too-many-hops'
  | 'too-few-gateways'
  | 'no-capacity'
  | 'not-found';

/** What is wrong with APs that were placed by hand. */
export type HandFaultKind =
  'no-wired-ap' | 'no-route' | 'unreached' | 'overloaded' | 'over-hops' | 'pin-unused';

/** A rule of the plan that a layout does not meet. `points` are the ids of those at fault. */
export type Fault = { points: string[] } & (
  | { kind: SearchFaultKind | HandFaultKind }
  /** The troubles of a layout that somebody has. `at2400` counts the people who have fallen back to 2.4 GHz. */
  | { kind: 'no-signal' | 'dead-node' }
  | { kind: 'weak-hosts'; at2400: number }
  | { kind: 'weak-nodes'; links: { point: string; dbm: number; band: Band }[] }
  | { kind: 'coverage'; darkSpots: Place[]; spots: number; isByHand: boolean }
  | { kind: 'no-backup'; exposedPoints: number; weakAps: number }
  | { kind: 'ap-count'; aps: number; cause: 'by-hand' | 'pinned' | 'too-few-sockets' | 'too-few-links' }
  | { kind: 'speed'; perHostMbps: ModelMbps; bottleneck: Bottleneck; isByHand: boolean }
);

export type FaultKind = Fault['kind'];
