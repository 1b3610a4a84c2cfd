/** What the exact solver has shown of a layout. `placement`: only shorter ranges could lower its `cost`. */
export type Proof =
  | { kind: 'optimal' | 'infeasible' }
  | { kind: 'placement' | 'bound'; cost: number; bound: number }
  | { kind: 'nothing'; cause: 'time' | 'rules' | 'ap-count' }
  | { kind: 'nothing'; cause: 'size'; pairs: number; mostPairs: number };

export const OPTIMAL: Proof = { kind: 'optimal' };
export const INFEASIBLE: Proof = { kind: 'infeasible' };
