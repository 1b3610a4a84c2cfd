import { COUNTRIES, countryName, type LegalChannel, legalChannels } from './catalogues/channels';
import { InputError } from './input-error';
import type { Plan, Settings, Wifi } from './plan';
import { type Band, bandOf } from './signal';

export const STANDARD_NAMES = { n: 'Wi-Fi 4', ac: 'Wi-Fi 5', ax: 'Wi-Fi 6' } as const;
export const WIDTHS_MHZ = [20, 40, 80, 160] as const;

/** The kit with every gap filled in. */
export interface Kit extends Required<Pick<Wifi, 'standard' | 'widthMhz' | 'streams' | 'backhaul'>> {
  country?: string;
  hostBand: Band;
  linkBand: Band;
  /** Each AP has one radio for all its links, so a whole tree is on one channel. */
  hasOneLinkRadio: boolean;
  avoidsRadar: boolean;
}

/** What a plan says nothing of is a Wi-Fi 6 mesh with radios of its own for links. */
export function kitOf({ wifi = {}, radio }: Settings): Kit {
  const hostBand = bandOf(radio);
  const { standard = 'ax', streams = 2, backhaul = 'dedicated', country } = wifi;
  const isShared = backhaul === 'shared';
  return {
    standard,
    widthMhz: wifi.widthMhz ?? (hostBand === '2.4' ? 20 : standard === 'n' ? 40 : 80),
    streams,
    backhaul,
    country: country?.toUpperCase(),
    hostBand,
    linkBand: isShared ? hostBand : (wifi.linkBand ?? hostBand),
    hasOneLinkRadio: isShared || wifi.oneLinkRadio === true,
    avoidsRadar: wifi.avoidRadar === true,
  };
}

/** The channels that the kit may be planned on, in one of its bands. */
export const channelsFor = ({ country, widthMhz, avoidsRadar }: Kit, band: Band): LegalChannel[] =>
  legalChannels(country, band, widthMhz).filter(({ needsRadarCheck }) => !(avoidsRadar && needsRadarCheck));

/** The most whole dBm for the hosts' band: on a channel that radar cannot take away, if there is one. */
export function powerLimitOf(kit: Kit): number | undefined {
  const all = channelsFor(kit, kit.hostBand);
  const safe = all.filter(({ needsRadarCheck }) => !needsRadarCheck);
  const limits = (safe.length > 0 ? safe : all).map(({ maxDbm }) => maxDbm);
  return limits.length > 0 ? Math.floor(Math.max(...limits)) : undefined;
}

/** Links in the hosts' band are sent at the AP's power. In a band of their own they keep to what that allows. */
export const linkPowerLimitOf = (kit: Kit): number =>
  kit.linkBand === kit.hostBand
    ? Infinity
    : Math.max(...channelsFor(kit, kit.linkBand).map(({ maxDbm }) => maxDbm));

function channelProblem(kit: Kit, band: Band): string | null {
  const { country, widthMhz } = kit;
  if (country !== undefined && !COUNTRIES.includes(country))
    return `No radio rules are known for the country "${country}". Give its two-letter ISO 3166 code, such as DE, GB or US, or leave it out.`;
  if (channelsFor(kit, band).length > 0) return null;
  const where = country === undefined ? 'nearly everywhere' : `in ${countryName(country)}`;
  const cures = [
    country === undefined && 'set your country',
    channelsFor({ ...kit, avoidsRadar: false }, band).length > 0 && 'allow radar channels',
    channelsFor({ ...kit, widthMhz: 20 }, band).length > 0
      ? 'choose a narrower width'
      : 'choose another band',
  ].filter((cure) => cure !== false);
  const cure = cures.join(', or ');
  return `No ${widthMhz} MHz channel at ${band} GHz is allowed ${where}. ${cure[0].toUpperCase()}${cure.slice(1)}.`;
}

/** What makes the kit impossible, with what to change; or null. */
export function kitProblem(kit: Kit): string | null {
  const { standard, widthMhz, streams } = kit;
  const bands = [kit.hostBand, kit.linkBand];
  const name = STANDARD_NAMES[standard];
  if (standard === 'n' && widthMhz > 40)
    return `${name} has no ${widthMhz} MHz channels. Choose a width of 20 or 40 MHz, or Wi-Fi 5 or 6 (standard "ac" or "ax").`;
  if (standard === 'n' && streams > 4) return `${name} has at most 4 streams. Choose fewer, or Wi-Fi 5 or 6.`;
  if (bands.includes('6') && standard !== 'ax')
    return `${name} does not work at 6 GHz. Choose Wi-Fi 6 (standard "ax"), or another band.`;
  if (bands.includes('2.4') && standard === 'ac')
    return `${name} does not work at 2.4 GHz. Choose Wi-Fi 4 or 6 (standard "n" or "ax"), or the 5 GHz band.`;
  if (bands.includes('2.4') && widthMhz > 40)
    return `There are no ${widthMhz} MHz channels at 2.4 GHz. Choose a width of 20 or 40 MHz, or the 5 GHz band.`;
  return channelProblem(kit, kit.hostBand) ?? channelProblem(kit, kit.linkBand);
}

export const COUNTED_WALLS_PROBLEM =
  'Speed depends on the signal in dBm, and this plan only counts walls. Choose a kind of building in Settings, or set settings.radio.model to "multi-wall".';

/** The kit of a plan whose speed can be worked out. */
export function usableKit({ settings }: Plan): Kit {
  const kit = kitOf(settings);
  const problem = settings.radio.model === 'multi-wall' ? kitProblem(kit) : COUNTED_WALLS_PROBLEM;
  if (problem) throw new InputError(problem);
  return kit;
}
