import { expect, test } from 'vitest';
import { survey } from '../../library';
import { gateway, planWith, roomAt, socket } from '../../plan/testing/plans';
import { devicesIn, readingsFrom, withDevices, withOwnersCorrected } from './devices';
import { readScan } from './scan';

const bytesOf = (text) => new TextEncoder().encode(text);
const A = '02:00:00:00:00:01';

const SCANS = {
  WiFiAnalyzer: `Time Stamp|SSID|BSSID|Strength|Primary Channel|Primary Frequency|Center Channel|Width (Range)
2026/01/01-10:00:00|Home|${A}|-58dBm|36|5180MHz|42|80MHz (5170 - 5250)`,
  'AirPort Utility': `SSID, BSS, RSSI, Channel, Time
"Home", "${A}", "-56", "36", "10:00:00"
"Home", "${A}", "-80", "36", "10:00:04"
"Home", "${A}", "-58", "36", "10:00:08"`,
  iw: `BSS ${A}(on wlan0) -- associated\n\tfreq: 5180.0\n\tsignal: -58.00 dBm\n\tSSID: Home`,
  'iw link': `Connected to ${A} (on wlan0)\n\tSSID: Home\n\tfreq: 5180\n\tsignal: -58 dBm`,
  nmcli: `IN-USE  BSSID              SSID  MODE   CHAN  RATE        SIGNAL  BARS  SECURITY
*       ${A}  Home  Infra  36    540 Mbit/s  70      ▂▄▆_  WPA2`,
  'nmcli -t': `*:${A.replaceAll(':', '\\:')}:Home:Infra:36:540 Mbit/s:70:▂▄▆_:WPA2`,
  'netsh, in German': `    Physische Adresse      : 02:00:00:00:77:77\r\n    SSID                   : Home\r\n    BSSID                  : ${A}\r\n    Kanal                  : 36\r\n    Signal                 : 84%\r\n    Rssi                   : -58`,
  'airport -s': `     SSID BSSID             RSSI CHANNEL HT CC SECURITY\n     Home 2:0:0:0:0:1       -58  36,+1   Y  GB WPA2(PSK/AES/AES)`,
  wdutil: `WIFI\n    MAC Address : 02:00:00:00:77:77\n    SSID : Home\n    BSSID : ${A}\n    RSSI : -58 dBm\n    Channel : 5g36/80`,
};

test.each(Object.entries(SCANS))('%s is read', (_, text) => {
  expect(readScan(bytesOf(text))).toMatchObject({
    radios: [{ bssid: A, ssid: 'Home', dbm: -58, band: '5', channel: 36 }],
    checks: [],
  });
});

test('the frequency tells 6 GHz from the band that has the same channel number', () => {
  const bandsAt = (...lines) => readScan(bytesOf(`BSSID,RSSI,Channel,Frequency\n${lines.join('\n')}`)).radios;
  expect(
    bandsAt(`${A},-50,1,5955`, '02:00:00:00:00:02,-50,1,2412', '02:00:00:00:00:03,-50,149,6695'),
  ).toMatchObject([{ band: '6' }, { band: '2.4' }, { band: '6' }]);
});

test('per cent that does not convert exactly gives no signal, and says so', () => {
  const windows = `SSID 1 : Home\n    BSSID 1 : ${A}\n         Signal : 84%\n         Channel : 36`;
  for (const text of [windows, SCANS['nmcli -t'].replace(':70:', ':100:')]) {
    const { radios, checks } = readScan(bytesOf(text));
    expect(radios).toMatchObject([{ dbm: undefined, channel: 36 }]);
    expect(checks[0]).toMatch(/percentage/);
  }
});

test('what is no scan is refused, with what would do', () => {
  expect(() => readScan(bytesOf('Dear Ada,\nsee you at 10:00.'))).toThrow(
    /No Wi-Fi signal was found.*WiFiAnalyzer/,
  );
});

const flat = (heardAs = []) =>
  planWith({
    settings: { ranges: [30], radio: { model: 'multi-wall', band: '5', exponent: 2, requiredDbm: -67 } },
    rooms: [roomAt('r', 0, 0, 20, 10)],
    points: [
      gateway('hall', 2, 5, { hosts: 1, heardAs: heardAs[0] }),
      socket('den', 18, 5, { hosts: 1, heardAs: heardAs[1] }),
    ],
    layouts: [{ id: 'l', name: 'Now', aps: ['hall', 'den'].map((point) => ({ point, range: 30 })) }],
    activeLayout: 'l',
  });

test("a node's BSSIDs are asked about once, and give one reading in each band; a neighbour is kept", () => {
  const { radios } = readScan(
    bytesOf(`SSID,BSSID,RSSI,Channel
Home,02:11:22:33:44:50,-40,6
Home,02:11:22:33:44:51,-49,36
Guests,06:11:22:33:44:51,-50,36
Home,02:11:22:99:88:10,-66,36
Next door,0a:00:00:12:34:56,-70,44`),
  );
  const plan = flat();
  const { aps } = plan.layouts[0];
  const found = devicesIn(radios, plan, aps);
  expect(found.map((device) => [device.radios.length, device.point])).toEqual(
    [3, 1, 1].map((n) => [n, undefined]),
  );
  const told = withDevices(
    plan,
    found.map((device, i) => ({ ...device, point: ['hall', 'den', null][i] })),
  );
  expect(told.settings.neighbours).toMatchObject([{ band: '5', channel: 44, dbm: -70 }]);
  const again = devicesIn(radios, told, aps);
  expect(again.map(({ point }) => point)).toEqual(['hall', 'den', null]);
  expect(readingsFrom(again, { x: 6, y: 5 }, told).map(({ ap, band, dbm }) => [ap, band, dbm])).toEqual([
    ['hall', '2.4', -40],
    ['hall', '5', -49],
    ['den', '5', -66],
  ]);
});

test('in a table with places, each row keeps its band and its node, and a neighbour is no error', async () => {
  const plan = flat([[A, '02:00:00:00:00:02'], ['02:00:00:00:00:11']]);
  const messages = [];
  const result = await survey(
    plan,
    bytesOf(`SSID|BSS|Strength|Primary Frequency|x|y
Home|${A}|-49dBm|5180MHz|6|5
Home|02:00:00:00:00:02|-39dBm|2437MHz|6|5
Home|02:00:00:00:00:11|-59dBm|5745MHz|6|5
Next door|02:00:00:00:00:99|-85dBm|5180MHz|6|5`),
    { onMessage: (line) => messages.push(line) },
  );
  expect(result).toMatchObject({ count: 2, band: '5' });
  expect(result.rmseDb).toBeLessThan(0.6);
  expect(messages.join()).toMatch(/Check: .*Next door/);
});

test('earlier readings follow a box that was taken for the wrong node', () => {
  const plan = { ...flat(), signalReadings: ['hall', 'den'].map((ap, x) => ({ ap, x, y: 1, dbm: -60 })) };
  const boxes = (...points) => points.map((point) => ({ radios: [], point }));
  const apsAfter = (...told) =>
    withOwnersCorrected(plan, boxes('hall', 'den'), boxes(...told)).signalReadings.map(({ ap }) => ap);
  expect(apsAfter('den', 'hall')).toEqual(['den', 'hall']);
  expect(apsAfter(null, 'den')).toEqual(['den']);
  expect(apsAfter('hall', 'den')).toEqual(['hall', 'den']);
});
