import { DEFAULT_EXPONENT } from './catalogues/materials';
import type { Radio } from './plan';

/** In GHz, with a frequency in MHz from the part of each that is used indoors. */
export const BAND_MHZ = { '2.4': 2437, '5': 5200, '6': 6200 } as const;
export type Band = keyof typeof BAND_MHZ;

/** EIRP: what nearly every country allows there. */
export const MOST_DBM_AT_2_4 = 20;

/** In dB over what devices need. docs/accuracy.md has how often each one fell short in surveyed buildings. */
export const MARGINS = {
  safe: {
    label: 'Safe',
    db: 10,
    meaning:
      'In surveys at 5 GHz, up to 1 covered place in 18 was weaker than devices need; at 2.4 GHz, up to 1 in 5.',
  },
  balanced: {
    label: 'Balanced',
    db: 6,
    meaning:
      'In surveys at 5 GHz, up to 1 covered place in 8 was weaker than devices need; at 2.4 GHz, up to 2 in 5.',
  },
  fewest: {
    label: 'Fewest APs',
    db: 2,
    meaning:
      'In surveys at 5 GHz, up to 3 covered places in 10 were weaker than devices need; at 2.4 GHz, up to half.',
  },
} as const;
export type Margin = (typeof MARGINS)[keyof typeof MARGINS];

export const marginDbOf = (radio: Radio): number => radio.marginDb ?? 0;
/** The named margin that the plan has, if any. */
export const marginOf = (radio: Radio): Margin | undefined =>
  Object.values(MARGINS).find(({ db }) => db === radio.marginDb);

export const bandOf = (radio: Radio): Band => radio.band ?? '5';
export const requiredDbmOf = (radio: Radio): number => radio.requiredDbm ?? -67;
/** What devices need: the edge of reach, less the margin. */
export const neededDbmOf = (radio: Radio): number =>
  Number((requiredDbmOf(radio) - marginDbOf(radio)).toFixed(6));
const dbPerDecade = (radio: Radio): number => 10 * (radio.exponent ?? DEFAULT_EXPONENT);

/** ITU-R P.1238: the loss is 20 log10(MHz) + 10 × exponent × log10(metres) − 28, and here an offset. */
const lossAtOneMetre = (radio: Radio): number =>
  20 * Math.log10(BAND_MHZ[bandOf(radio)]) - 28 + (radio.offsetDb ?? 0);

/** What another band loses beyond the plan's own, in the open. */
export const extraLossAt = (radio: Radio, band: Band): number =>
  20 * Math.log10(BAND_MHZ[band] / BAND_MHZ[bandOf(radio)]);

/** How far this power gives the required signal, with no wall in the way. */
export const rangeForPower = (radio: Radio, dbm: number): number =>
  10 ** ((dbm - requiredDbmOf(radio) - lossAtOneMetre(radio)) / dbPerDecade(radio));

/** The inverse of `rangeForPower`, to a tenth of a dB. The file holds only ranges. */
export const powerForRange = (radio: Radio, metres: number): number =>
  Math.round(10 * (requiredDbmOf(radio) + lossAtOneMetre(radio) + dbPerDecade(radio) * Math.log10(metres))) /
  10;

/** The signal at a transformed distance that is this share of the AP's range. */
export const signalDbm = (radio: Radio, shareOfRange: number): number =>
  requiredDbmOf(radio) - dbPerDecade(radio) * Math.log10(shareOfRange);

export const shareOfRangeAt = (radio: Radio, dbm: number): number =>
  10 ** ((requiredDbmOf(radio) - dbm) / dbPerDecade(radio));
