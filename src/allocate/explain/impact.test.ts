import { expect, test } from 'vitest';
import { gateway, host, planWith, socket } from '../../plan/testing/plans';
import { buildReach } from '../../radio/reach';
import { problemOf } from '../state/problem';
import { impactOfRemoving } from './impact';

const ap = (point, parent, ...serves) => ({ point, parent, serves, range: 10 });
const planOf = (association, ...points) =>
  planWith({ version: 2, points, settings: { ranges: [10], hostLimit: 4, association } });
const chain = [
  gateway('g', 0, 0),
  socket('a', 9, 0),
  socket('b', 18, 0),
  host('x', 17, 0),
  host('y', 8, 1, 5),
];

test.each(['loudest', 'planned'])('%s: hosts skip an AP that has lost its route', (association) => {
  const plan = planOf(association, ...chain, host('z', 9.9, 0), host('lone', 9, 9));
  const aps = [ap('g', null), ap('a', 'g', 'y', 'z', 'lone'), ap('b', 'a', 'x')];
  expect(impactOfRemoving(problemOf(buildReach(plan)), { aps, cost: 0 }, 'a')).toMatchObject({
    aps: [ap('g', null, 'y', 'z')],
    cutOff: ['b'],
    stranded: ['x'],
    uncovered: ['lone'],
    moved: ['y', 'z'],
    overloaded: [{ point: 'g', load: 6 }],
  });
});

test('an orphaned AP takes another parent, and hosts go to the loudest that is left', () => {
  const plan = planOf('loudest', ...chain, socket('c', 9, 4));
  const aps = [ap('g', null), ap('a', 'g', 'y'), ap('b', 'a', 'x'), ap('c', 'g')];
  expect(impactOfRemoving(problemOf(buildReach(plan)), { aps, cost: 0 }, 'a')).toMatchObject({
    aps: [ap('g', null), ap('b', 'c', 'x'), ap('c', 'g', 'y')],
    rerouted: ['b'],
    cutOff: [],
    hops: 2,
  });
});

test('an AP is not blamed for one that had no route before', () => {
  const plan = planOf('loudest', ...chain, socket('far', 50, 0));
  const aps = [ap('g', null, 'y'), ap('a', 'g', 'x'), ap('far', 'far')];
  expect(impactOfRemoving(problemOf(buildReach(plan)), { aps, cost: 0 }, 'a').cutOff).toEqual([]);
});
