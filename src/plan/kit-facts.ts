import { FALLBACK_CURRENCY, typicalCurrencyIn } from './catalogues/currencies';
import { KITS } from './catalogues/kits';
import type { KitName, Plan, Settings, Wifi } from './plan';
import { KIT_NAMES } from './plan';
import { kitOf, STANDARD_NAMES } from './wifi';

export interface Price {
  amount: number;
  /** ISO 4217. Absent where the user has not named it. */
  currency?: string;
}

/** What a plan has whose `wifi` says nothing: see `kitOf`. */
const DEFAULT_KIT: KitName = 'multiRadio';

/** Undefined for a kit of the user's own. */
export function kitNameOf({ settings }: Plan): KitName | undefined {
  const { kitKind = DEFAULT_KIT } = settings.wifi ?? {};
  return kitKind === 'own' ? undefined : kitKind;
}

export function kitLabelOf(plan: Plan): string {
  const name = kitNameOf(plan);
  if (name) return KITS[name].label;
  return plan.settings.wifi?.dataSheet?.name || `Your own ${STANDARD_NAMES[kitOf(plan.settings).standard]}`;
}

export function ownPriceOf({ settings: { wifi } }: Plan): Price | undefined {
  const isOwn = wifi?.priceSource === 'own';
  return isOwn && wifi.price !== undefined ? { amount: wifi.price, currency: wifi.currency } : undefined;
}

/** Of one AP. A plan that only counts walls has no kit to price, and an own kit has no typical price. */
export function apPriceOf(plan: Plan): (Price & { isTypical: boolean }) | undefined {
  const { radio, wifi } = plan.settings;
  const [own, name] = [ownPriceOf(plan), kitNameOf(plan)];
  if (radio.model !== 'multi-wall') return undefined;
  if (own) return { ...own, isTypical: false };
  return name && { amount: KITS[name].price, currency: wifi?.currency ?? FALLBACK_CURRENCY, isTypical: true };
}

/** Our round prices hold in dollars, euros and pounds, and cannot be set beside any other. */
export const hasTypicalPrices = (plan: Plan): boolean =>
  ['USD', 'EUR', 'GBP'].includes(apPriceOf(plan)?.currency ?? '');

/** The stored kind, unless the radios are no longer those of such a kit. Width and streams make no other kind. */
function kitKindOf(settings: Settings): KitName | 'own' {
  const radiosOf = (wifi?: Wifi): string => {
    const { standard, backhaul, hasOneLinkRadio, linkBand } = kitOf({ ...settings, wifi });
    return String([standard, backhaul, hasOneLinkRadio, linkBand]);
  };
  const fits = (name: KitName): boolean => radiosOf(KITS[name].wifi) === radiosOf(settings.wifi);
  const stored = settings.wifi?.kitKind;
  return stored === 'own' || (stored && fits(stored)) ? stored : (KIT_NAMES.find(fits) ?? 'own');
}

const typicalPriceOf = (kind: KitName | 'own'): number | undefined =>
  kind === 'own' ? undefined : KITS[kind].price;

/**
 * Keeps the kit's kind, and the price's source and currency, true of the other settings. Every change of settings and
 * every file passes through here, so it also fills them in where an older release left them out.
 */
export function withKitFacts(settings: Settings): Settings {
  const { wifi, radio } = settings;
  if (!wifi || radio.model !== 'multi-wall') return settings;
  const kitKind = kitKindOf(settings);
  const isOurs = wifi.price === undefined || wifi.price === typicalPriceOf(wifi.kitKind ?? kitKind);
  const priceSource = isOurs && wifi.priceSource !== 'own' ? 'typical' : 'own';
  const local = typicalCurrencyIn(wifi.country);
  const facts: Wifi =
    priceSource === 'typical'
      ? {
          price: wifi.price && typicalPriceOf(kitKind),
          currency: wifi.currency ?? local ?? FALLBACK_CURRENCY,
        }
      : { currency: wifi.currency ?? (wifi.priceSource ? undefined : local) };
  const fields = Object.entries({ ...wifi, kitKind, priceSource, ...facts });
  return { ...settings, wifi: Object.fromEntries(fields.filter(([, held]) => held !== undefined)) };
}
