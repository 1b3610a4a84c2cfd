import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { finish } from '../base/job';
import { readPlan } from '../library';
import { frontFor } from '../library/front';
import { changeCabling, withKit } from '../plan/edits/take-option';
import { kitNameOf } from '../plan/kit-facts';
import { frontOfKnown } from './known';

test('a new price or kit loses no layout that was found, and a barred cable is not offered', async () => {
  const house = withKit(readPlan(readFileSync('src/bench/plans/buyers/house.json')), 'triBand');
  const { front } = await frontFor(house, { sameKit: true });
  const known = front.map((option) => ({ ...option, kit: kitNameOf(house) }));
  const [top] = front.slice(-1);
  const again = (plan) => finish(frontOfKnown(plan, known, 5));
  expect(top.cabled.length).toBeGreaterThan(0);

  expect(again(changeCabling(house, { perRun: 151 })).at(-1)).toMatchObject({
    price: top.price + top.cabled.length,
    perHostMbps: top.perHostMbps,
  });
  expect(again(withKit(house, 'dualBand')).at(-1)).toMatchObject({
    kit: 'triBand',
    perHostMbps: top.perHostMbps,
  });
  const uncabled = again(changeCabling(house, { most: 0 }));
  expect(uncabled.length).toBeGreaterThan(0);
  expect(uncabled.flatMap(({ cabled }) => cabled)).toEqual([]);
});
