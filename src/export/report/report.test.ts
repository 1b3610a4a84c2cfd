import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shoppingListOf } from '../../assess/shopping';
import { boxContains, heightOf, widthOf } from '../../geometry/box';
import { changeWifi } from '../../plan/edits/kits';
import { newPlan } from '../../plan/edits/presets';
import { blankPlan } from '../../plan/plan';
import { check, planWith, roomAt } from '../../plan/testing/plans';
import { numbersOf } from '../../words/ap-words';
import { sizeText } from './assumptions';
import { gap } from './blocks';
import { Pages } from './pages';
import { usualPaper } from './paper';
import { buildingBox } from './report-data';
import { tilesOf } from './scales';
import { BODY, widthIn, wrapped } from './text';

const step = (number, isGateway = false, battery = {}) => ({ isGateway, ap: { number, place: { battery } } });
const british = newPlan(undefined, 'Office', 'office', 'GB');
const bought = ({ purchases }) => purchases.map(({ what, count, price }) => [what, count, price]);

test('the APs are one item, which says what to look for, and only they are priced', () => {
  const list = shoppingListOf(british, [step(1, true), step(2), step(4)]);
  expect(bought(list)).toEqual([
    ['Tri-band Wi-Fi 6 access point, all of one model', 3, 140],
    ['Network cable, Cat 5e or better', 1, undefined],
  ]);
  expect(list.purchases[0].detail).toEqual([
    expect.stringMatching(/must support wireless mesh.*Wi-Fi 6.*separate 5 GHz radio/),
    '1 wired (AP 1) and 2 wireless (AP 2 and 4).',
  ]);
  expect(list).toMatchObject({ total: 420, note: expect.stringContaining('typical price') });
  expect(shoppingListOf(british, [step(1, true)]).purchases[0].detail.join()).not.toContain('mesh');
});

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

test("no guess is added to the user's own price, and none is made without a kit", () => {
  const own = shoppingListOf(changeWifi(british, { price: 19_800 }), [step(1, true), step(2)]);
  expect(own).toMatchObject({ total: 39_600, note: expect.stringContaining('your own price') });
  expect(shoppingListOf(blankPlan(), [step(1, true)]).total).toBeUndefined();
});

test('many gateways may need a switch, and an assumed socket a lead', () => {
  const steps = [...[1, 2, 3, 4, 5].map((number) => step(number, true)), step(6, false, { assumed: true })];
  expect(bought(shoppingListOf(british, steps)).slice(2)).toEqual([
    ['Network switch, 6 ports or more', 1, undefined],
    ['Extension lead', 1, undefined],
  ]);
});

test('runs of AP numbers are shortened, and gaps kept', () =>
  expect(numbersOf([12, 1, 2, 4, 5, 6, 7].map((number) => step(number)))).toBe('AP 1, 2, 4 to 7 and 12'));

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
