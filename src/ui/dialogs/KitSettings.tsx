import type { ReactElement } from 'react';
import { REGULATORY_DATE } from '../../plan/catalogues/channels';
import { changeKit } from '../../plan/edits/kits';
import type { Plan, Wifi } from '../../plan/plan';
import { BAND_MHZ, type Band } from '../../plan/signal';
import { channelsFor, type Kit, kitOf, kitProblem, STANDARD_NAMES, WIDTHS_MHZ } from '../../plan/wifi';
import { counted } from '../../plan/words';
import { CheckField, NumberField, SelectField } from '../kit/fields';
import { KitPicker, useKitEdit } from './KitPicker';

const BACKHAULS = {
  shared: { backhaul: 'shared', oneLinkRadio: undefined, linkBand: undefined },
  one: { backhaul: 'dedicated', oneLinkRadio: true },
  each: { backhaul: 'dedicated', oneLinkRadio: undefined },
} satisfies Record<string, Wifi>;

function channelsText(kit: Kit): string {
  const channels = channelsFor(kit, 'host');
  const radar = channels.filter(({ needsRadarCheck }) => needsRadarCheck).length;
  return `${counted(channels.length, 'channel')} to plan with${radar > 0 ? `, ${radar} shared with radar` : ''}. Wider is faster; narrower lets more APs send at once.`;
}

function KitDetails({ plan }: { plan: Plan }): ReactElement {
  const [attempt, refusal] = useKitEdit(plan);
  const kit = kitOf(plan.settings);
  const set = (change: Wifi): void => attempt((now) => changeKit(now, change));
  return (
    <details>
      <summary>Details of the kit</summary>
      <div className="stack">
        <SelectField
          label="Standard"
          value={kit.standard}
          options={Object.entries(STANDARD_NAMES) as [Kit['standard'], string][]}
          onChange={(standard) => set({ standard })}
        />
        <SelectField
          label="Channel width"
          hint={channelsText(kit)}
          value={String(kit.widthMhz)}
          options={WIDTHS_MHZ.map((width) => [String(width), `${width} MHz`])}
          onChange={(width) => set({ widthMhz: Number(width) })}
        />
        <NumberField
          label="Streams"
          hint="Most phones and laptops have 2."
          value={kit.streams}
          min={1}
          max={8}
          whole
          onChange={(streams) => set({ streams })}
        />
        <SelectField
          label="Links use"
          value={kit.backhaul === 'shared' ? 'shared' : kit.hasOneLinkRadio ? 'one' : 'each'}
          options={[
            ['shared', "the devices' radio"],
            ['one', 'one more radio'],
            ['each', 'a radio each'],
          ]}
          onChange={(kind) => set(BACKHAULS[kind])}
        />
        {kit.backhaul === 'dedicated' && (
          <SelectField
            label="Links are on"
            value={kit.linkBand}
            options={(Object.keys(BAND_MHZ).sort() as Band[]).map((band) => [band, `${band} GHz`])}
            onChange={(band) => set({ linkBand: band === kit.hostBand ? undefined : band })}
          />
        )}
        <CheckField
          label="Avoid radar channels (DFS)"
          hint="An AP that hears radar must leave its channel."
          value={kit.avoidsRadar}
          onChange={(on) => set({ avoidRadar: on || undefined })}
        />
        {refusal}
        <p className="hint">Legal limits are from wireless-regdb of {REGULATORY_DATE}.</p>
      </div>
    </details>
  );
}

export function KitSettings({ plan }: { plan: Plan }): ReactElement {
  const problem = kitProblem(kitOf(plan.settings));
  return (
    <>
      <h3>Kit and country</h3>
      {plan.settings.radio.model === 'multi-wall' ? (
        <>
          <KitPicker plan={plan} />
          {problem && <p className="callout bad">{problem}</p>}
          <KitDetails plan={plan} />
        </>
      ) : (
        <p className="hint">
          This plan only counts walls, so it has no speed. Choose a kind of building to pick a kit.
        </p>
      )}
    </>
  );
}
