import type { Price } from './kit-facts';
import { MAX_FIGURE } from './limits';
import { parseNumber, type Typed } from './typed-number';

const CURRENCY_OF_SIGN: Record<string, string> = { '€': 'EUR', '£': 'GBP', US$: 'USD' };

/** From such as `79,99`, `1,299` or `€1.299,50`. */
export function parsePrice(text: string): Typed<Price> {
  const sign = /US\$|[€£]/.exec(text)?.[0];
  const amount = parseNumber(
    text.replace(/US\$|\p{Sc}|[.,]-$|\s*(?:each|(?:\/|per )\s*(?:m|ft|metre|meter|foot|run|AP))$/giu, ''),
    {
      min: 0,
      max: MAX_FIGURE,
      isCoarse: true,
      wanted: 'Enter a price, such as 129 or 79.99.',
    },
  );
  if ('problem' in amount) return amount;
  return {
    value: { amount: Number(amount.value.toFixed(2)), ...(sign && { currency: CURRENCY_OF_SIGN[sign] }) },
  };
}
