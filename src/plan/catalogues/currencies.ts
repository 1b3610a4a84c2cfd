const EURO_COUNTRIES = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK'.split(' ');

/** The country's money, if it is one in which our typical prices hold: dollars, euros or pounds. */
export function typicalCurrencyIn(country = ''): string | undefined {
  const code = country.toUpperCase();
  if (EURO_COUNTRIES.includes(code)) return 'EUR';
  return code === 'GB' ? 'GBP' : code === 'US' ? 'USD' : undefined;
}

/** That of typical prices everywhere else. */
export const FALLBACK_CURRENCY = 'USD';
