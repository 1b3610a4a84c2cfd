import { describe, expect, test } from 'vitest';
import { dxf, line, outline, record, unitsHeader } from '../../bench/dxf-writer';
import { polygonContains } from '../../geometry/polygon';
import { findRooms } from '../../plan/edits/find-rooms';
import { isFloorArea } from '../../plan/edits/floor-area';
import { floorViews } from '../../plan/floors';
import { blankPlan } from '../../plan/plan';
import { importBuilding } from '../merging/apply-import';
import { openSource } from '../source';
import { plainLines } from './texts';

/** Four rooms of 4 × 5 m in a row, in metres. */
const row = (layer = 'WALL', x = 0) =>
  outline(layer, [
    [x, 0],
    [x + 16, 0],
    [x + 16, 5],
    [x, 5],
  ]) + [4, 8, 12].map((at) => line(layer, x + at, 0, x + at, 5)).join('');

const written =
  (type) =>
  (words, x, y = 2.5, ...groups) =>
    record(type, ...groups, [8, 'TEXT'], [10, x], [20, y], [40, 0.2], [1, words]);
const [text, mtext, attrib] = ['TEXT', 'MTEXT', 'ATTRIB'].map(written);
const block = (name, body) => record('BLOCK', [2, name]) + body + record('ENDBLK');
const insert = (name, x, y, ...groups) => record('INSERT', [2, name], [10, x], [20, y], ...groups);

const bytesOf = (entities, blocks = '') =>
  new TextEncoder().encode(dxf(entities, { header: unitsHeader(6), blocks }));
const convert = (bytes, options = {}) => openSource('a.dxf', bytes).convert({ rooms: true, ...options });

/** In reading order; a dash is a room with no name. */
const namesOn = ({ rooms }) => rooms?.map(({ name }) => name ?? '-').join(', ');
const names = (entities, blocks) => namesOn(convert(bytesOf(row() + entities, blocks)));

test.each([
  [String.raw`{\fArial|b1|i0;\H1.5x;\C1;Kitchen}\P\A1;12 m{\H0.7x;\S2^ ;}`, ['Kitchen', '12 m2']],
  [String.raw`\pxqc;\LGreat\~room\l`, ['Great room']],
  [String.raw`K\U+00FCche \M+18FB0`, ['Küche 床']],
  [String.raw`a\\P \{b\} 1\S1#2;`, [String.raw`a\P {b} 11/2`]],
  ['%%uHall%%U %%p0%%d^J%%065', ['Hall ±0°', 'A']],
])('formatting is stripped from %s', (raw, lines) => expect(plainLines(raw, true)).toEqual(lines));

describe('a label is found', () => {
  test('at its alignment point, which counts only if it is aligned', () =>
    expect(
      names(text('Study', 0, 0, [72, 1], [11, 6], [21, 2]) + text('Office', 9, 2, [11, 1], [21, 1])),
    ).toBe('-, Study, Office, -'));

  test('by its middle, if it starts over a wall', () =>
    expect(names(text('Dining room', 3.9) + mtext('Guest room', 12.1, 2, [71, 3]))).toBe(
      '-, Dining room, Guest room, -',
    ));

  test('in a turned block within a block, and in a mirrored plane', () =>
    expect(
      names(
        insert('outer', 4, 0) + text('Bath', -14, 2, [230, -1]),
        block('outer', insert('inner', 6, 0, [50, 90], [41, 2], [42, 2])) + block('inner', text('Den', 1, 0)),
      ),
    ).toBe('-, -, Den, Bath'));

  test("in a tag's visible attributes", () =>
    expect(
      names(
        insert('tag', 5, 2) +
          attrib('Faraday', 5, 3, [2, 'ROOM_NAME']) +
          attrib('1.04', 5, 2, [2, 'ROOM_NO']) +
          attrib('Hall', 5, 1, [2, 'ROOM_FINISH']) +
          attrib('Office', 9, 2, [2, 'ROOM_NAME'], [70, 1]),
        block('tag', ''),
      ),
    ).toBe('-, Faraday 1.04, -, -'));

  test("in the header's code page", () => {
    const header = `${unitsHeader(6)}9\n$DWGCODEPAGE\n3\nANSI_1251\n`;
    const latin = dxf(row() + text('\xca\xd3\xd5\xcd\xdf', 1), { header });
    expect(namesOn(convert(Uint8Array.from(latin, (char) => char.charCodeAt(0))))).toBe('Кухня, -, -, -');
  });
});

test.each([
  ['Master Bedroom', text('MASTER', 1, 3) + text('BEDROOM', 1, 2.7) + text(`13'8 x 14'`, 1, 2.4)],
  ['Office 101', mtext(String.raw`101\POFFICE\P19.5 m²\PCARPET`, 1)],
  ['Office', mtext(String.raw`Office\P19.50`, 1)],
  ['Office', mtext(String.raw`Office\PCarpet`, 1)],
  ['Kitchen / Dining', text('KITCHEN', 0.5, 4) + text('DINING', 2, 1) + text('CLOSET', 1, 2.5)],
  ['TV Room', text('TV ROOM', 1) + text('Bar', 1, 1, [40, 0.1])],
  ['W.I.C.', text('W.I.C.', 1)],
  ['Walk-in closet', text('Walk-in closet (3.2 x 4.1 m)', 0.2)],
  ['Hall', text('H A L L', 1)],
  ['Snoezelen', mtext(String.raw`Snoezelen\PA = 19,5 m2`, 1)],
  ['B12', text('B12', 1, 2, [8, 'A-AREA-IDEN'])],
  ['リビング', text('リビング', 1)],
  ['会議室', text('会議室', 1)],
])('a room is named %s', (name, entities) => expect(names(entities)).toBe(`${name}, -, -, -`));

test.each([
  ...['3600', `12'-6"`, '19.5 m²', 'D01', '+2.70', 'FFL 0.00', 'UP', 'Fridge', 'Smith', 'KITCHEN SINK'].map(
    (words) => text(words, 1),
  ),
  ...['GARAGE DOOR', 'OFFICE PLAN', 'OPEN TO HALL BELOW', 'Kitchen:'].map((words) => text(words, 0.5)),
  text('SEE DETAIL FOR', 0.5, 3) + text('KITCHEN', 0.5, 2.7),
  text('Kitchen', 1, 2, [8, 'A-FURN']),
  text('Kitchen', 1, 2, [67, 1]),
  text('Kitchen', 1, 2, [40, 2.5]),
  text('Kitchen', 1, 7),
  text('Kitchen', 'nowhere'),
  record('TEXT', [20, 2], [40, 0.2], [1, 'Kitchen']),
  ['Kitchen', 'Study', 'Office', 'Gym'].map((words, i) => text(words, 1, i + 0.5)).join(''),
  ['3600', '3700', '3800', '3900'].map((words, i) => text(words, 4 * i + 1)).join(''),
])('text %# names no room, and leaves the import as it was', (entities) => {
  const bytes = bytesOf(row() + entities);
  expect(convert(bytes)).toEqual(convert(bytes, { rooms: false }));
});

test('unknown words and bare numbers are names where the rest of their style shows it', () => {
  const across = (...all) => names(all.map((words, i) => text(words, 4 * i + 1)).join(''));
  expect(across('Kitchen', 'Limbo', 'Office', 'Sink')).toBe('Kitchen, Limbo, Office, -');
  expect(across('201', '202', '203', '204')).toBe('201, 202, 203, 204');
});

test('a number that rooms share is not theirs', () =>
  expect(names(mtext(String.raw`Office\P2400`, 1) + mtext(String.raw`Study\P2400`, 5))).toBe(
    'Office, Study, -, -',
  ));

test('stairs and lifts name the rooms that they fill', () => {
  const treads = (x, count) =>
    Array.from({ length: count }, (_, i) => line('A-FLOR-STRS', x, 0.5 + i / 2, x + 4, 0.5 + i / 2)).join('');
  const car = block('Aufzug_630', line('0', 0.2, 0.2, 3.8, 2.8) + line('0', 0.2, 2.8, 3.8, 0.2));
  const shaft = line('WALL', 12, 3, 16, 3) + insert('Aufzug_630', 12, 0);
  expect(names(text('Hall', 1) + treads(0, 9) + treads(4, 9) + treads(8, 3) + shaft, car)).toBe(
    // Stairs in a room with a name, or in part of one, get an outline of their own.
    'Hall, Stairs, -, -, Lift, Stairs, Stairs',
  );
});

test('a closet too small to be found is kept if it has a label', () => {
  const closet = line('WALL', 0, 0.8, 0.9, 0.8) + line('WALL', 0.9, 0.8, 0.9, 0);
  expect(names(closet + text('Office', 1))).toBe('Office, -, -, -');
  expect(names(closet + text('CLO.', 0.1, 0.3))).toBe('-, -, -, -, Clo.');
});

describe('each floor gets its own labels', () => {
  const raised = (entities) => insert('upper', 0, 0, [30, 3]) + entities;
  test.each([
    ['side', row() + row('WALL', 30) + text('Kitchen', 1) + text('Bedroom', 35)],
    [
      'layers',
      row('L1-WALL') +
        row('L2-WALL') +
        text('Kitchen', 1, 2, [8, 'L1-TEXT']) +
        text('Bedroom', 5, 2, [8, 'L2-TEXT']) +
        text('Office', 9),
    ],
    ['height', raised(row() + text('Kitchen', 1))],
  ])('%s', (split, entities) => {
    const imported = convert(bytesOf(entities, block('upper', row() + text('Bedroom', 5))), {
      floor: 'all',
      split,
    });
    expect(imported.floors.map(namesOn)).toEqual(['Kitchen, -, -, -', '-, Bedroom, -, -']);
    expect(imported.notes).toContain('Named 2 of 8 rooms from the drawing.');
    const upper = floorViews(importBuilding(blankPlan(), imported, 'home'))[1];
    expect(upper.rooms.find(({ polygon }) => polygonContains(polygon, { x: 6, y: 2 })).name).toBe('Bedroom');
  });

  test('one floor that is chosen by its layer', () => {
    const bytes = bytesOf(
      row('L1-WALL') + text('Kitchen', 1, 2, [8, 'L1-TEXT']) + text('Bedroom', 5, 2, [8, 'L2-TEXT']),
    );
    expect(namesOn(convert(bytes))).toBe('Kitchen, -, -, -');
  });
});

test('the plan gets the rooms beside its floor area, and only when asked', () => {
  const bytes = bytesOf(row() + text('Kitchen', 5));
  const plan = importBuilding(blankPlan(), convert(bytes), 'home');
  expect(plan.rooms.map((room) => room.name ?? isFloorArea(room))).toEqual([
    'Room 1',
    'Kitchen',
    'Room 3',
    'Room 4',
    true,
  ]);
  expect(findRooms(plan)).toBe(plan);
  expect(importBuilding(blankPlan(), convert(bytes)).rooms).toEqual(plan.rooms);
  expect(openSource('a.dxf', bytes).convert({}).rooms).toBeUndefined();
});
