import { expect, test } from 'vitest';
import { totalArea } from '../../geometry/polygon';
import { distanceToSegment, totalLength } from '../../geometry/segment';
import { importPlan } from '../../library';
import { isFloorArea } from '../../plan/edits/floor-area';
import { roomAt } from '../../plan/lookup';
import { METRES_PER_PX, newSheet } from '../../trace/testing/agents-plan';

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
