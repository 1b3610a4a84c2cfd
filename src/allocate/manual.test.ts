import { expect, test } from 'vitest';
import { gateway, host, socket, tenMetres } from '../plan/testing/plans';
import { buildReach } from '../radio/reach';
import { evaluateManual } from './manual';
import { problemOf } from './state/problem';

const evaluated = (points, ...sites) =>
  evaluateManual(
    problemOf(buildReach(tenMetres(points))),
    sites.map((point) => ({ point, range: 10 })),
  );

test.each([[['g']], [['g', 'a']]])(
  'a point over the host limit, among smaller ones, overloads its AP of %j',
  (sites) => {
    const points = [gateway('g', 0, 0), socket('a', 8, 0), host('crowd', 1, 1, 5), host('few', 7, 1, 2)];
    const { allocation, faults } = evaluated(points, ...sites);
    expect(faults).toEqual([{ kind: 'overloaded', points: ['g'] }]);
    expect(allocation.aps.flatMap(({ serves }) => serves).sort()).toEqual(['crowd', 'few']);
  },
);

test('an AP with no route serves nobody', () => {
  const points = [gateway('g', 0, 0), socket('lost', 14, 0), host('between', 9, 0), host('beyond', 16, 0)];
  const { allocation, faults } = evaluated(points, 'g', 'lost');
  expect(faults).toEqual([{ kind: 'no-route', points: ['lost'] }]);
  expect(Object.fromEntries(allocation.aps.map(({ point, serves }) => [point, serves]))).toEqual({
    g: ['between'],
    lost: [],
  });
});
