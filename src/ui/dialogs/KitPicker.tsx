import { type ReactElement, useState } from 'react';
import { currentPlan, type Edit, edit } from '../../editor/document/document';
import { COUNTRIES, countryName } from '../../plan/catalogues/channels';
import { KITS } from '../../plan/catalogues/kits';
import { setCountry, setKit } from '../../plan/edits/kits';
import { kitLabelOf, kitNameOf } from '../../plan/kit-facts';
import type { Plan } from '../../plan/plan';
import { KIT_NAMES } from '../../plan/plan';
import { kitOf, kitProblem } from '../../plan/wifi';
import { SelectField } from '../kit/fields';
import { PriceField, rememberedPrice } from './PriceField';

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
        onChange={(code) => attempt((now) => setCountry(now, code || undefined))}
      />
      {refusal}
    </>
  );
}

/** The kind of kit, its price and the country. `brief` leaves out the words on the kit. */
export function KitPicker({ plan, brief }: { plan: Plan; brief?: boolean }): ReactElement {
  const [attempt, refusal] = useKitEdit(plan);
  const name = kitNameOf(plan);
  const kinds = KIT_NAMES.map((each) => [each, KITS[each].label] as const);
  return (
    <>
      <SelectField
        label="Kit"
        hint={name && !brief ? KITS[name].about : undefined}
        value={name ?? ''}
        options={name ? kinds : [...kinds, ['', kitLabelOf(plan)]]}
        onChange={(kind) => kind && attempt((now) => setKit(now, kind, rememberedPrice(now, kind)))}
      />
      {refusal}
      <PriceField plan={plan} />
      <CountryField plan={plan} />
    </>
  );
}
