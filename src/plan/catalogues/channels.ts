import type { Band } from '../signal';
import regulatory from './regulatory.json' with { type: 'json' };

export const REGULATORY_DATE = regulatory.date;

/** The stretch of spectrum that a channel takes. */
export interface Span {
  lowMhz: number;
  highMhz: number;
}

export interface Channel extends Span {
  band: Band;
  /** The number of its primary 20 MHz. */
  number: number;
}

export interface LegalChannel extends Channel {
  /** EIRP. */
  maxDbm: number;
  /** An AP on it must listen for radar (DFS), and leave it for half an hour if it hears any. */
  needsRadarCheck: boolean;
  /** Weather radar is here too. In Europe the check then takes ten minutes (ETSI EN 301 893). */
  hasWeatherRadar: boolean;
  /** The law allows it, but little kit has it. */
  isRare: boolean;
}

export const overlap = (a: Span, b: Span): boolean => a.lowMhz < b.highMhz && b.lowMhz < a.highMhz;

/** Each band's runs of 20 MHz channels, four numbers apart. A wider channel bonds them from the start of a run. */
const RUNS: Record<'5' | '6', [first: number, last: number][]> = {
  '5': [
    [36, 64],
    [100, 144],
    [149, 177],
  ],
  '6': [[1, 233]],
};
const CHANNEL_ZERO_MHZ: Record<Band, number> = { '2.4': 2407, '5': 5000, '6': 5950 };

/** Null if the band has no channel of that number and width. */
export function channelOf(band: Band, number: number, widthMhz: number): Channel | null {
  const from = (lowest: number): Channel => {
    const lowMhz = CHANNEL_ZERO_MHZ[band] + 5 * lowest - 10;
    return { band, number, lowMhz, highMhz: lowMhz + widthMhz };
  };
  if (band === '2.4')
    return Number.isInteger(number) && number >= 1 && number <= 13 && widthMhz <= 40
      ? from(widthMhz === 40 && number > 7 ? number - 4 : number)
      : null;
  const run = RUNS[band].find(
    ([first, last]) => number >= first && number <= last && (number - first) % 4 === 0,
  );
  if (!run) return null;
  const lowest = number - ((number - run[0]) % (widthMhz / 5));
  return lowest + widthMhz / 5 - 4 <= run[1] ? from(lowest) : null;
}

/** One primary for each channel of that width. At 6 GHz it is one of those that devices scan first, if there is one. */
function channelsIn(band: Band, widthMhz: number): Channel[] {
  const step = widthMhz / 5;
  const numbers =
    band === '2.4'
      ? [1, ...(widthMhz === 20 ? [6] : []), 11]
      : RUNS[band].flatMap(([first, last]) =>
          Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, i) => first + i * step),
        );
  return numbers.flatMap(
    (number) => channelOf(band, band === '6' && widthMhz >= 80 ? number + 4 : number, widthMhz) ?? [],
  );
}

const RULES = new Map(
  regulatory.regions.flatMap(({ countries, rules }) =>
    countries.split(' ').map((code) => [code, rules] as const),
  ),
);

/** ISO 3166 codes. */
export const COUNTRIES: readonly string[] = [...RULES.keys()].sort();

let regionNames: Intl.DisplayNames | undefined;

/** In English, as the rest of the editor is. An unknown code stands for itself. */
export function countryName(code: string): string {
  regionNames ??= new Intl.DisplayNames('en', { type: 'region' });
  return (RULES.has(code) && regionNames.of(code)) || code;
}

/** With no country, a channel must be allowed in this share of them, at a power that as many allow. */
const NEARLY_EVERYWHERE = 0.88;

const WEATHER_RADAR: Span = { lowMhz: 5600, highMhz: 5650 };

const EUROPE =
  'AD AL AT BA BE BG CH CY CZ DE DK EE ES FI FO FR GB GI GR HR HU IE IM IS IT LI LT LU LV MC MD ME MK MT NL NO PL PT RO RS SE SI SK SM TR UA VA'.split(
    ' ',
  );

/** Channels 149 to 173 in Europe, and 165 to 177 anywhere. */
const isRareIn = (country: string | undefined, { band, highMhz }: Channel): boolean =>
  band === '5' && highMhz > (country === undefined || EUROPE.includes(country) ? 5735 : 5815);

/** At 6 GHz the database gives this, a client's limit, where the law limits power for each MHz. */
const CLIENT_LIMIT_DBM = 12;

/** An indoor AP there may send 5 dBm for each MHz (47 CFR 15.407), so 18 dBm in 20 MHz. */
const limitOn = ({ band, lowMhz, highMhz }: Channel, listedDbm: number): number =>
  band === '6' && listedDbm === CLIENT_LIMIT_DBM ? 18 + 3 * Math.log2((highMhz - lowMhz) / 20) : listedDbm;

type Terms = Pick<LegalChannel, 'maxDbm' | 'needsRadarCheck'>;

function termsUnder(rules: number[][], channel: Channel): Terms | null {
  const met = rules.filter(([lowMhz, highMhz]) => overlap(channel, { lowMhz, highMhz }));
  const holding = met.find(([lowMhz, highMhz]) => lowMhz <= channel.lowMhz && highMhz >= channel.highMhz);
  const used = holding ? [holding] : met;
  const reachedMhz = used.reduce(
    (at, [lowMhz, highMhz]) => (lowMhz <= at ? Math.max(at, highMhz) : at),
    channel.lowMhz,
  );
  const allowsWidth = ([, , widest]: number[]): boolean =>
    widest === 0 || (holding !== undefined && widest >= channel.highMhz - channel.lowMhz);
  if (reachedMhz < channel.highMhz || !used.every(allowsWidth)) return null;
  return {
    maxDbm: Math.min(...used.map(([, , , dbm]) => limitOn(channel, dbm))),
    needsRadarCheck: used.some(([, , , , radar]) => radar === 1),
  };
}

function termsNearlyEverywhere(channel: Channel): Terms | null {
  const allowed = [...RULES.values()].flatMap((rules) => termsUnder(rules, channel) ?? []);
  if (allowed.length < NEARLY_EVERYWHERE * RULES.size) return null;
  const powers = allowed.map(({ maxDbm }) => maxDbm).sort((a, b) => b - a);
  return {
    maxDbm: powers[Math.floor(NEARLY_EVERYWHERE * (powers.length - 1))],
    needsRadarCheck: allowed.filter(({ needsRadarCheck }) => needsRadarCheck).length > allowed.length / 2,
  };
}

/** The terms on which a channel may be used indoors in a country or, with none, nearly everywhere; null if it may not. */
export function legalityOf(channel: Channel, country: string | undefined): LegalChannel | null {
  const terms =
    country === undefined ? termsNearlyEverywhere(channel) : termsUnder(RULES.get(country) ?? [], channel);
  return (
    terms && {
      ...channel,
      ...terms,
      hasWeatherRadar: terms.needsRadarCheck && overlap(channel, WEATHER_RADAR),
      isRare: isRareIn(country, channel),
    }
  );
}

export const isLastResort = ({ hasWeatherRadar, isRare }: LegalChannel): boolean => hasWeatherRadar || isRare;

const drawbackOf = ({ needsRadarCheck, hasWeatherRadar, isRare }: LegalChannel): number =>
  isRare ? 3 : Number(hasWeatherRadar) + Number(needsRadarCheck);

const known = new Map<string, LegalChannel[]>();

/** The channels to plan with, those with the least drawback first. */
export function legalChannels(
  country: string | undefined,
  band: Band,
  widthMhz: number,
): readonly LegalChannel[] {
  const key = `${country} ${band} ${widthMhz}`;
  const channels =
    known.get(key) ??
    channelsIn(band, widthMhz)
      .flatMap((channel) => legalityOf(channel, country) ?? [])
      .sort((a, b) => drawbackOf(a) - drawbackOf(b));
  known.set(key, channels);
  return channels;
}
