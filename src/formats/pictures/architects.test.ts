import { describe, expect, test } from 'vitest';
import { finish } from '../../base/job';
import { distanceToSegment } from '../../geometry/segment';
import { importPlan } from '../../library';
import { roomAt } from '../../plan/lookup';
import { METRES_PER_PX, newSheet } from '../../trace/testing/agents-plan';
import { pixelsOf } from './node-pixels';
import { PictureReader } from './picture-reader';

const [HEAVY, LIGHT] = [0.05, 0.018];

/** A hatched wall of 0.3 m, along a row or a column. */
function hatched({ line }, x1, y1, x2, y2) {
  const [left, top, right, bottom] = [x1 - 0.15, y1 - 0.15, x2 + 0.15, y2 + 0.15];
  line(HEAVY, left, top, right, top, right, bottom, left, bottom, left, top);
  for (let at = 0; at < x2 - x1 + y2 - y1; at += 0.18)
    if (x1 === x2) line(LIGHT, left, top + at, right, top + at + 0.3);
    else line(LIGHT, left + at, top, left + at + 0.3, bottom);
}

/** An L of a lounge beside a garage, with a window in the south and dimension lines right through. */
function house() {
  const sheet = newSheet(18, 14);
  for (const wall of [
    [2, 2, 6, 2],
    [6, 2, 6, 5],
    [6, 5, 15, 5],
    [15, 5, 15, 11],
    [2, 2, 2, 11],
    [2, 11, 4, 11],
    [6.3, 11, 15, 11],
  ])
    hatched(sheet, ...wall);
  sheet.line(HEAVY, 4.1, 10.87, 6.2, 10.87);
  sheet.line(LIGHT, 4.1, 11.15, 6.2, 11.15);
  sheet.line(0.07, 10, 5, 10, 9.5);
  sheet.line(0.07, 10, 10.4, 10, 11);
  for (const y of [0.8, 5, 8, 12.5]) sheet.line(LIGHT, 1, y, y === 5 ? 6 : 16, y);
  for (const x of [0.7, 8.5, 17]) sheet.line(LIGHT, x, 1, x, 12);
  sheet.write(4, 7, 'LOUNGE');
  return sheet;
}

const built = await importPlan(house().png(), { metresPerPx: METRES_PER_PX, rooms: true });

describe('among hatched walls', () => {
  const { plan } = built;
  const materialsAt = (x, y) =>
    plan.walls.filter((wall) => distanceToSegment(wall, { x, y }) < 0.2).map(({ material }) => material);

  test('a dimension line is no wall and no window, even in line with a wall', () => {
    expect([materialsAt(4, 5), materialsAt(5, 8), materialsAt(8.5, 9.5)]).toEqual([[], [], []]);
    expect(roomAt(plan, { x: 4, y: 3 }).name).toBe('Lounge');
  });

  test('the walls, the partition and the window each have their material', () =>
    expect([materialsAt(12, 11), materialsAt(10, 7), materialsAt(5.1, 11)]).toEqual([
      ['brick'],
      ['drywall'],
      ['glass'],
    ]));
});

test.each([
  [['27.5 m²'], 'Garage'],
  [['15.5 m²'], expect.stringMatching(/^Room/)],
])('a room of 30 m² that is printed as a garage of %j is named %s', async (printed, name) => {
  const sheet = house();
  sheet.write(12.5, 6.4, 'GARAGE', ...printed);
  const { plan } = await importPlan(sheet.png(), { metresPerPx: METRES_PER_PX, rooms: true });
  expect(roomAt(plan, { x: 13, y: 10 }).name).toEqual(name);
});

test('a stated scale with its size of paper gives the scale, though the margins are trimmed', async () => {
  const sheet = newSheet(29.7, 22.5);
  sheet.flat(4, 5, { sizes: false });
  sheet.write(24, 21, 'Scale 1:100 @ A4');
  const reader = new PictureReader(await pixelsOf(sheet.png(), 'image/png'));
  const box = { minX: 1100, minY: 1030, maxX: 1300, maxY: 1050 };
  reader.takeWords([{ text: 'Scale 1:100 @ A4', confidence: 90, turn: 0, box }]);
  const { metresPerPx, voters, isSure } = finish(reader.findScale());
  expect([metresPerPx, voters[0].kind, isSure]).toEqual([expect.closeTo(METRES_PER_PX, 4), 'ratio', false]);
});

test.each([0.9, 1, 1.1, 1.2])('fine hatching is a wall at %s times its scale', async (times) => {
  // Drawn five times as large, so that the picture is shrunk as a large scan is.
  const sheet = newSheet(36, 26);
  for (let at = 0; at < 60; at += 0.21) sheet.line(0.035, at, 0, at - 26, 26);
  sheet.rub(4, 4, 14, 18);
  sheet.rub(19, 4, 13, 18);
  for (const box of [
    [0, 0, 36, 3],
    [0, 23, 36, 3],
    [0, 0, 3, 26],
    [33, 0, 3, 26],
  ])
    sheet.rub(...box);
  const { plan } = await importPlan(sheet.png(), { metresPerPx: (times * METRES_PER_PX) / 5, rooms: true });
  expect(plan.rooms.filter(({ name }) => /^Room/.test(name))).toHaveLength(2);
});
