import { hasOwnWorkPrices } from '../cables';
import { KITS } from '../catalogues/kits';
import { DEFAULT_PRESET, PRESETS } from '../catalogues/presets';
import type { Price } from '../kit-facts';
import { apPriceOf, hasTypicalPrices, kitNameOf, ownPriceOf } from '../kit-facts';
import type { KitName, OwnKit, Plan, Wifi } from '../plan';
import { buildingKindOf } from '../plan';
import type { Band } from '../signal';
import { kitOf, kitProblem, powerLimitOf, WIDTHS_MHZ } from '../wifi';
import { changeSettings, withoutUndefined } from './change';
import { powersOf, retune, setPowers, withLegalChannels } from './radio';

/** Leaves the powers alone. */
export function changeWifi(plan: Plan, change: Partial<Wifi>): Plan {
  const chosen = change.widthMhz !== undefined && { narrowedFromMhz: undefined };
  const wifi = withoutUndefined({ ...plan.settings.wifi, ...chosen, ...change });
  return plan.settings.wifi || Object.keys(wifi).length > 0 ? changeSettings(plan, { wifi }) : plan;
}

/** Powers that the user chose are not raised when the limit rises. */
export const withoutPowerCut = (plan: Plan): Plan => changeWifi(plan, { powerCutDb: undefined });

/** Lowers all powers alike until the highest is legal, or gives back what a lower limit took. */
export function withLegalPowers(plan: Plan): Plan {
  const limit = powerLimitOf(kitOf(plan.settings));
  if (plan.settings.radio.model !== 'multi-wall' || limit === undefined) return plan;
  const before = plan.settings.wifi?.powerCutDb ?? 0;
  const wanted = powersOf(plan).map((dbm) => dbm + before);
  const cut = Math.max(0, Number((Math.max(...wanted) - limit).toFixed(1)));
  if (cut === before) return plan;
  const powers = wanted.map((dbm) => dbm - cut);
  return withLegalChannels(changeWifi(setPowers(plan, powers), { powerCutDb: cut || undefined }));
}

/** Narrows the channels if that makes an impossible kit possible, or gives back what was taken. */
export function withPossibleWidth(plan: Plan, most?: number): Plan {
  const kit = kitOf(plan.settings);
  const wanted = plan.settings.wifi?.narrowedFromMhz ?? kit.widthMhz;
  const widest = most ?? (kit.hostBand === '2.4' ? kit.widthMhz : wanted);
  const widthMhz = WIDTHS_MHZ.findLast(
    (width) => width <= widest && !kitProblem({ ...kit, widthMhz: width }),
  );
  return widthMhz === undefined || widthMhz === kit.widthMhz
    ? plan
    : changeWifi(plan, { widthMhz, narrowedFromMhz: widthMhz < wanted ? wanted : undefined });
}

/** Changes the kit's details. The result may be impossible: see `kitProblem`. */
export const changeKit = (plan: Plan, change: Partial<Wifi>): Plan =>
  withLegalPowers(changeWifi(plan, change));

/** With no price of the user's own, the kit has its typical one. */
export function setKit(plan: Plan, name: KitName, own?: Price): Plan {
  const { streams, widthMhz: was, tuning } = kitOf(plan.settings);
  const { widthMhz: usual, powersDbm } = PRESETS[buildingKindOf(plan) ?? DEFAULT_PRESET];
  const hadSheet = plan.settings.wifi?.dataSheet !== undefined;
  // Left to itself, Wi-Fi 7 takes its widest channel.
  const widthMhz =
    name === 'seven' && tuning === 'automatic' ? 320 : hadSheet || kitNameOf(plan) === 'seven' ? usual : was;
  const powered = hadSheet ? withoutPowerCut(setPowers(plan, powersDbm)) : plan;
  const kind = { dataSheet: undefined, oneLinkRadio: undefined, linkBand: undefined, ...KITS[name].wifi };
  // The user's other prices would else be read in the country's money.
  const keepsCurrency = hasTypicalPrices(plan) && (hasOwnWorkPrices(plan) || ownPriceOf(plan) !== undefined);
  const price: Wifi = own
    ? { price: own.amount, priceSource: 'own', currency: own.currency }
    : {
        price: KITS[name].price,
        priceSource: 'typical',
        currency: keepsCurrency ? apPriceOf(plan)?.currency : undefined,
      };
  const next = changeWifi(powered, {
    ...kind,
    widthMhz,
    narrowedFromMhz: widthMhz === was ? plan.settings.wifi?.narrowedFromMhz : undefined,
    streams: hadSheet ? 2 : streams,
    ...price,
    kitKind: name,
  });
  return withLegalPowers(withPossibleWidth(next));
}

/** The plan's kit, if the user entered it. */
export function ownKitOf({ settings: { wifi } }: Plan): OwnKit | undefined {
  if (!wifi?.dataSheet) return undefined;
  const { tuning, standard, widthMhz, streams, backhaul, oneLinkRadio, linkBand, currency, dataSheet } = wifi;
  return { tuning, standard, widthMhz, streams, backhaul, oneLinkRadio, linkBand, currency, dataSheet };
}

/** A phone answers at about this power or less, so a louder AP would be heard where it cannot hear. */
export const MOST_USEFUL_DBM = 23;
const POWER_STEPS_DB = [9, 6, 3, 0];

/** Its channels are narrowed to what the country allows. The result may still be impossible: see `kitProblem`. */
export function setOwnKit(plan: Plan, kit: OwnKit): Plan {
  const { eirpDbm, packs } = kit.dataSheet;
  const [smallest] = packs.toSorted((a, b) => a.size - b.size);
  const next = changeWifi(plan, {
    tuning: undefined,
    oneLinkRadio: undefined,
    linkBand: undefined,
    currency: undefined,
    ...kit,
    kitKind: 'own',
    price: smallest && Number((smallest.price / smallest.size).toFixed(2)),
    priceSource: 'own',
    powerCutDb: undefined,
  });
  const powers = POWER_STEPS_DB.map((step) => Math.min(eirpDbm, MOST_USEFUL_DBM) - step);
  return withLegalChannels(withLegalPowers(withPossibleWidth(setPowers(next, powers))));
}

export const setTuning = (plan: Plan, tuning: Wifi['tuning']): Plan =>
  changeWifi(plan, { tuning: tuning === 'automatic' ? tuning : undefined });

export const setOwnPrice = (plan: Plan, { amount, currency }: Price): Plan =>
  changeWifi(plan, { price: amount, priceSource: 'own', currency });

/** A typical price goes over to the country's money. The user's own keeps its currency, as do those of their work. */
export function setCountry(plan: Plan, country: string | undefined): Plan {
  const { wifi } = plan.settings;
  const isRepriced = wifi?.priceSource === 'typical' && wifi.country !== country && !hasOwnWorkPrices(plan);
  const moved = changeWifi(plan, { country, ...(isRepriced && { currency: undefined }) });
  const next = withLegalPowers(withPossibleWidth(moved));
  return next !== plan && plan.settings.radio.model === 'multi-wall' ? withLegalChannels(next) : next;
}

/** The band that hosts are served in. At 2.4 GHz there is room for only one wide channel, so it starts narrow. */
export function setBand(plan: Plan, band: Band): Plan {
  const most = band === '2.4' && plan.settings.wifi?.widthMhz ? 20 : undefined;
  return withLegalChannels(withLegalPowers(withPossibleWidth(retune(plan, { band }), most)));
}

/** Feet in the US, unless the plan has its units. */
export const withLocalUnits = (plan: Plan): Plan =>
  plan.units === undefined && kitOf(plan.settings).country === 'US' ? { ...plan, units: 'ft' } : plan;
