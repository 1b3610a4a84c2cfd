import { COUNTRIES } from '../../plan/catalogues/channels';
import { changeSettings } from '../../plan/edits/change';
import { setCountry, withLocalUnits } from '../../plan/edits/kits';
import { newPlan } from '../../plan/edits/presets';
import type { Allocation, BuildingKind, Plan } from '../../plan/plan';
import { channelsFor, kitOf, type RadioUse } from '../../plan/wifi';
import type { Edit } from './document';

type ZonedLocale = Intl.Locale & { getTimeZones?: () => string[] | undefined; timeZones?: string[] };

/** Undefined in a browser that cannot tell. */
function zonesOf(region: string): string[] | undefined {
  const locale: ZonedLocale = new Intl.Locale('und', { region });
  return locale.getTimeZones?.() ?? locale.timeZones;
}

/** The time zone says where the user is, and a language only where it is from, so the zone goes first. */
export function countryFrom(languages: readonly string[], zone = ''): string | undefined {
  const byZone = COUNTRIES.find((country) => zonesOf(country)?.includes(zone));
  if (byZone) return byZone;
  // American English is the default of browsers all over the world.
  const isOutsideAmerica = /^(Africa|Asia|Atlantic|Australia|Europe|Indian)\//.test(zone);
  return languages
    .map((tag) => /-([A-Z]{2})\b/.exec(tag.toUpperCase())?.[1] ?? '')
    .find((region) => COUNTRIES.includes(region) && !(region === 'US' && isOutsideAmerica));
}

let guess: { country?: string } | undefined;

export function guessedCountry(): string | undefined {
  guess ??= { country: countryFrom(navigator.languages, Intl.DateTimeFormat().resolvedOptions().timeZone) };
  return guess.country;
}

/** The edit, with a guess at the country if it gives the plan its first kit. */
export const inThisCountry =
  (change: Edit): Edit =>
  (plan) => {
    const next = change(plan);
    return !plan.settings.wifi && next.settings.wifi && !next.settings.wifi.country
      ? setCountry(next, guessedCountry())
      : next;
  };

/** A new plan in the country of the plan before it, or else the browser's. Its kind is a guess. */
export function newPlanHere(before?: Plan, name?: string, preset?: BuildingKind): Plan {
  const last = before?.settings.wifi?.country?.toUpperCase();
  const plan = newPlan(before, name, preset, last && COUNTRIES.includes(last) ? last : guessedCountry());
  return changeSettings(withLocalUnits(plan), { kindIsGuess: true });
}

/**
 * An example takes the browser's country, and the powers that are legal there. It has a layout for those that are
 * legal everywhere, and `atFullPower` is one for its kit's own, so it seldom needs a search.
 */
export function exampleHere(example: Plan, atFullPower?: Allocation, country = guessedCountry()): Plan {
  if (!example.settings.wifi) return example;
  const { allocation, ...plan } = withLocalUnits(setCountry(example, country));
  if (!allocation) return plan;
  if (plan.settings.ranges !== example.settings.ranges) {
    const rangeLike = (stored: number): number =>
      plan.settings.ranges.find((range) => Math.abs(range - stored) < 0.01) ?? stored;
    const aps = atFullPower?.aps.map((ap) => ({ ...ap, range: rangeLike(ap.range) }));
    return atFullPower && aps && !plan.settings.wifi?.powerCutDb
      ? { ...plan, allocation: { ...atFullPower, aps } }
      : plan;
  }
  const isAllowed = (use: RadioUse, channel?: number): boolean =>
    channel === undefined || channelsFor(kitOf(plan.settings), use).some(({ number }) => number === channel);
  if (allocation.aps.every((ap) => isAllowed('host', ap.hostChannel) && isAllowed('link', ap.linkChannel)))
    return { ...plan, allocation };
  const aps = allocation.aps.map(({ hostChannel: _, linkChannel: __, ...ap }) => ap);
  return { ...plan, allocation: { ...allocation, aps } };
}
