import { COUNTRIES, countryName, type LegalChannel, legalChannels } from './catalogues/channels';
import { InputError } from './input-error';
import type { Plan, Settings, Wifi } from './plan';
import { type Band, bandOf } from './signal';

export const STANDARD_NAMES = { n: 'Wi-Fi 4', ac: 'Wi-Fi 5', ax: 'Wi-Fi 6', be: 'Wi-Fi 7' } as const;
export const WIDTHS_MHZ = [20, 40, 80, 160, 320] as const;

/** The kit with every gap filled in. */
export interface Kit extends Required<Pick<Wifi, 'standard' | 'widthMhz' | 'streams' | 'backhaul'>> {
  /** Of the devices that it serves. */
  deviceStreams: number;
  country?: string;
  hostBand: Band;
  linkBand: Band;
  /** Each AP has one radio for all its links, so a whole tree is on one channel. */
  hasOneLinkRadio: boolean;
  avoidsRadar: boolean;
  tuning: NonNullable<Wifi['tuning']>;
}

/** What a radio is for: devices, or links between APs. */
export type RadioUse = 'host' | 'link';

/** What a plan says nothing of is a Wi-Fi 6 mesh with radios of its own for links. */
export function kitOf({ wifi = {}, radio }: Settings): Kit {
  const hostBand = bandOf(radio);
  const { standard = 'ax', streams = 2, backhaul = 'dedicated', country } = wifi;
  const isShared = backhaul === 'shared';
  return {
    standard,
    widthMhz: wifi.widthMhz ?? (hostBand === '2.4' ? 20 : standard === 'n' ? 40 : 80),
    streams,
    // A data sheet counts the AP's streams, and few phones or laptops have more than two.
    deviceStreams: wifi.dataSheet ? Math.min(2, streams) : streams,
    backhaul,
    country: country?.toUpperCase(),
    hostBand,
    linkBand: isShared ? hostBand : (wifi.linkBand ?? hostBand),
    hasOneLinkRadio: isShared || wifi.oneLinkRadio === true,
    avoidsRadar: wifi.avoidRadar === true,
    tuning: wifi.tuning ?? 'planned',
  };
}

export const bandFor = (kit: Kit, use: RadioUse): Band => (use === 'host' ? kit.hostBand : kit.linkBand);

/** Only 6 GHz has room for 320 MHz, so the kit's other radio is half as wide. */
export const widthIn = ({ widthMhz }: Kit, band: Band): number =>
  band === '6' ? widthMhz : Math.min(widthMhz, 160);

const channelsIn = (kit: Kit, band: Band): LegalChannel[] =>
  legalChannels(kit.country, band, widthIn(kit, band)).filter(
    ({ needsRadarCheck }) => !(kit.avoidsRadar && needsRadarCheck),
  );

const UPPER_PART_FROM_MHZ = 5400;

/** Two 5 GHz radios in one box would deafen each other, so filters give each a part of the band. Null if there is but one part. */
function partsOf(kit: Kit): Record<RadioUse, LegalChannel[]> | null {
  const { backhaul, hasOneLinkRadio, hostBand, linkBand } = kit;
  if (backhaul !== 'dedicated' || !hasOneLinkRadio || hostBand !== '5' || linkBand !== '5') return null;
  const all = channelsIn(kit, '5');
  const [host, link] = [false, true].map((isUpper) =>
    all.filter(({ lowMhz }) => lowMhz > UPPER_PART_FROM_MHZ === isUpper),
  );
  return host.length > 0 && link.some(({ isRare }) => !isRare) ? { host, link } : null;
}

/** The channels that one of the kit's radios may be planned on. */
export const channelsFor = (kit: Kit, use: RadioUse): LegalChannel[] =>
  partsOf(kit)?.[use] ?? channelsIn(kit, bandFor(kit, use));

const loudestOf = (channels: LegalChannel[]): number => Math.max(...channels.map(({ maxDbm }) => maxDbm));

/** The most whole dBm for the hosts' band: on a usual channel that radar cannot take away, if there is one. */
export function powerLimitOf(kit: Kit): number | undefined {
  const all = channelsFor(kit, 'host');
  if (all.length === 0) return undefined;
  const safe = all.filter(({ needsRadarCheck, isRare }) => !needsRadarCheck && !isRare);
  const forLinks = kit.linkBand === kit.hostBand ? loudestOf(channelsFor(kit, 'link')) : Infinity;
  return Math.floor(Math.min(forLinks, loudestOf(safe.length > 0 ? safe : all)));
}

/** Links in the hosts' band are sent at the AP's power. In a band of their own they keep to what that allows. */
export const linkPowerLimitOf = (kit: Kit): number =>
  kit.linkBand === kit.hostBand ? Infinity : loudestOf(channelsFor(kit, 'link'));

function channelProblem(kit: Kit, band: Band): string | null {
  const [{ country }, widthMhz] = [kit, widthIn(kit, band)];
  if (country !== undefined && !COUNTRIES.includes(country))
    return `No radio rules are known for the country "${country}". Give its two-letter ISO 3166 code, such as DE, GB or US, or leave it out.`;
  if (channelsIn(kit, band).length > 0) return null;
  const where = country === undefined ? 'nearly everywhere' : `in ${countryName(country)}`;
  const cures = [
    country === undefined && 'set your country',
    channelsIn({ ...kit, avoidsRadar: false }, band).length > 0 && 'allow radar channels',
    channelsIn({ ...kit, widthMhz: 20 }, band).length > 0 ? 'choose a narrower width' : 'choose another band',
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
  if (widthMhz === 320 && standard !== 'be')
    return `${name} has no 320 MHz channels. Choose a width of 160 MHz or less, or Wi-Fi 7 (standard "be").`;
  if (bands.includes('6') && standard !== 'ax' && standard !== 'be')
    return `${name} does not work at 6 GHz. Choose Wi-Fi 6 (standard "ax"), or another band.`;
  if (bands.includes('2.4') && standard === 'ac')
    return `${name} does not work at 2.4 GHz. Choose Wi-Fi 4 or 6 (standard "n" or "ax"), or the 5 GHz band.`;
  if (bands.includes('2.4') && widthMhz > 40)
    return `There are no ${widthMhz} MHz channels at 2.4 GHz. Choose a width of 20 or 40 MHz, or the 5 GHz band.`;
  if (widthMhz === 320 && !bands.includes('6'))
    return 'There are 320 MHz channels only at 6 GHz. Choose a width of 160 MHz or less, or put the links on 6 GHz.';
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
