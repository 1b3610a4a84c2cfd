import { expect, test } from 'vitest';
import { changeSettings } from '../plan/edits/change';
import { changeWifi } from '../plan/edits/kits';
import { newPlan } from '../plan/edits/presets';
import { host } from '../plan/testing/plans';
import { featuredOf, recommendedOf } from './choice';
import { withShown } from './option';

// A home wants 25 Mbit/s each, which is 38.5 of the model's.
const home = { ...newPlan(undefined, undefined, 'home', 'GB'), points: [host('h', 0, 0, 4)] };
const frontOf = (...pairs) => pairs.map(([price, perHostMbps]) => ({ price, perHostMbps }));
const FRONT = frontOf([200, 10], [350, 30], [500, 40], [900, 60], [1200, 90]);

test.each([
  ['the cheapest that gives what such a building needs', home, FRONT, 500, 'need'],
  ['the one after which money buys little', home, frontOf([200, 10], [350, 30], [900, 33]), 350, 'knee'],
  ['no more than the line gives', changeSettings(home, { lineMbps: 60 }), FRONT, 350, 'line'],
  ['the cheapest that gives what was asked for', changeWifi(home, { minMbps: 50 }), FRONT, 900, 'need'],
  ['the nearest to what cannot be had', changeWifi(home, { minMbps: 500 }), FRONT, 1200, 'nearest'],
])('recommended is %s', (_, plan, front, price, reason) =>
  expect(recommendedOf(plan, front)).toMatchObject({ option: { price }, reason }),
);

test('three are featured, and none beyond what the line gives', () => {
  const featured = (plan, front) =>
    featuredOf(plan, front).map(({ option, roles }) => `${option.price} ${roles}`);
  expect(featured(home, FRONT)).toEqual(['200 cheapest', '500 recommended', '1200 fastest']);
  expect(featured(home, FRONT.slice(2))).toEqual(['500 recommended,cheapest', '900 between', '1200 fastest']);
  expect(featured(home, frontOf([200, 10], [202, 14], [500, 40]))[0]).toBe('200 cheapest');
  expect(featured(home, frontOf([250, 180], [710, 188]))).toEqual(['250 recommended,cheapest,fastest']);
  expect(featured(changeSettings(home, { lineMbps: 60 }), FRONT)).toEqual([
    '200 cheapest',
    '350 recommended,fastest',
  ]);
});

test('the layout on show stays an option beside one that is a hair better, but not one that is clearly so', () => {
  const [shown, dearer] = [
    { price: 250, perHostMbps: 150 },
    { price: 400, perHostMbps: 240 },
  ];
  expect(withShown([{ price: 248, perHostMbps: 156 }, dearer], shown)).toEqual([shown, dearer]);
  expect(withShown([{ price: 200, perHostMbps: 156 }, dearer], shown)).not.toContain(shown);
});
