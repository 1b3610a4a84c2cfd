import { KITS } from '../catalogues/kits';
import type { Price } from '../kit-facts';
import type { KitName, Plan, Wifi } from '../plan';
import type { Band } from '../signal';
import { kitOf, kitProblem, powerLimitOf, WIDTHS_MHZ } from '../wifi';
import { changeSettings, withoutUndefined } from './change';
import { powersOf, retune, setPowers, withLegalChannels } from './radio';

/** Leaves the powers alone. */
export function changeWifi(plan: Plan, change: Partial<Wifi>): Plan {
  const wifi = withoutUndefined({ ...plan.settings.wifi, ...change });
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

/** Narrows the channels if that makes an impossible kit possible. */
export function withPossibleWidth(plan: Plan): Plan {
  const kit = kitOf(plan.settings);
  const widthMhz = WIDTHS_MHZ.findLast(
    (width) => width <= kit.widthMhz && !kitProblem({ ...kit, widthMhz: width }),
  );
  return widthMhz === undefined || widthMhz === kit.widthMhz ? plan : changeWifi(plan, { widthMhz });
}

/** Changes the kit's details. The result may be impossible: see `kitProblem`. */
export const changeKit = (plan: Plan, change: Partial<Wifi>): Plan =>
  withLegalPowers(changeWifi(plan, change));

/** With no price of the user's own, the kit has its typical one. */
export function setKit(plan: Plan, name: KitName, own?: Price): Plan {
  const { widthMhz, streams } = kitOf(plan.settings);
  const kind = { oneLinkRadio: undefined, linkBand: undefined, ...KITS[name].wifi };
  const price: Wifi = own
    ? { price: own.amount, priceSource: 'own', currency: own.currency }
    : { price: KITS[name].price, priceSource: 'typical', currency: undefined };
  const next = changeWifi(plan, { ...kind, widthMhz, streams, ...price, kitKind: name });
  return withLegalPowers(withPossibleWidth(next));
}

export const setOwnPrice = (plan: Plan, { amount, currency }: Price): Plan =>
  changeWifi(plan, { price: amount, priceSource: 'own', currency });

/** A typical price goes over to the country's money. The user's own keeps its currency. */
export function setCountry(plan: Plan, country: string | undefined): Plan {
  const { wifi } = plan.settings;
  const isRepriced = wifi?.priceSource === 'typical' && wifi.country !== country;
  const moved = changeWifi(plan, { country, ...(isRepriced && { currency: undefined }) });
  const next = withLegalPowers(withPossibleWidth(moved));
  return next !== plan && plan.settings.radio.model === 'multi-wall' ? withLegalChannels(next) : next;
}

/** The band that hosts are served in. At 2.4 GHz there is room for only one wide channel, so it starts narrow. */
export function setBand(plan: Plan, band: Band): Plan {
  const tuned = retune(plan, { band });
  const next = band === '2.4' && plan.settings.wifi?.widthMhz ? changeWifi(tuned, { widthMhz: 20 }) : tuned;
  return withLegalChannels(withLegalPowers(withPossibleWidth(next)));
}
