import type { Job } from '../../base/job';

const MOST_ITERATIONS = 400;
const MOST_WORK = 40e6;

/**
 * A lower bound on the cost of choosing at least `leastCount` sites so that every set holds one.
 * Each set is given a price, which its sites earn; at any prices, their sum plus the best profit-seeking choice
 * of sites is a bound (Lagrangian relaxation). Subgradient steps towards `knownCost` raise it.
 */
export function* coveringBound(
  sets: number[][],
  costs: Float64Array,
  leastCount: number,
  knownCost: number,
): Job<number> {
  const members = Int32Array.from(sets.flat());
  const start = new Int32Array(sets.length + 1);
  sets.forEach((sites, i) => {
    start[i + 1] = start[i] + sites.length;
  });
  const price = new Float64Array(sets.length);
  const direction = new Float64Array(sets.length);
  const reduced = new Float64Array(costs.length);
  const chosen = new Uint8Array(costs.length);

  const evaluate = (): number => {
    let value = 0;
    reduced.set(costs);
    for (let set = 0; set < price.length; set++) {
      value += price[set];
      if (price[set] > 0) for (let i = start[set]; i < start[set + 1]; i++) reduced[members[i]] -= price[set];
    }
    const sorted = reduced.slice().sort();
    let count = 0;
    for (; count < sorted.length && (count < leastCount || sorted[count] < 0); count++)
      value += sorted[count];
    const last = sorted[count - 1];
    let ties = count - sorted.indexOf(last);
    for (let site = 0; site < costs.length; site++)
      chosen[site] = reduced[site] < last || (reduced[site] === last && ties-- > 0) ? 1 : 0;
    return value;
  };

  /** Returns the squared length of the new direction. Keeping part of the old one damps zigzags. */
  const turn = (): number => {
    let square = 0;
    for (let set = 0; set < price.length; set++) {
      let missing = 1;
      for (let i = start[set]; i < start[set + 1]; i++) missing -= chosen[members[i]];
      direction[set] = 0.7 * direction[set] + 0.3 * missing;
      if (price[set] > 0 || direction[set] > 0) square += direction[set] * direction[set];
    }
    return square;
  };

  const iterations = Math.min(MOST_ITERATIONS, Math.ceil(MOST_WORK / (members.length + 20 * costs.length)));
  let best = 0;
  let pace = 0.5;
  for (let i = 0, stalled = 0; i < iterations && best < knownCost - 1e-6; i++) {
    const value = evaluate();
    stalled = value > best ? 0 : stalled + 1;
    best = Math.max(best, value);
    if (stalled % 12 === 11) pace *= 0.6;
    const square = turn();
    if (square < 1e-12) break;
    const step = (pace * (knownCost - value)) / square;
    for (let set = 0; set < price.length; set++) price[set] = Math.max(0, price[set] + step * direction[set]);
    yield i / iterations;
  }
  // Shaved, so that rounding in the sums cannot lift it over the true value.
  return best * (1 - 1e-10);
}
