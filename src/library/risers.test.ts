import { expect, test } from 'vitest';
import { withRisers } from '../plan/edits/risers';
import { withoutPurchases } from '../plan/edits/take-option';
import { example } from '../plan/testing/plans';
import { assess, options } from './index';

test('a cable to a floor behind concrete is in every option, and in its price', async () => {
  const { allocation: _, ...house } = example('house');
  const concrete = { ...house, floors: house.floors.map((floor) => ({ ...floor, material: 'slab' })) };
  const plan = withRisers(concrete, [1, 2]);
  expect(withoutPurchases(plan)).toBe(plan);
  const found = (await options(plan, { sameKit: true })).options;
  for (const each of [found[0].plan, found.at(-1).plan])
    expect((await assess(each)).cables.length).toBeGreaterThanOrEqual(2);
  expect((await assess(found[0].plan)).shopping.total.amount).toBe(found[0].price);
});
