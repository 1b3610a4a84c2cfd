import type { Band } from '../../plan/signal';
import { bandOfFrequency } from '../csv/reading-names';

/** One radio, as a scan lists it. */
export interface Heard {
  /** In lower case, with colons. */
  bssid?: string;
  ssid?: string;
  /** Absent where the scan gives only a percentage that does not convert exactly. */
  dbm?: number;
  band?: Band;
  channel?: number;
  widthMhz?: number;
}

export const BSSID = /(?<![\da-f:-])(?:[\da-f]{1,2}[:-]){5}[\da-f]{1,2}(?![\da-f:-])/i;

/** macOS drops an octet's leading zero. */
export const bssidIn = (text = ''): string | undefined =>
  BSSID.exec(text)?.[0]
    .toLowerCase()
    .split(/[:-]/)
    .map((octet) => octet.padStart(2, '0'))
    .join(':');

/** Undefined for what is no signal, such as the 0 of a radio that is not connected. */
export function dbmIn(text = ''): number | undefined {
  const dbm = -Number(/^\s*[-−–]\s?(\d+(?:[.,]\d+)?)/.exec(text)?.[1].replace(',', '.'));
  return dbm < 0 && dbm >= -130 ? dbm : undefined;
}

const ZERO_MHZ: Record<Band, number> = { '2.4': 2407, '5': 5000, '6': 5950 };

/** 6 GHz has every fourth number from 1, so some of its numbers are in no other band. */
function bandOfNumber(channel: number): Band | undefined {
  if (channel <= 14) return '2.4';
  if (channel > 177 || (channel % 4 === 1 && channel < 149)) return '6';
  return channel >= 32 ? '5' : undefined;
}

/** From any of "36", "5g149/80", "11 (2GHz, 20MHz)", "48,80", "5180 MHz" and "2,4 GHz". The frequency has the last word. */
export function tuningIn(channelText = '', frequencyText = ''): Pick<Heard, 'band' | 'channel' | 'widthMhz'> {
  const [, prefix, digits, rest = ''] = /^\s*(?:([256])g)?(\d{1,3})(?!\d)(.*)/i.exec(channelText) ?? [];
  const [, figure] = /(\d+(?:[.,]\d+)?)/.exec(frequencyText) ?? [];
  const named = figure ?? prefix ?? /(\d(?:\.\d)?) ?GHz/i.exec(rest)?.[1];
  const band = (named && bandOfFrequency(named)) || (digits ? bandOfNumber(Number(digits)) : undefined);
  const value = Number(figure?.replace(',', '.'));
  const mhz = value > 1000 ? value : /[.,]\d\d/.test(figure ?? '') ? 1000 * value : Number.NaN;
  const channel = digits ? Number(digits) : band && Math.round((mhz - ZERO_MHZ[band]) / 5);
  const width = /[,/(] ?(20|40|80|160|320)(?!\d)/.exec(rest)?.[1] ?? (/,[+-]1/.test(rest) ? 40 : undefined);
  return {
    band,
    channel: channel && channel >= 1 && channel <= 233 ? channel : undefined,
    widthMhz: width ? Number(width) : undefined,
  };
}

/** NetworkManager's per cent is a straight line in dBm, but is cut off at both ends. */
export const dbmOfNmcli = (percent: number): number | undefined =>
  percent > 0 && percent < 100 ? Number((0.6 * percent - 100).toFixed(1)) : undefined;
