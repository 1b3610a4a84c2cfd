import type { Heard } from './heard';
import { bssidIn, dbmIn, tuningIn } from './heard';

// Windows translates its labels.
const CHANNEL = /^(channel|kanal|canal[e]?|kanaal|kanał|канал|信道|频道|チャネル|채널)$/;
const FREQUENCY = /^(freq|frequency|band[ae]?|bereich|pasmo|диапазон|波段|バンド)$/;
const OWN_ADDRESS = /physi|mac address|direcci|indirizzo|endere|fysiek|адрес|物理|^addr$/;
const STARTS_RADIO = /^(BSS|Connected to) ([\da-fx:]{17})/i;

/** `iwconfig` puts several on a line. */
const fieldsOf = (text: string): string[] =>
  text
    .split('\n')
    .flatMap((line) =>
      /ESSID:|Access Point:|Signal level=/.test(line)
        ? line.replace('level=', 'level:').split(/ {2,}/)
        : [line],
    );

interface Fields extends Pick<Heard, 'bssid' | 'ssid' | 'dbm' | 'widthMhz'> {
  channel?: string;
  frequency?: string;
  hasSignal?: boolean;
}

/** Output with a label and a value on each line: `iw`, `iwconfig`, `netsh`, `wdutil`, `airport -I` and `system_profiler`. */
export function radiosInLabelledLines(text: string): Heard[] {
  const all: Fields[] = [{}];
  let [radio] = all;
  const next = (fields: Fields): void => {
    radio = fields;
    all.push(radio);
  };
  for (const line of fieldsOf(text.split(/^BLUETOOTH$/m)[0]).map((each) => each.trim())) {
    const [, name = '', value = ''] = /^\*?\s*(.+?)\s*:\s*(.*)$/.exec(line) ?? [];
    const label = name.toLowerCase();
    const bssid = OWN_ADDRESS.test(label) ? undefined : bssidIn(value);
    if (STARTS_RADIO.test(line)) next({ bssid: bssidIn(line) });
    else if (/^ssid \d+$/.test(label) || /(^| )essid$/.test(label))
      next({ ssid: value.replace(/^"(.*)"$/, '$1') });
    else if (bssid && /ssid|access point/.test(label) && label !== 'ssid') {
      if (radio.bssid) next({ ssid: radio.ssid });
      radio.bssid = bssid;
    } else if (label === 'ssid') radio.ssid ??= value;
    else if (/^(signal|signal level|signal \/ noise|rssi|agrctlrssi)$/.test(label) && dbmIn(value)) {
      radio.dbm ??= dbmIn(value);
      radio.hasSignal = true;
    } else if (/^\d+ ?%$/.test(value) && radio.bssid) radio.hasSignal = true;
    else if (CHANNEL.test(label)) radio.channel ??= value;
    else if (FREQUENCY.test(label)) radio.frequency ??= value;
    else if (label === 'channel width')
      radio.widthMhz = Number(/\((80|160) MHz/.exec(value)?.[1]) || radio.widthMhz;
    // `system_profiler` heads each network with its name alone.
    else if (name && value === '' && text.includes('Signal / Noise')) next({ ssid: name });
  }
  return all
    .filter(({ hasSignal }) => hasSignal)
    .map(({ bssid, ssid, dbm, channel, frequency, widthMhz }) => {
      const tuning = tuningIn(channel, frequency);
      return {
        bssid,
        ssid: /^(<redacted>|none)?$/i.test(ssid ?? '') ? undefined : ssid,
        dbm,
        ...tuning,
        widthMhz: widthMhz ?? tuning.widthMhz,
      };
    });
}
