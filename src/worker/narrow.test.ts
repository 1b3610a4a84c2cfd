import { expect, test } from 'vitest';
import { runInSlices } from '../base/slices';
import { blankPlan, defaultSettings, type Plan } from '../plan/plan';
import { narrowSignalsOf } from './narrow';

const points = Object.entries({ gateway: 0, near: 10, far: -19, close: 5, distant: 39 }).map(([id, x]) => ({
  id,
  x,
  y: 0,
}));
const aps = [
  { point: 'gateway', range: 40, parent: null, serves: ['close', 'distant'] },
  { point: 'near', range: 20, parent: 'gateway', serves: [] },
  { point: 'far', range: 20, parent: 'gateway', serves: [] },
];

test('a link is judged by its weaker end, and a host by its own AP', async () => {
  const radio = { model: 'multi-wall', exponent: 2, requiredDbm: -60 } as const;
  const plan: Plan = { ...blankPlan(), points, settings: { ...defaultSettings(), radio } };
  const { links, hosts, linkDbm } = await runInSlices(narrowSignalsOf(plan, aps));
  expect([...links, ...hosts]).toEqual(['far', 'distant']);
  expect(linkDbm.get('near')).toBeCloseTo(-53.98);
});

test('nothing is marked where walls are only counted', async () => {
  const { links, hosts } = await runInSlices(narrowSignalsOf({ ...blankPlan(), points }, aps));
  expect(links.size + hosts.size).toBe(0);
});
