import type { ReactElement } from 'react';
import { edit } from '../../editor/document/document';
import { prefer, usePreferences } from '../../editor/view/preferences';
import { typicalCurrencyIn } from '../../plan/catalogues/currencies';
import { KITS } from '../../plan/catalogues/kits';
import { setOwnPrice } from '../../plan/edits/kits';
import type { Price } from '../../plan/kit-facts';
import { apPriceOf, kitNameOf, ownPriceOf } from '../../plan/kit-facts';
import type { KitName, Plan } from '../../plan/plan';
import { parsePrice } from '../../plan/typed-price';
import { ParsedField, SelectField } from '../kit/fields';

/** The price that this user last gave for such kit, if that was not the typical one. */
export function rememberedPrice(plan: Plan, name: KitName): Price | undefined {
  const { kitPrices, kitCurrencies } = usePreferences.getState();
  const currency = kitCurrencies[name] || typicalCurrencyIn(plan.settings.wifi?.country);
  return kitPrices[name] === KITS[name].price ? undefined : { amount: kitPrices[name], currency };
}

function remember(plan: Plan, price: Price): void {
  const name = kitNameOf(plan);
  const { kitPrices, kitCurrencies } = usePreferences.getState();
  if (name)
    prefer({
      kitPrices: { ...kitPrices, [name]: price.amount },
      kitCurrencies: { ...kitCurrencies, [name]: price.currency ?? '' },
    });
}

/** Before the kit is changed, so that its price is there on coming back. */
export function rememberOwnPrice(plan: Plan): void {
  const own = ownPriceOf(plan);
  if (own) remember(plan, own);
}

function changePrice(plan: Plan, price: Price): void {
  remember(plan, price);
  edit((now) => setOwnPrice(now, price));
}

let currencyOptions: [code: string, name: string][] | undefined;

function currenciesWith(own: string | undefined): [code: string, name: string][] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  currencyOptions ??= Intl.supportedValuesOf('currency').map((code) => [code, `${code}: ${names.of(code)}`]);
  return !own || currencyOptions.some(([code]) => code === own)
    ? currencyOptions
    : [[own, own], ...currencyOptions];
}

export function CurrencyField({
  value,
  onChange,
}: {
  value: string | undefined;
  onChange: (currency: string | undefined) => void;
}): ReactElement {
  return (
    <SelectField
      label="Currency"
      value={value ?? ''}
      options={[['', 'Not named'], ...currenciesWith(value)]}
      onChange={(code) => onChange(code || undefined)}
    />
  );
}

/** The price of one AP and, once that is the user's own, its currency. `stated` is one that the page has named beside it. */
export function PriceField({ plan, stated }: { plan: Plan; stated?: string }): ReactElement {
  const own = ownPriceOf(plan);
  const currency = own ? own.currency : (stated ?? typicalCurrencyIn(plan.settings.wifi?.country));
  return (
    <>
      <ParsedField
        label="Price of one AP"
        text={String(apPriceOf(plan)?.amount ?? '')}
        parse={parsePrice}
        onChange={(price) => changePrice(plan, { currency, ...price })}
      />
      {own && (
        <CurrencyField value={currency} onChange={(code) => changePrice(plan, { ...own, currency: code })} />
      )}
    </>
  );
}
