/** Something left undone, which a partial layout may do. */
const INCOMPLETE = [
  'not-a-candidate',
  'unserved',
  'pin-unused',
  'no-gateway',
  'one-ap-in-reach',
  'only-route',
  'one-link',
  'coverage',
  'speed',
  'ap-count',
] as const;

/** Never allowed. */
type Broken =
  | 'no-route'
  | 'too-many-hops'
  | 'link-out-of-reach'
  | 'two-aps'
  | 'no-power'
  | 'unknown-range'
  | 'overloaded'
  | 'served-twice'
  | 'out-of-reach'
  | 'too-many-gateways'
  | 'wrong-cost'
  | 'bound-above-cost'
  | 'hears-louder';

/** What the validator finds wrong with an allocation. */
export interface Violation {
  kind: (typeof INCOMPLETE)[number] | Broken;
  point?: string;
  /** The other point that it is about. */
  other?: string;
  /** The figure that breaks the rule. */
  found?: number;
}

export const isBroken = ({ kind }: Violation): boolean => !INCOMPLETE.some((each) => each === kind);
