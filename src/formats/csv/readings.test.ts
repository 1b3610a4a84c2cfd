import { expect, test } from 'vitest';
import { parsePlan } from '../../plan/schema';
import { readReadings, unknownApsIn } from './readings';

const plan = parsePlan({
  format: 'meshplan',
  version: 2,
  floors: [
    { id: 'g', name: 'Ground', elevation: 0 },
    { id: 'u', name: 'Floor 1', elevation: 3 },
  ],
  walls: [{ id: 'w', x1: 0, y1: 0, x2: 20, y2: 10 }],
  points: [
    { id: 'p', name: 'Hall', x: 1, y: 1, bssid: 'AA:BB:CC:00:11:22' },
    { id: 'q', x: 9, y: 1 },
  ],
});
const aps = [
  { point: 'q', range: 30, parent: 'p' },
  { point: 'p', range: 30, parent: null },
];
const bytes = (text) => new TextEncoder().encode(text);
const read = (text, mapping) => readReadings(bytes(text), plan, aps, mapping);

test.each([
  'ap,x,y,floor,band,dbm\np,1.5,2,u,5,-67',
  'Survey\nBSSID;X (cm);Y (cm);Floor;Frequency (MHz);RSSI\naa-bb-cc-00-11-22;150;200;floor 1;5180;−67',
  'Name;x;y;Level;Channel;Signal (dBm)\nhall;1,5;2;1,0;36;-67 dBm',
  'SSID,MAC,x,y,Floor,Band,Level\nOffice,aabb.cc00.1122,1.5 m,2 m,u,5 GHz,–67.0',
  'AP,x,y,floor,band,Signal (%),Level (dBm)\nHall,1.5,2,u,5G,66,-67',
])('reads %j', (text) => {
  expect(read(text)).toMatchObject({
    readings: [{ ap: 'p', x: 1.5, y: 2, floor: 'u', band: '5', dbm: -67 }],
    checks: [],
  });
});

test("an AP may go by the editor's number, and guesses are told", () => {
  const { readings, checks } = read('ap,x,y,dbm\nAP 2,1,1,-50\nq,2,2,');
  expect(readings).toEqual([{ ap: 'q', x: 1, y: 1, dbm: -50 }]);
  expect(checks).toEqual([expect.stringContaining('no signal: 3'), expect.stringContaining('no floor')]);
});

test.each([
  ['p,1,1,g,5,72%', 'is a percentage'],
  ['p,1,1,g,5,72', 'looks like a percentage'],
  ['p,1,1,g,5,-670', 'between -130 and 0'],
  ['Attic,1,1,g,5,-60', '"Attic" is unknown'],
  ['p,1,1,roof,5,-60', 'no floor "roof"'],
  ['p,1,1,-1,5,-60', 'no floor "-1"'],
  ['p,90,1,g,5,-60', 'off the plan'],
  ['p,,1,g,5,-60', 'x is empty'],
  ['p,1,1,g,loud,-60', 'no Wi-Fi band'],
  ['p,1,5,1,g,5,-60', 'more cells'],
])('refuses %s by its row', (row, why) => {
  expect(() => read(`ap,x,y,floor,band,dbm\np,1,1,g,5,-50\n${row}`)).toThrow(new RegExp(`^Row 3: .*${why}`));
});

test('a missing column is named', () => {
  expect(() => read('ap,x,y\np,1,1')).toThrow('lacks dbm');
});

test('unknown APs can be mapped or left out', () => {
  const text = 'ap,x,y,dbm\nMine,1,1,-50\nNext door,1,1,-80\nMine,2,2,-55';
  expect(unknownApsIn(bytes(text), plan, aps)).toEqual(['Mine', 'Next door']);
  const mapping = new Map(Object.entries({ Mine: 'q', 'Next door': null }));
  expect(read(text, mapping)).toMatchObject({ readings: [{ ap: 'q' }, { ap: 'q' }], rows: [2, 4] });
});
