import { medianOf } from '../../base/averages';
import { InputError } from '../../plan/input-error';
import { counted } from '../../plan/words';
import { decodeAny } from '../bytes/text';
import { columnOf, findSheet, rowsOf } from '../csv/table';
import type { Heard } from './heard';
import { BSSID, bssidIn, dbmIn, dbmOfNmcli, tuningIn } from './heard';
import { radiosInLabelledLines } from './labelled-lines';

const MOST_BYTES = 5_000_000;

const HEADINGS = {
  bssid: /^(bss|bssid|mac(address)?)$/,
  ssid: /^(ssid|network(name)?)$/,
  signal: /^(rssi|dbm|strength|level|signal(strength|level)?)(dbm)?$/,
  channel: /^(primary)?(ch|chan|channel)$/,
  frequency: /^(primary)?(freq|frequency)$|^band$/,
  width: /^(channel)?width/,
};
type Column = keyof typeof HEADINGS;

const columnsOf = (cells: string[]): (Column | undefined)[] =>
  cells
    .map((cell) =>
      (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(columnOf(cell).bare)),
    )
    .map((column, i, all) => (all.indexOf(column) === i ? column : undefined));

/** WiFiAnalyzer, AirPort Utility, and any other table with a heading. */
function radiosInTable(bytes: Uint8Array): Heard[] {
  const sheet = findSheet(
    bytes,
    (cells) => columnsOf(cells).includes('bssid') && columnsOf(cells).includes('signal'),
  );
  if (!sheet || sheet.delimiter === ' ') return [];
  return rowsOf(sheet, columnsOf(sheet.headings)).flatMap(({ cells }) => {
    const [bssid, tuning] = [bssidIn(cells.bssid), tuningIn(cells.channel, cells.frequency)];
    const widthMhz =
      Number(
        /^(20|40|80|160|320)\b|^(20|40|80|160|320)m/i
          .exec(cells.width ?? '')
          ?.slice(1)
          .find(Boolean),
      ) || tuning.widthMhz;
    return bssid
      ? [{ bssid, ssid: cells.ssid || undefined, dbm: dbmIn(cells.signal), ...tuning, widthMhz }]
      : [];
  });
}

/** `nmcli dev wifi list`, terse or as a table. Its columns are told by their looks, since the user may have chosen them. */
function radioOfNmcli(line: string): Heard[] {
  const isTerse = /\\:[\da-f]{2}\\:/i.test(line);
  const cells = isTerse
    ? (line.match(/(?:\\.|[^:\\])*(?::|$)/g) ?? []).map((cell) =>
        cell
          .replace(/(?<!\\):$/, '')
          .replace(/\\(.)/g, '$1')
          .trim(),
      )
    : line.trim().split(/ {2,}/);
  const at = cells.findIndex((cell) => BSSID.test(cell));
  if (at < 0 || !(isTerse || /Mbit\/s/.test(line))) return [];
  const mode = cells.findIndex((cell) => /^(infra|ad-hoc|mesh)/i.test(cell));
  const numbers = cells.slice(Math.max(0, mode)).filter((cell) => /^\d{1,3}$/.test(cell));
  const frequency = cells.find((cell) => /^\d{4} MHz$/.test(cell));
  const ssid = cells[mode > at + 1 ? mode - 1 : at + 1];
  const tuning = tuningIn(numbers.length > 1 ? numbers[0] : '', frequency);
  const dbm = numbers.length > 1 || frequency ? dbmOfNmcli(Number(numbers.at(-1))) : undefined;
  return [
    {
      bssid: bssidIn(cells[at]),
      ssid: /^(--|infra|\d+)?$/i.test(ssid ?? '') ? undefined : ssid,
      dbm,
      ...tuning,
    },
  ];
}

/** `airport -s`. */
function radioOfAirport(line: string): Heard[] {
  const [, ssid, bssid, dbm, channel] = /^\s*(.*?) ([\da-f:]{11,17}) +(-\d+) +(\S+)/i.exec(line) ?? [];
  return bssidIn(bssid)
    ? [{ bssid: bssidIn(bssid), ssid: ssid || undefined, dbm: dbmIn(dbm), ...tuningIn(channel) }]
    : [];
}

/** `system_profiler -json`, which gives no BSSIDs. The network that is joined is listed twice. */
function radiosOfProfiler(text: string): Heard[] {
  const radios = new Map<string, Heard>();
  const note = (_: string, value: Record<string, unknown> | null): unknown => {
    const [dbm, channel] = [
      dbmIn(String(value?.spairport_signal_noise)),
      String(value?.spairport_network_channel),
    ];
    const ssid = typeof value?._name === 'string' && value._name !== '<redacted>' ? value._name : undefined;
    if (dbm) radios.set(`${ssid} ${channel}`, { ssid, dbm, ...tuningIn(channel) });
    return value;
  };
  try {
    JSON.parse(text, note);
  } catch {
    return [];
  }
  return [...radios.values()];
}

/** A BSSID that is listed over time counts once, at its median. */
function merged(radios: Heard[]): Heard[] {
  const all = new Map<unknown, Heard[]>();
  for (const radio of radios) {
    const key = radio.bssid ? `${radio.bssid} ${radio.band}` : radio;
    if (!all.get(key)?.push(radio)) all.set(key, [radio]);
  }
  return [...all.values()].map((same) => {
    const levels = same.flatMap(({ dbm }) => dbm ?? []);
    return { ...same[same.length - 1], dbm: levels.length > 0 ? medianOf(levels) : undefined };
  });
}

export interface Scan {
  radios: Heard[];
  checks: string[];
}

/** What a phone or a laptop heard at one place. */
export function readScan(bytes: Uint8Array): Scan {
  if (bytes.length > MOST_BYTES) throw new InputError('This is far too long to be one scan.');
  const text = decodeAny(bytes)
    .text.replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u202f]/g, ' ');
  const lines = text.split('\n').filter((line) => line.length < 1000);
  const readers = [
    () => (text.includes('spairport_') ? radiosOfProfiler(text) : []),
    () => radiosInTable(bytes),
    () => lines.flatMap(radioOfNmcli),
    () => lines.flatMap(radioOfAirport),
    () => radiosInLabelledLines(lines.join('\n')),
  ];
  const radios = merged(readers.reduce((found: Heard[], read) => (found.length > 0 ? found : read()), []));
  if (radios.length === 0)
    throw new InputError(
      "No Wi-Fi signal was found in this. Give what WiFiAnalyzer or AirPort Utility exports, or the output of iw, nmcli, netsh, wdutil or system_profiler, while the device's Wi-Fi is on.",
    );
  const inexact = radios.filter(({ dbm }) => dbm === undefined).length;
  const check = `${counted(inexact, 'signal is', 'signals are')} given only as a percentage that does not convert to dBm, so only the channel is used. On Windows, "netsh wlan show interfaces" may have an Rssi line; a phone's app gives dBm.`;
  return { radios, checks: inexact > 0 ? [check] : [] };
}
