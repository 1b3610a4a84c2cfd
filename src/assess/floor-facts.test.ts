import { expect, test } from 'vitest';
import { blankPlan, defaultSettings } from '../plan/plan';
import { gateway, host, planWith, socket } from '../plan/testing/plans';
import { ap, drafted, floorFacts } from './testing/layouts';

const points = [
  gateway('gateway', 0, 0),
  socket('near', 10, 0),
  socket('far', -19, 0),
  host('close', 5, 0),
  host('distant', 39, 0),
];
const aps = [
  ap('gateway', null, 40, 'close', 'distant'),
  ap('near', 'gateway', 20),
  ap('far', 'gateway', 20),
];
const narrowIn = (plan) => [
  ...drafted(plan, aps)
    .aps.filter(({ link }) => link?.signal?.isNarrow)
    .map(({ point }) => point),
  ...floorFacts(plan, aps).narrowHosts,
];

test('a link is judged by its weaker end, and a host by its own AP', () => {
  const radio = { model: 'multi-wall', exponent: 2, requiredDbm: -60, band: '5' };
  const plan = { ...blankPlan(), points, settings: { ...defaultSettings(), radio } };
  expect(narrowIn(plan)).toEqual(['far', 'distant']);
  expect(drafted(plan, aps).aps[1].link.signal.dbm).toBe(-54);
});

test('nothing is marked where walls are only counted', () =>
  expect(narrowIn({ ...blankPlan(), points })).toEqual([]));

test('real loads ignore the planned seats, and unserved points are found', () => {
  const plan = planWith({
    version: 2,
    points: [gateway('g', 0, 0), socket('a', 9, 0), socket('b', 18, 0), host('x', 17, 0), host('y', 8, 1, 5)],
    settings: { ranges: [10], hostLimit: 4, association: 'planned' },
  });
  const planned = [ap('g', null, 10, 'y'), ap('a', 'g', 10)];
  expect(floorFacts(plan, planned).loudestLoads).toEqual([
    { point: 'g', people: 0 },
    { point: 'a', people: 6 },
  ]);
  expect(drafted(plan, planned).unserved).toEqual(['x']);
});
