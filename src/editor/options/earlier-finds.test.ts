import { expect, test } from 'vitest';
import { changeCabling, withoutPurchases, withPurchases } from '../../plan/edits/take-option';
import { example } from '../../plan/testing/plans';
import { earlierFindsFor, noteFinds } from './earlier-finds';

test('what was found outlasts a taken cable and a new price, but not a moved point', () => {
  const { allocation, ...base } = example('office');
  const socket = base.points.find(({ battery }) => battery && !battery.gateway);
  const cabled = [{ ...socket, battery: { ...socket.battery, gateway: true, newCable: 'ethernet' } }];
  noteFinds(base, [{ allocation, cabled }]);
  const repriced = withoutPurchases(changeCabling(withPurchases(base, { cabled }), { perRun: 400, most: 2 }));
  expect(earlierFindsFor(repriced)).toEqual([{ kit: base.settings.wifi.kitKind, allocation, cabled }]);
  const points = base.points.map((point) => (point === socket ? { ...point, x: point.x + 1 } : point));
  expect(earlierFindsFor({ ...base, points })).toEqual([]);
});
