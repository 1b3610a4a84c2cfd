/** Figures for statements about bounds. Each is rounded to the side on which the statement stays true. */

/** In steps of the last digit shown: less than this is the arithmetic's own error. */
const NOISE = 1e-6;
/** E is shown to this many decimals. */
const E_DIGITS = 3;

const roundedUp = (value: number, digits: number): number =>
  Math.ceil(value * 10 ** digits - NOISE) / 10 ** digits + 0;

export const boundToShow = (bound: number, digits: number): number =>
  Math.floor(bound * 10 ** digits + NOISE) / 10 ** digits;

/** No improvement can be more than this, whether it is taken exactly or from the figures on show. */
export function gapToShow(cost: number, bound: number): number {
  const shown = (value: number): number => Number(value.toFixed(E_DIGITS));
  return roundedUp(Math.max(cost - bound, shown(cost) - shown(bound)), E_DIGITS);
}

/** How far `cost` can be above the best, in per cent of the best. */
export const percentToShow = (cost: number, bound: number): number => roundedUp(100 * (cost / bound - 1), 1);
