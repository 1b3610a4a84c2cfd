import type { PackPurchase } from '../assess/assessment';
import type { Price } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { counted, listed } from '../plan/words';

const SIGNS: Record<string, string> = { EUR: '€', GBP: '£' };

/** A bare $ is the dollar of the country that the plan is in. Other money goes by its code, which any font has. */
function signOf({ settings }: Plan, currency: string | undefined): string {
  if (currency === undefined) return '';
  if (currency === 'USD') return settings.wifi?.country?.toUpperCase() === 'US' ? '$' : 'US$';
  return SIGNS[currency] ?? `${currency}\u00a0`;
}

/** With its pence if it has any, so that a list adds up. */
export function moneyText(plan: Plan, { amount, currency }: Price, withPence = false): string {
  const digits = Number.isInteger(amount) && !withPence ? 0 : 2;
  return (
    signOf(plan, currency) +
    amount.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits })
  );
}

export const packName = (size: number): string => (size === 1 ? 'single AP' : `pack of ${size}`);

/** "2 packs of 3 and 1 single AP". */
export const packsText = (packs: readonly PackPurchase[]): string =>
  listed(
    packs.map(({ size, count }) =>
      counted(count, packName(size), size === 1 ? undefined : `packs of ${size}`),
    ),
  );
