import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../base/job';
import { addPoints } from '../../plan/edits/add';
import {
  check,
  example,
  gateway,
  host,
  planWith,
  socket,
  tenMetres,
  tinyPlan,
  wallsFrom,
} from '../../plan/testing/plans';
import { buildReach } from '../../radio/reach';
import { impactOfRemoving } from '../explain/impact';
import { proposeSockets } from '../explain/socket-proposal';
import { figuresOf } from '../figures';
import { bestReachableSets } from '../routes/gateways';
import { solve } from '../solve';
import { problemOf } from '../state/problem';
import { tradeOff } from '../trade-off';
import { improveInRounds } from './rounds';
import { freshMesh } from './start';

const problemFor = (plan) => problemOf(buildReach(plan));
const search = (plan, options = {}) => solve(problemFor(plan), { algorithm: 'search', seed: 1, ...options });
const places = ({ allocation }) => allocation.aps.map((ap) => ap.point).sort();

test('field 1 is solved to its bound, power included', () => {
  expect(search(example('field-1')).allocation).toMatchObject({ cost: 10.28, lowerBound: 10.28 });
});

test('a small drag leaves every AP where it was', () => {
  const plan = example('field-1');
  const before = search(plan);
  const moved = {
    ...plan,
    points: plan.points.with(100, { ...plan.points[100], x: plan.points[100].x + 0.1 }),
  };
  for (const effort of ['live', 1])
    expect(places(search(moved, { earlier: before.allocation, effort }))).toEqual(places(before));
});

test("starting from any other plan's layout serves just as many", () =>
  check(300, tinyPlan, tinyPlan, fc.boolean(), (other, plan, live) => {
    const earlier = search(other, { effort: 'live' }).allocation;
    const warm = search(plan, { earlier, effort: live ? 'live' : 0.05 });
    expect(warm.faults.length === 0).toBe(search(plan, { effort: 'live' }).faults.length === 0);
  }));

test('hosts end on the nearest APs even when that takes a rotation of three', () => {
  const corners = [
    [0, 0],
    [10, 0],
    [5, 8.66],
  ];
  const points = corners.flatMap(([x, y], i) => [
    { ...gateway(`g${i}`, x, y), battery: { gateway: true, pinned: true } },
    host(`h${i}`, x + 0.5, y),
  ]);
  const plan = planWith({ points, settings: { hostLimit: 1 } });
  const aps = corners.map((_, i) => ({
    point: `g${i}`,
    range: 30,
    parent: i ? 'g0' : null,
    serves: [`h${(i + 1) % 3}`],
  }));
  expect(search(plan, { earlier: { aps, cost: 0 } }).allocation.aps.map((ap) => ap.serves)).toEqual([
    ['h0'],
    ['h1'],
    ['h2'],
  ]);
});

test('room is made with one more AP, not with every site, when the nearest site is full already', () => {
  const crowd = Array.from({ length: 5 }, (_, i) => host(`h${i}`, 0.1 * i, 0.1));
  const spares = Array.from({ length: 4 }, (_, i) => socket(`s${i}`, 2 + i, 0, { hosts: 0 }));
  const problem = problemFor(tenMetres([gateway('g', 0, 0), ...crowd, ...spares]));
  expect(finish(freshMesh(problem, bestReachableSets(problem)[0])).open.size).toBe(2);
});

test('says what would break without each AP', () => {
  const plan = tenMetres([
    gateway('g', 0, 0),
    socket('a', 9, 0),
    socket('b', 18, 0),
    host('far', 25, 0),
    host('x', 4, 0, 3),
    host('y', 5, 0, 3),
  ]);
  const without = (point) => impactOfRemoving(problemFor(plan), search(plan).allocation, point);
  expect(without('b')).toMatchObject({ uncovered: ['far'], overloaded: [], cutOff: [] });
  expect(without('a')).toMatchObject({ uncovered: [], overloaded: [{ point: 'g', load: 6 }], cutOff: ['b'] });
});

test.each([
  ['a point out of reach', [host('h', 16, 3)], 1],
  ['a point several relays away', [host('h', 38, 0)], 3],
  ['a wing that is cut off', [socket('a', 18, 0), host('h', 27, 0)], 1],
  ['too many hosts', [host('h', 1, 0, 4), host('i', 2, 0, 4)], 1],
  ['a point behind walls', [host('h', 7, 0)], 1, wallsFrom([3, -9, 3, 9], [6, -9, 6, 9])],
])('proposes battery points that mend %s', (_, points, count, walls) => {
  const plan = tenMetres([gateway('g', 0, 0), ...points], {}, walls);
  const mend = finish(proposeSockets(problemFor(plan)));
  expect(mend).toMatchObject({ leaves: 0, points: { length: count } });
  expect(search(addPoints(plan, mend.points)).faults).toEqual([]);
});

test('the trade-off lists a dear short route and a cheap long one', () => {
  const plan = tenMetres([
    gateway('g', 0, 0),
    socket('a', 6, 0),
    socket('b', 13, 0),
    socket('dear', 10, 0, { battery: { cost: 5 } }),
    host('h', 19, 0),
  ]);
  const found = finish(tradeOff(problemFor(plan), search(plan).allocation, 1));
  expect(found).toMatchObject([
    { hops: 1, installCost: 6 },
    { hops: 2, installCost: 3 },
  ]);
  expect(found[0].allocation.cost).toBe(figuresOf(plan, found[0].allocation).cost);
});

test('further rounds improve a poor layout and stop at the bound', async () => {
  const problem = problemFor(example('field-1'));
  const poor = solve(problem, { algorithm: 'greedy', seed: 1 });
  const best = await improveInRounds(poor, 1, [async (options) => solve(problem, options)], () => {});
  expect(best.allocation.cost).toBe(10.28);
});
