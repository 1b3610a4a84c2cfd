import type { KitName } from '../catalogues/kits';
import { KIT_NAMES, KITS } from '../catalogues/kits';
import type { Plan, Wifi } from '../plan';
import type { Band } from '../signal';
import { type Kit, kitOf, kitProblem, powerLimitOf, STANDARD_NAMES, WIDTHS_MHZ } from '../wifi';
import { changeSettings, withoutUndefined } from './change';
import { powersOf, retune, setPowers, withLegalChannels } from './radio';

/** The kind of kit that the plan has, whatever its width and streams; undefined if it is none of ours. */
export function kitNameOf({ settings }: Plan): KitName | undefined {
  const kindOf = ({ standard, backhaul, hasOneLinkRadio, linkBand }: Kit): string =>
    String([standard, backhaul, hasOneLinkRadio, linkBand]);
  const own = kindOf(kitOf(settings));
  return KIT_NAMES.find((name) => kindOf(kitOf({ ...settings, wifi: KITS[name].wifi })) === own);
}

export function kitLabelOf(plan: Plan): string {
  const name = kitNameOf(plan);
  return name ? KITS[name].label : `Your own ${STANDARD_NAMES[kitOf(plan.settings).standard]}`;
}

/** Of one AP: the plan's own price, or else that of its kind of kit. */
export function priceOf(plan: Plan): number | undefined {
  const name = kitNameOf(plan);
  return plan.settings.wifi?.price ?? (name && KITS[name].price);
}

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

export function setKit(plan: Plan, name: KitName, price: number = KITS[name].price): Plan {
  const { widthMhz, streams } = kitOf(plan.settings);
  const kind = { oneLinkRadio: undefined, linkBand: undefined, ...KITS[name].wifi };
  return withLegalPowers(withPossibleWidth(changeWifi(plan, { ...kind, widthMhz, streams, price })));
}

export function setCountry(plan: Plan, country: string | undefined): Plan {
  const next = withLegalPowers(withPossibleWidth(changeWifi(plan, { country })));
  return next !== plan && plan.settings.radio.model === 'multi-wall' ? withLegalChannels(next) : next;
}

/** The band that hosts are served in. At 2.4 GHz there is room for only one wide channel, so it starts narrow. */
export function setBand(plan: Plan, band: Band): Plan {
  const tuned = retune(plan, { band });
  const next = band === '2.4' && plan.settings.wifi?.widthMhz ? changeWifi(tuned, { widthMhz: 20 }) : tuned;
  return withLegalChannels(withLegalPowers(withPossibleWidth(next)));
}
