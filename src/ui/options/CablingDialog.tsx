import type { ReactElement } from 'react';
import { edit, useDocument } from '../../editor/document/document';
import { prefer, usePreferences } from '../../editor/view/preferences';
import { cablingOf } from '../../plan/cables';
import { changeSettings } from '../../plan/edits/change';
import { changeCabling } from '../../plan/edits/take-option';
import { apPriceOf, hasTypicalPrices, type Price } from '../../plan/kit-facts';
import type { Cabling } from '../../plan/plan';
import type { Typed } from '../../plan/typed-number';
import { parsePrice } from '../../plan/typed-price';
import { METRES_PER } from '../../plan/units';
import { PriceField } from '../dialogs/PriceField';
import { Dialog } from '../kit/Dialog';
import { CheckField, ParsedField } from '../kit/fields';
import { CablesField } from './CablesField';

function MoneyField(props: {
  label: string;
  hint?: string;
  amount: number;
  onChange: (amount: number) => void;
}): ReactElement {
  const currency = useDocument(({ plan }) => apPriceOf(plan)?.currency);
  const parse = (text: string): Typed<Price> => {
    const price = parsePrice(text || '0');
    return 'value' in price && currency && (price.value.currency ?? currency) !== currency
      ? { problem: `This plan's prices are in ${currency}. The price of one AP sets that.` }
      : price;
  };
  return (
    <ParsedField
      label={props.label}
      hint={props.hint}
      text={String(Number(props.amount.toFixed(2)))}
      parse={parse}
      onChange={({ amount }) => props.onChange(amount)}
    />
  );
}

const set = (change: Partial<Cabling>): void => edit((now) => changeCabling(now, change));

export default function CablingDialog(): ReactElement {
  const plan = useDocument((document) => document.plan);
  const seeksOptions = usePreferences((preferences) => preferences.seeksOptions);
  const { perRun, perMetre, powerline = false, coax = false } = cablingOf(plan);
  const [metres, currency] = [METRES_PER[plan.units ?? 'm'], apPriceOf(plan)?.currency];
  return (
    <Dialog title="Prices and cables" width={460}>
      <div className="stack settings">
        <h3>Prices{currency && `, in ${currency}`}</h3>
        {!plan.settings.wifi?.dataSheet && <PriceField plan={plan} stated={currency} />}
        <MoneyField
          label="Running one cable"
          amount={perRun}
          onChange={(amount) => set({ perRun: amount })}
        />
        <MoneyField
          label={`And for each ${plan.units === 'ft' ? 'foot' : 'metre'} of it`}
          amount={perMetre * metres}
          onChange={(amount) => set({ perMetre: amount / metres })}
        />
        <MoneyField
          label="Labour for each AP"
          hint="To mount it and set it up. With 0 it is left off the list."
          amount={plan.settings.labourPerAp ?? 0}
          onChange={(amount) => edit((now) => changeSettings(now, { labourPerAp: amount || undefined }))}
        />
        <h3>What the options may use</h3>
        <CablesField plan={plan} />
        {hasTypicalPrices(plan) ? (
          <>
            <CheckField
              label="Powerline adapters"
              hint="They use the mains wiring: no drilling, but slow, and slower still in old houses."
              value={powerline}
              onChange={(on) => set({ powerline: on || undefined })}
            />
            <CheckField
              label="Coax adapters (MoCA)"
              hint="Only if most rooms have a TV socket."
              value={coax}
              onChange={(on) => set({ coax: on || undefined })}
            />
          </>
        ) : (
          <p className="hint">
            Other kits and adapters are offered only in dollars, euros and pounds, where we have typical
            prices.
          </p>
        )}
        <CheckField
          label="Look for options after each change"
          value={seeksOptions}
          onChange={(on) => prefer({ seeksOptions: on })}
        />
      </div>
    </Dialog>
  );
}
