import { KITS } from '../plan/catalogues/kits';
import { kitNameOf, priceOf } from '../plan/edits/kits';
import type { Plan } from '../plan/plan';
import { withCommas } from '../plan/words';

const EURO_COUNTRIES = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK'.split(' ');

/** Whether the price of an AP is our guess for its kind of kit, and not the user's own. */
export function isTypicalPrice(plan: Plan): boolean {
  const kit = kitNameOf(plan);
  return kit !== undefined && priceOf(plan) === KITS[kit].price;
}

/** Our guesses hold in dollars, euros and pounds. Elsewhere the user's own price is in money that we cannot name. */
function signOf(plan: Plan): string {
  const country = plan.settings.wifi?.country?.toUpperCase() ?? '';
  if (EURO_COUNTRIES.includes(country)) return '€';
  if (country === 'GB') return '£';
  if (country === 'US') return '$';
  return isTypicalPrice(plan) ? 'US$' : '';
}

export const moneyText = (plan: Plan, amount: number): string =>
  signOf(plan) + withCommas(Math.round(amount));
