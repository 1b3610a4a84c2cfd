import { meanOf } from '../base/averages';
import { boxAround, heightOf, widthOf } from '../geometry/box';
import { distance, type Vec } from '../geometry/vec';

/** Whole shares that add up to `total`, by largest remainder. */
export function apportion(total: number, weights: readonly number[]): number[] {
  const sum = weights.reduce((all, weight) => all + weight, 0);
  const exact = weights.map((weight) => total * (sum > 0 ? weight / sum : 1 / weights.length));
  const shares = exact.map(Math.floor);
  const left = total - shares.reduce((all, share) => all + share, 0);
  const byRemainder = [...exact.keys()].sort((a, b) => exact[b] - shares[b] - (exact[a] - shares[a]));
  for (const i of byRemainder.slice(0, left)) shares[i]++;
  return shares;
}

function middleOf<T extends Vec>(places: readonly T[]): T {
  const mean = (axis: 'x' | 'y'): number => meanOf(places.map((p) => p[axis]));
  const centre = { x: mean('x'), y: mean('y') };
  return places.reduce((best, p) => (distance(p, centre) < distance(best, centre) ? p : best));
}

/** `count` of the places, or all, evenly spread over any shape: it is cut into equal parts, and each gives its middle. */
export function evenlySpread<T extends Vec>(places: readonly T[], count: number): T[] {
  const box = boxAround(places);
  if (!box || count <= 0) return [];
  if (count >= places.length) return [...places];
  if (count === 1) return [middleOf(places)];
  const [along, across] = widthOf(box) >= heightOf(box) ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const sorted = places.toSorted((a, b) => a[along] - b[along] || a[across] - b[across]);
  const first = Math.floor(count / 2);
  const cut = Math.round((sorted.length * first) / count);
  return [...evenlySpread(sorted.slice(0, cut), first), ...evenlySpread(sorted.slice(cut), count - first)];
}
