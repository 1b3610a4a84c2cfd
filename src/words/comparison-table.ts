import { boundToShow } from '../allocate/bounds/claims';
import type { Comparison } from '../simulate/compare';
import { COMPARED_NICS } from '../simulate/compare';

/** A header and rows, for every place that shows a comparison. */
export function comparisonTable({ layouts, lowerBound }: Comparison): string[][] {
  const header = [
    'Layout',
    'APs',
    'Hops',
    'E',
    ...COMPARED_NICS.map((nics) => `Mbit/s, ${nics} NIC${nics > 1 ? 's' : ''}`),
  ];
  const rows = layouts.map(({ name, valid, aps, hops, cost, throughputMbps }) => [
    valid ? name : `${name} (not valid)`,
    ...[aps, hops].map(String),
    cost.toFixed(3),
    ...throughputMbps.map((value) => value.toFixed(1)),
  ]);
  const bound = lowerBound && [
    'Lower bound',
    String(lowerBound.aps),
    String(lowerBound.hops),
    boundToShow(lowerBound.cost, 3).toFixed(3),
    ...COMPARED_NICS.map(() => ''),
  ];
  return [header, ...rows, ...(bound ? [bound] : [])];
}
