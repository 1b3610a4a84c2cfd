import { Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { edit, useDocument } from '../../editor/document/document';
import { forgetKit, rememberKit, useOwnKits } from '../../editor/view/own-kits';
import { showDialog } from '../../editor/view/view';
import { KITS } from '../../plan/catalogues/kits';
import { MOST_USEFUL_DBM, setOwnKit } from '../../plan/edits/kits';
import { powersOf } from '../../plan/edits/radio';
import { apPriceOf } from '../../plan/kit-facts';
import { MAX_FIGURE, MAX_HOSTS, MAX_PACK } from '../../plan/limits';
import { mostDevicesOf } from '../../plan/people';
import type { DataSheet, OwnKit, Pack, Plan } from '../../plan/plan';
import { parsePrice } from '../../plan/typed-price';
import type { Kit } from '../../plan/wifi';
import { kitOf, kitProblem, STANDARD_NAMES, WIDTHS_MHZ } from '../../plan/wifi';
import { packName } from '../../words/price-words';
import { Dialog } from '../kit/Dialog';
import { NumberField, ParsedField, SelectField, TextField } from '../kit/fields';
import { TuningField } from './KitPicker';
import { CurrencyField } from './PriceField';

type Radios = Pick<OwnKit, 'backhaul' | 'oneLinkRadio' | 'linkBand'>;

const RADIOS: [label: string, radios: Radios][] = [
  ['2.4 + 5 GHz', { backhaul: 'shared', oneLinkRadio: undefined, linkBand: undefined }],
  ['2.4 + 5 + 5 GHz', { backhaul: 'dedicated', oneLinkRadio: true, linkBand: undefined }],
  ['2.4 + 5 + 6 GHz', { backhaul: 'dedicated', oneLinkRadio: true, linkBand: '6' }],
  ['one for each link', { backhaul: 'dedicated', oneLinkRadio: undefined, linkBand: undefined }],
];

const radiosLabelOf = (kit: Radios): string =>
  RADIOS[kit.backhaul === 'shared' ? 0 : kit.linkBand === '6' ? 2 : kit.oneLinkRadio ? 1 : 3][0];

/** A new form starts from the kit in use. */
function likeKitOf(plan: Plan): OwnKit {
  const { standard, widthMhz, streams, backhaul, hasOneLinkRadio } = kitOf(plan.settings);
  const { tuning, linkBand, currency } = plan.settings.wifi ?? {};
  const packs = [{ size: 1, price: apPriceOf(plan)?.amount ?? KITS.triBand.price }];
  const eirpDbm = Math.round(Math.max(...powersOf(plan)));
  return {
    tuning,
    standard,
    widthMhz,
    streams,
    backhaul,
    oneLinkRadio: (backhaul === 'dedicated' && hasOneLinkRadio) || undefined,
    linkBand,
    currency,
    dataSheet: { name: '', eirpDbm, mostDevices: mostDevicesOf(plan), packs },
  };
}

const MOST_PACKS = 6;

function PackFields({
  packs,
  onChange,
}: {
  packs: Pack[];
  onChange: (packs: Pack[], currency?: string) => void;
}): ReactElement {
  const nextSize = Math.min(MAX_PACK, Math.max(0, ...packs.map(({ size }) => size)) + 1);
  const eachPrice = packs.length > 0 ? packs[0].price / packs[0].size : 0;
  return (
    <>
      {packs.map((pack, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is known by its place alone
        <div key={i} className="row pack">
          <NumberField
            label="APs"
            value={pack.size}
            min={1}
            max={MAX_PACK}
            whole
            onChange={(size) => onChange(packs.with(i, { ...pack, size }))}
          />
          <ParsedField
            label="Price"
            text={String(pack.price)}
            parse={parsePrice}
            onChange={({ amount, currency }) => onChange(packs.with(i, { ...pack, price: amount }), currency)}
          />
          <button
            type="button"
            className="button quiet icon"
            aria-label={`Remove the ${packName(pack.size)}`}
            disabled={packs.length === 1}
            onClick={() => onChange(packs.toSpliced(i, 1))}
          >
            <Trash2 size={15} aria-hidden />
          </button>
        </div>
      ))}
      {packs.length < MOST_PACKS && (
        <button
          type="button"
          className="button"
          onClick={() =>
            onChange([
              ...packs,
              { size: nextSize, price: Math.min(MAX_FIGURE, Math.round(nextSize * eachPrice)) },
            ])
          }
        >
          <Plus size={15} aria-hidden /> Add a pack
        </button>
      )}
    </>
  );
}

/** The country may narrow the channels, but a width that the standard lacks is a slip in the form. */
function problemWith(plan: Plan, kit: OwnKit): string | null {
  const { widthMhz, ...radios } = kit;
  const anywhere = kitOf({
    ...plan.settings,
    radio: { ...plan.settings.radio, band: '5' },
    wifi: { ...radios, widthMhz, country: 'US' },
  });
  return kitProblem(anywhere) ?? kitProblem(kitOf(setOwnKit(plan, kit).settings));
}

export default function OwnKitDialog(): ReactElement {
  const plan = useDocument((document) => document.plan);
  const { editing, returnsTo, kits } = useOwnKits();
  const [kit, setDraft] = useState(() => editing ?? likeKitOf(plan));
  const [isNameMissed, setNameMissed] = useState(false);
  const { dataSheet } = kit;
  const set = (change: Partial<OwnKit>): void => setDraft((now) => ({ ...now, ...change }));
  const setSheet = (change: Partial<DataSheet>): void =>
    setDraft((now) => ({ ...now, dataSheet: { ...now.dataSheet, ...change } }));
  const close = (): void => showDialog(returnsTo);
  const problem =
    isNameMissed && !dataSheet.name ? 'Give the kit a name, to find it by.' : problemWith(plan, kit);
  const fields = useRef<HTMLDivElement>(null);
  const use = (): void => {
    // A field keeps an entry that it refused, and the kit has the value from before.
    const refused = fields.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (refused) {
      refused.focus();
      return;
    }
    setNameMissed(true);
    if (!dataSheet.name || problem) return;
    if (editing) forgetKit(editing.dataSheet.name);
    rememberKit(kit);
    edit((now) => setOwnKit(now, kit));
    close();
  };
  const isRemembered = kits.some((each) => each.dataSheet.name === editing?.dataSheet.name);
  const isNameTaken =
    dataSheet.name !== editing?.dataSheet.name && kits.some((each) => each.dataSheet.name === dataSheet.name);
  return (
    <Dialog title="Your own kit" width={720} onClose={close}>
      <div ref={fields} className="columns">
        <div className="stack settings">
          <h3>From its data sheet</h3>
          <TextField
            label="Name"
            hint={isNameTaken ? 'This replaces the kit of that name.' : undefined}
            value={dataSheet.name}
            onChange={(name) => setSheet({ name })}
          />
          <SelectField
            label="Standard"
            value={kit.standard ?? 'ax'}
            options={Object.entries(STANDARD_NAMES) as [Kit['standard'], string][]}
            onChange={(standard) => set({ standard })}
          />
          <SelectField
            label="Radios"
            value={radiosLabelOf(kit)}
            options={RADIOS.map(([label]) => [label, label])}
            onChange={(chosen) => set(RADIOS.find(([label]) => label === chosen)?.[1] ?? {})}
          />
          <SelectField
            label="Channel width"
            value={String(kit.widthMhz)}
            options={WIDTHS_MHZ.map((width) => [String(width), `${width} MHz`])}
            onChange={(width) => set({ widthMhz: Number(width) })}
          />
          <NumberField
            label="Streams"
            hint="2×2 is 2. Most phones and laptops use no more."
            value={kit.streams ?? 2}
            min={1}
            max={8}
            whole
            onChange={(streams) => set({ streams })}
          />
          <NumberField
            label="Power (dBm EIRP)"
            hint={`At 5 GHz, with the antenna's gain. Over ${MOST_USEFUL_DBM}, or the legal limit, adds nothing.`}
            value={dataSheet.eirpDbm}
            min={0}
            max={60}
            onChange={(eirpDbm) => setSheet({ eirpDbm })}
          />
          <NumberField
            label="Devices on one AP"
            value={dataSheet.mostDevices}
            min={1}
            max={MAX_HOSTS}
            whole
            onChange={(mostDevices) => setSheet({ mostDevices })}
          />
          <TuningField tuning={kit.tuning} onChange={(tuning) => set({ tuning })} />
        </div>
        <div className="stack settings">
          <h3>How it is sold</h3>
          <PackFields
            packs={dataSheet.packs}
            onChange={(packs, currency) => {
              setSheet({ packs });
              if (currency) set({ currency });
            }}
          />
          <CurrencyField value={kit.currency} onChange={(currency) => set({ currency })} />
          <p className="hint">
            The shopping list takes the cheapest packs. The kit is remembered in this browser, for all your
            plans.
          </p>
        </div>
      </div>
      {problem && (
        <p className="callout bad" role="alert">
          {problem}
        </p>
      )}
      <div className="row">
        {editing && isRemembered && (
          <button
            type="button"
            className="button quiet"
            title="Plans that use it keep it."
            onClick={() => forgetKit(editing.dataSheet.name)}
          >
            Forget this kit
          </button>
        )}
        <span className="grow" />
        <button type="button" className="button" onClick={close}>
          Cancel
        </button>
        <button type="button" className="button primary" onClick={use}>
          Use this kit
        </button>
      </div>
    </Dialog>
  );
}
