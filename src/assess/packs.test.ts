import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../plan/testing/plans';
import { cheapestPacks } from './packs';

test('a larger pack is taken where it is cheaper, even with an AP to spare', () => {
  const packs = [
    { size: 1, price: 130 },
    { size: 3, price: 250 },
  ];
  expect(cheapestPacks(packs, 2)).toEqual([{ pack: packs[1], count: 1 }]);
  expect(cheapestPacks(packs, 4).map(({ count }) => count)).toEqual([1, 1]);
});

test('no other choice of packs holds the APs for less', () => {
  const pack = fc.record({ size: fc.integer({ min: 1, max: 4 }), price: fc.nat(300) });
  check(100, fc.array(pack, { minLength: 1, maxLength: 3 }), fc.nat(7), (packs, wanted) => {
    const least = (left) =>
      left <= 0 ? 0 : Math.min(...packs.map(({ size, price }) => price + least(left - size)));
    const sum = (key) =>
      cheapestPacks(packs, wanted).reduce((total, { pack, count }) => total + count * pack[key], 0);
    expect(sum('size')).toBeGreaterThanOrEqual(wanted);
    expect(sum('price')).toBe(least(wanted));
  });
});
