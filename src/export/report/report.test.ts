import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxContains, heightOf, widthOf } from '../../geometry/box';
import { changeWifi } from '../../plan/edits/kits';
import { newPlan } from '../../plan/edits/presets';
import { blankPlan } from '../../plan/plan';
import { check } from '../../plan/testing/plans';
import { numbersOf } from './contents';
import { usualPaper } from './paper';
import { tilesOf } from './scales';
import { shoppingListOf } from './shopping';
import { BODY, widthIn, wrapped } from './text';

const step = (number, isGateway = false, battery = {}) => ({ isGateway, ap: { number, place: { battery } } });
const british = newPlan(undefined, 'Office', 'office', 'GB');
const bought = ({ purchases }) => purchases.map(({ what, count, price }) => [what, count, price]);

test('typical prices are called so, and every gateway gets a cable', () => {
  const list = shoppingListOf(british, [step(1, true), step(2), step(4)]);
  expect(bought(list)).toEqual([
    ['Tri-band Wi-Fi 6 access point, wired', 1, 140],
    ['Tri-band Wi-Fi 6 access point, wireless', 2, 140],
    ['Network cable, Cat 5e or better', 1, 5],
  ]);
  expect(list).toMatchObject({ total: 425, note: expect.stringContaining('typical prices') });
});

test("no guess is added to the user's own price, and none is made without a kit", () => {
  const own = shoppingListOf(changeWifi(british, { price: 19_800 }), [step(1, true), step(2)]);
  expect(own).toMatchObject({ total: 39_600, note: expect.stringContaining('your own price') });
  expect(shoppingListOf(blankPlan(), [step(1, true)]).total).toBeUndefined();
});

test('many gateways may need a switch, and an assumed socket a lead', () => {
  const steps = [...[1, 2, 3, 4, 5].map((number) => step(number, true)), step(6, false, { assumed: true })];
  expect(bought(shoppingListOf(british, steps)).slice(3)).toEqual([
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
