import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxContains, heightOf, widthOf } from '../../geometry/box';
import { changeWifi } from '../../plan/edits/kits';
import { newPlan } from '../../plan/edits/presets';
import { blankPlan } from '../../plan/plan';
import { check, planWith, roomAt } from '../../plan/testing/plans';
import { sizeText } from './assumptions';
import { gap } from './blocks';
import { Pages } from './pages';
import { usualPaper } from './paper';
import { buildingBox } from './report-data';
import { tilesOf } from './scales';
import { BODY, widthIn, wrapped } from './text';

const british = newPlan(undefined, 'Office', 'office', 'GB');

test("a traced picture's margins are neither drawn nor quoted", () => {
  const underlay = { x: 0, y: 0, widthPx: 600, heightPx: 400, metresPerPx: 0.05, rotationDeg: 0 };
  const plan = { ...planWith({ rooms: [roomAt('a', 2, 3, 21.4, 10)] }), underlay };
  expect(widthOf(buildingBox(plan))).toBeCloseTo(21.4);
  expect(widthOf(buildingBox({ ...plan, rooms: [] }))).toBeCloseTo(30);
  expect(sizeText(plan)).toBe('The building is 21.4 m by 10 m, over its walls.');
});

test('a table starts a page unless it all fits, and leaves no row alone', () =>
  check(200, fc.integer({ min: 2, max: 60 }), fc.integer({ min: 0, max: 900 }), (count, used) => {
    const pages = new Pages(700, 1000);
    let painted = 0;
    const cell = (width) => ({ width, height: 30, paint: () => painted++ });
    pages.add(gap(used));
    pages.addTable('Table', undefined, [{ title: '', share: 1 }], Array(count).fill([cell]), 8);
    const pen = new Proxy({}, { get: () => () => {} });
    const rows = pages.sheets('').map(({ paint }) => {
      painted = 0;
      paint(pen);
      return painted;
    });
    expect(rows).not.toContain(1);
    expect([0, count]).toContain(rows[0]);
    expect(rows.reduce((sum, each) => sum + each)).toBe(count);
  }));

test('the paper follows the country, or else the units', () => {
  const plans = [
    { ...british, units: 'ft' },
    changeWifi(british, { country: 'CA' }),
    { ...blankPlan(), units: 'ft' },
  ];
  expect(plans.map(usualPaper)).toEqual(['A4', 'Letter', 'Letter']);
});

test('wrapped text fits its column and loses nothing', () =>
  check(
    100,
    fc.string({ maxLength: 150, size: 'max' }),
    fc.integer({ min: 30, max: 300 }),
    (words, width) => {
      const lines = wrapped(words, BODY, width, Infinity);
      for (const line of lines) expect(widthIn(BODY, line)).toBeLessThanOrEqual(width);
      expect(lines.join('').replaceAll(' ', '')).toBe(words.replaceAll(' ', ''));
    },
  ));

test('every AP of a large floor is in a part that fits the page', () => {
  const box = { minX: -50, minY: 0, maxX: 250, maxY: 170 };
  const place = fc.record({ x: fc.integer({ min: -50, max: 250 }), y: fc.integer({ min: 0, max: 170 }) });
  check(100, fc.array(place), fc.integer({ min: 20, max: 400 }), (places, side) => {
    const parts = tilesOf(box, side, side, places).map((tile) => tile.box);
    for (const part of parts) expect(Math.max(widthOf(part), heightOf(part))).toBeLessThan(side + 0.001);
    for (const at of places) expect(parts.some((part) => boxContains(part, at))).toBe(true);
  });
});
