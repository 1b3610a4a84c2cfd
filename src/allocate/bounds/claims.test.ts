import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../plan/testing/plans';
import { boundToShow, gapToShow, percentToShow } from './claims';

test('claims are rounded to their safe side, and round figures stay as they are', () => {
  expect([gapToShow(4.2816, 4.2802), gapToShow(4.2804, 4.28), gapToShow(4.29, 4.28)]).toEqual([
    0.002, 0.001, 0.01,
  ]);
  expect([boundToShow(4.28666, 4), boundToShow(1.005, 3)]).toEqual([4.2866, 1.005]);
  expect([percentToShow(10, 9.5), percentToShow(10.5, 10)]).toEqual([5.3, 5]);
});

test('no layout between the bound and E belies a claim', () =>
  check(2000, fc.array(fc.integer({ min: 80_000, max: 80_400 }), { minLength: 3, maxLength: 3 }), (steps) => {
    const [bound, best, cost] = steps.sort((a, b) => a - b).map((step) => step / 20_000);
    expect(boundToShow(bound, 4)).toBeLessThanOrEqual(best);
    expect(gapToShow(cost, bound) + 1e-9).toBeGreaterThan(
      Math.max(cost - best, cost.toFixed(3) - best.toFixed(3)),
    );
    expect(best * (1 + percentToShow(cost, bound) / 100) + 1e-9).toBeGreaterThan(cost);
  }));
