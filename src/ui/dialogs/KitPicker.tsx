import { type ReactElement, useState } from 'react';
import { currentPlan, type Edit, edit } from '../../editor/document/document';
import { enterKit, rememberKit, useOwnKits } from '../../editor/view/own-kits';
import { COUNTRIES, countryName } from '../../plan/catalogues/channels';
import { KITS } from '../../plan/catalogues/kits';
import { ownKitOf, setCountry, setKit, setOwnKit, setTuning, withLocalUnits } from '../../plan/edits/kits';
import { kitLabelOf, kitNameOf } from '../../plan/kit-facts';
import type { Plan, Wifi } from '../../plan/plan';
import { KIT_NAMES } from '../../plan/plan';
import { kitOf, kitProblem } from '../../plan/wifi';
import { CheckField, SelectField } from '../kit/fields';
import { PriceField, rememberedPrice, rememberOwnPrice } from './PriceField';

const problemOf = ({ settings }: Plan): string | null => kitProblem(kitOf(settings));

/** Makes an edit unless it would make a possible kit impossible; the element then says what to change first. */
export function useKitEdit(plan: Plan): [attempt: (change: Edit) => void, refusal: ReactElement | null] {
  const [refused, setRefused] = useState<{ plan: Plan; problem: string }>();
  const attempt = (change: Edit): void => {
    const now = currentPlan();
    const problem = problemOf(now) ? null : problemOf(change(now));
    setRefused(problem ? { plan: now, problem } : undefined);
    if (!problem) edit(change);
  };
  const refusal =
    refused?.plan.settings === plan.settings ? (
      <p className="problem" role="alert">
        Not changed. {refused.problem}
      </p>
    ) : null;
  return [attempt, refusal];
}

let countryOptions: [code: string, name: string][] | undefined;

export function CountryField({ plan }: { plan: Plan }): ReactElement {
  const [attempt, refusal] = useKitEdit(plan);
  const { country = '' } = kitOf(plan.settings);
  countryOptions ??= COUNTRIES.map((code): [string, string] => [code, countryName(code)]).sort((a, b) =>
    a[1].localeCompare(b[1]),
  );
  const unknown = country && !COUNTRIES.includes(country) ? [[country, `Unknown: ${country}`] as const] : [];
  return (
    <>
      <SelectField
        label="Country"
        hint={country ? undefined : 'Only channels and powers that are allowed nearly everywhere are used.'}
        value={country}
        options={[['', 'Not set'], ...unknown, ...countryOptions]}
        onChange={(code) => attempt((now) => withLocalUnits(setCountry(now, code || undefined)))}
      />
      {refusal}
    </>
  );
}

const OWN = 'own:';

/** The kit, its price and the country. `brief` leaves out the words on the kit. */
export function KitPicker({ plan, brief }: { plan: Plan; brief?: boolean }): ReactElement {
  const [attempt, refusal] = useKitEdit(plan);
  const remembered = useOwnKits(({ kits }) => kits);
  const [name, own] = [kitNameOf(plan), ownKitOf(plan)];
  const others = remembered.filter(({ dataSheet }) => dataSheet.name !== own?.dataSheet.name);
  const choose = (choice: string): void => {
    const kind = KIT_NAMES.find((each) => each === choice);
    const kit = others.find(({ dataSheet }) => OWN + dataSheet.name === choice);
    rememberOwnPrice(plan);
    // One that came with the plan would otherwise be gone from the list.
    if (own && others.length === remembered.length) rememberKit(own);
    if (kind) attempt((now) => setKit(now, kind, rememberedPrice(now, kind)));
    else if (kit) attempt((now) => setOwnKit(now, kit));
    else if (choice === 'new') enterKit(undefined);
  };
  return (
    <>
      <SelectField
        label="Kit"
        hint={name && !brief ? KITS[name].about : undefined}
        value={name ?? ''}
        options={[
          ...KIT_NAMES.map((each) => [each, KITS[each].label] as const),
          ...(name ? [] : [['', kitLabelOf(plan)] as const]),
          ...others.map(({ dataSheet }) => [OWN + dataSheet.name, dataSheet.name] as const),
          ['new', 'Enter your own…'],
        ]}
        onChange={choose}
      />
      {refusal}
      {own ? (
        <button type="button" className="button" onClick={() => enterKit(own)}>
          Data sheet and prices…
        </button>
      ) : (
        <PriceField plan={plan} />
      )}
      <TuningField
        tuning={plan.settings.wifi?.tuning}
        brief={brief}
        onChange={(tuning) => attempt((now) => setTuning(now, tuning))}
      />
      <CountryField plan={plan} />
    </>
  );
}

export function TuningField(props: {
  tuning: Wifi['tuning'];
  brief?: boolean;
  onChange: (tuning: Wifi['tuning']) => void;
}): ReactElement {
  const isAutomatic = props.tuning === 'automatic';
  const hint = isAutomatic
    ? 'As home mesh kits do: full power, and one channel for all.'
    : 'Managed APs: you give each its own channel and power.';
  return (
    <CheckField
      label="The kit sets itself up"
      hint={props.brief ? undefined : hint}
      value={isAutomatic}
      onChange={(on) => props.onChange(on ? 'automatic' : undefined)}
    />
  );
}
