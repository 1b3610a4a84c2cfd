import { expect, test } from 'vitest';
import { finish } from '../../base/job';
import { totalArea } from '../../geometry/polygon';
import { distanceToSegment, totalLength } from '../../geometry/segment';
import { importPlan } from '../../library';
import { isFloorArea } from '../../plan/edits/floor-area';
import { roomAt } from '../../plan/lookup';
import { METRES_PER_PX, newSheet } from '../../trace/testing/agents-plan';
import { pixelsOf } from './node-pixels';
import { labelsIn } from './picture-labels';
import { PictureReader } from './picture-reader';
import { importedSheet } from './sheet-import';

const read = async (sheet, metresPerPx = METRES_PER_PX) =>
  (await importPlan(sheet.png(), { metresPerPx, rooms: true })).plan;
const nameAt = (plan, x, y) => roomAt(plan, { x, y })?.name;
const floorAreaOf = (plan) => totalArea(plan.rooms.filter(isFloorArea).map(({ polygon }) => polygon));

/** A bedroom, and a corridor that leaves it at a corner, past two small rooms. */
function flat() {
  const sheet = newSheet(14, 11);
  sheet.line(0.2, 1, 1, 8, 1, 8, 10, 1, 10, 1, 1);
  sheet.line(0.12, 1, 5, 7, 5, 7, 10);
  sheet.line(0.12, 4, 5, 4, 10);
  sheet.write(4, 3, 'Bedroom');
  return sheet;
}

test('a corridor does not take the name of a room that no door shuts off', async () => {
  const plan = await read(flat());
  expect(nameAt(plan, 4, 2)).toBe('Bedroom');
  expect(nameAt(plan, 7.5, 8)).toMatch(/^Room/);
  expect(plan.walls.filter(({ material }) => material === 'door')).toEqual([]);
});

test('a leaf that stands ajar at a corner is a door', async () => {
  const sheet = flat();
  sheet.line(0.025, 7.08, 5, 7.65, 4.43);
  const doors = (await read(sheet)).walls.filter(({ material }) => material === 'door');
  expect(doors.map((door) => distanceToSegment(door, { x: 7.5, y: 5 }) < 0.1)).toEqual([true]);
});

test('a name beside the building goes where its line points, and not to the nearest room', async () => {
  const sheet = newSheet(14, 11);
  sheet.line(0.2, 1, 1, 8, 1, 8, 10, 1, 10, 1, 1);
  sheet.line(0.12, 1, 5, 8, 5);
  sheet.write(10.2, 4, 'Kitchen');
  sheet.line(0.025, 9.6, 4.2, 7.6, 6.2);
  const plan = await read(sheet);
  expect([nameAt(plan, 4, 3), nameAt(plan, 4, 8)]).toEqual([expect.stringMatching(/^Room/), 'Kitchen']);
});

test.each([0, 12])('a hall whose walls are far apart is floor, with %s offices along it', async (offices) => {
  const sheet = newSheet(14, 11);
  for (let i = 0; i < offices; i++)
    sheet.line(0.05, 1 + i, 3.4, 2 + i, 3.4, 2 + i, 1, 2 + i, 2.2, 1 + i, 2.2);
  sheet.line(0.08, 1, 1, 13, 1, 13, 10, 1, 10, 1, 1);
  expect(floorAreaOf(await read(sheet, 6 * METRES_PER_PX)) / (72 * 54)).toBeCloseTo(1, 1);
});

test('bold double lines are one wall', async () => {
  const sheet = newSheet(14, 11);
  for (const d of [-0.15, 0.15])
    sheet.line(0.085, 1 + d, 1 + d, 13 - d, 1 + d, 13 - d, 10 - d, 1 + d, 10 - d, 1 + d, 1 + d);
  expect(totalLength((await read(sheet)).walls) / 42).toBeCloseTo(1, 1);
});

test('a room does not take the name of the cupboard in its corner', async () => {
  const sheet = flat();
  sheet.write(2.5, 9.5, 'Cupboard');
  expect(nameAt(await read(sheet), 2.5, 7)).toMatch(/^Room/);
});

test('a name is read whole though a line runs through its first letters', async () => {
  const sheet = flat();
  sheet.write(5.5, 7, 'KITCHEN');
  sheet.line(0.025, 4, 5.85, 5.3, 7.15);
  expect(nameAt(await read(sheet), 5.5, 9)).toBe('Kitchen');
});

/** A room of 8 × 6 m with thick walls, and 2.5 m of window in its east side. */
function house() {
  const sheet = newSheet(18, 12);
  sheet.line(0.34, 10, 4, 10, 3, 2, 3, 2, 9, 10, 9, 10, 6.9);
  for (const x of [9.9, 10.1]) sheet.line(0.02, x, 4, x, 6.9);
  sheet.line(0.1, 5, 3, 5, 8);
  sheet.write(7.5, 5, 'Living Room');
  return sheet;
}

test.each([
  ['', 48],
  ['Conservatory', 66],
])(
  'a walled part behind an outer window, with a way out, is floor only if it is named: %s',
  async (name, area) => {
    const sheet = house();
    sheet.line(0.2, 10, 3, 13, 3, 13, 9, 12.2, 9);
    sheet.write(11.5, 6, name);
    expect(floorAreaOf(await read(sheet)) / area).toBeCloseTo(1, 1);
  },
);

test('a ridge that runs on through the outer wall is no wall', async () => {
  const sheet = house();
  sheet.line(0.045, 1.1, 6, 5, 6);
  const { walls } = await read(sheet);
  expect(walls.filter((wall) => distanceToSegment(wall, { x: 3.5, y: 6 }) < 0.2)).toEqual([]);
});

test('the drawings on a sheet do not shelter a flat roof between them', async () => {
  const sheet = newSheet(20, 12);
  sheet.line(0.24, 1, 1, 8, 1, 8, 4, 4, 4, 4, 11, 1, 11, 1, 1);
  sheet.line(0.02, 8, 4, 8, 11, 4, 11);
  sheet.line(0.24, 10, 1, 17, 1, 17, 11, 10, 11, 10, 1);
  const { plan } = await importPlan(sheet.png(), { metresPerPx: METRES_PER_PX, rooms: true });
  expect(floorAreaOf(plan) / (42 + 70)).toBeCloseTo(1, 1);
});

test('a click adds a paved terrace, and not the ground that dimension lines close in', async () => {
  const sheet = house();
  for (let i = 0; i <= 4; i++) sheet.line(0.02, 10 + 0.75 * i, 3, 10 + 0.75 * i, 9);
  for (let i = 0; i <= 8; i++) sheet.line(0.02, 10, 3 + 0.75 * i, 13, 3 + 0.75 * i);
  sheet.line(0.02, 2, 3, 2, 1, 16, 1, 16, 9, 13, 9);
  const reader = new PictureReader(await pixelsOf(sheet.png(), 'image/png'));
  const picks = [{ x: 11.9 / METRES_PER_PX, y: 5.6 / METRES_PER_PX, isFloor: true }];
  const areaWith = (mending) =>
    totalArea(finish(reader.sheetAt(METRES_PER_PX, mending)).outlines) * METRES_PER_PX ** 2;
  expect([areaWith({}) / 48, areaWith({ picks }) / 66]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
});

const namesRead = (texts, confidence, pitch) =>
  labelsIn(
    texts.map((text, i) => ({
      text,
      confidence,
      turn: 0,
      box: { minX: 0, maxX: 90, minY: pitch * i, maxY: pitch * i + 10 },
    })),
  ).map(({ name }) => name);

test.each([
  [['master Bedroom'], 100, ['master Bedroom']],
  [['ster Bedroom'], 80, ['Bedroom']],
  [['DRES SING'], 85, ['Dressing']],
  [['wC'], 59, ['WC']],
  [['Stairs to', 'Garage'], 96, ['Stairs']],
])('%j, read with a confidence of %s, names %j', (texts, confidence, names) => {
  expect(namesRead(texts, confidence, 14)).toEqual(names);
});

test('a floor that is clicked away takes its walls along, and a click on open ground is told of', async () => {
  const sheet = newSheet(22, 9);
  for (const x of [1, 8, 15]) sheet.line(0.24, x, 1, x + 5, 1, x + 5, 8, x, 8, x, 1);
  const reader = new PictureReader(await pixelsOf(sheet.png(), 'image/png'));
  const after = (x, isFloor) =>
    finish(reader.sheetAt(METRES_PER_PX, { picks: [{ x: x / METRES_PER_PX, y: 200, isFloor }] }));
  const underlay = { x: 0, y: 0, rotationDeg: 0, metresPerPx: METRES_PER_PX, widthPx: 1100, heightPx: 450 };
  const { floors } = importedSheet(after(17, false), underlay, { name: '', splits: true, withRooms: true });
  expect(floors.map(({ walls }) => Math.round(totalLength(walls)))).toEqual([24, 24]);
  expect(after(21.5, true).idlePick.isFloor).toBe(true);
});

test.each([
  [['Bedroom 1', 'Bedroom 1'], 80, ['Bedroom', 'Bedroom']],
  [['Bedroom 1', 'Bedroom 2'], 80, ['Bedroom 1', 'Bedroom 2']],
  [['Bedroom 1', 'Bedroom 1'], 100, ['Bedroom 1', 'Bedroom 1']],
])('rooms read as %j with a confidence of %s are %j', (texts, confidence, names) => {
  expect(namesRead(texts, confidence, 200)).toEqual(names);
});

test('the floor ends at the middle of a thick outer wall', async () => {
  const sheet = newSheet(14, 11);
  sheet.line(0.45, 2, 2, 12, 2, 12, 9, 2, 9, 2, 2);
  sheet.line(0.12, 7, 2, 7, 9);
  const { plan } = await importPlan(sheet.png(), { metresPerPx: METRES_PER_PX, rooms: true });
  expect(Math.abs(floorAreaOf(plan) - 70)).toBeLessThan(1);
});
