import type { Price } from './kit-facts';
import { MAX_FIGURE } from './limits';

const CURRENCY_OF_SIGN: Record<string, string> = { '€': 'EUR', '£': 'GBP', US$: 'USD' };
const GROUPED = /^\d{1,3}(?:([,.])\d{3})(?:\1\d{3})*(?:(?!\1)[,.]\d{1,2})?$/;

/** From such as `79,99`, `1,299` or `€1.299,50`: no price has three decimals. Null if it is none. */
export function parsePrice(text: string): Price | null {
  const sign = /US\$|[€£]/.exec(text)?.[0];
  const digits = text.replace(/US\$|\p{Sc}|[\s'’]/gu, '');
  const separator = GROUPED.exec(digits)?.[1];
  const plain = (separator ? digits.replaceAll(separator, '') : digits).replace(',', '.');
  if (!/^(\d+\.?\d*|\.\d+)$/.test(plain) || Number(plain) > MAX_FIGURE) return null;
  return { amount: Number(Number(plain).toFixed(2)), ...(sign && { currency: CURRENCY_OF_SIGN[sign] }) };
}
