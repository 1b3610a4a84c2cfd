import { describe, expect, test } from 'vitest';
import { changeSettings } from '../plan/edits/change';
import { check, example, gateway, host, socket, tenMetres, tinyPlan } from '../plan/testing/plans';
import { buildReach } from '../radio/reach';
import { violationText } from '../words/violation-words';
import { figuresOf } from './figures';
import { ALGORITHMS, solve } from './solve';
import { problemOf } from './state/problem';
import { validate } from './validate';
import { isBroken } from './violation';

const run = (plan, algorithm, seed = 1) => solve(problemOf(buildReach(plan)), { algorithm, seed });

test.each([
  ['field-1', 10],
  ['field-2', 6],
])("the paper's algorithm gives its table for %s", (name, aps) => {
  const plan = example(name);
  expect(figuresOf(plan, run(plan, 'paper').allocation)).toMatchObject({ aps, hops: 1 });
});

describe.each(ALGORITHMS)('%s', (algorithm) => {
  test('repeats itself for a seed', () => {
    const plan = changeSettings(example('office'), { association: undefined, coverage: undefined });
    expect(run(plan, algorithm, 7)).toEqual(run(plan, algorithm, 7));
  });

  test('returns a valid allocation, or names every point that it leaves out', () =>
    check(algorithm === 'paper' ? 20 : 100, tinyPlan, (plan) => {
      const { allocation, faults } = run(plan, algorithm);
      const violations = validate(plan, allocation);
      expect(violations.filter(isBroken)).toEqual([]);
      expect(violations.length > 0).toBe(faults.length > 0);
      if (faults.some(({ kind }) => kind === 'no-gateway')) return;
      expect(faults.flatMap(({ points }) => points).sort()).toEqual(
        violations.map(({ point }) => point).sort(),
      );
    }));

  test('steps over relays that cover nobody', () => {
    const plan = tenMetres([
      gateway('g', 0, 0),
      socket('a', 9, 0),
      socket('b', 18, 0),
      socket('c', 27, 0),
      host('h', 35, 0),
    ]);
    expect(figuresOf(plan, run(plan, algorithm).allocation)).toMatchObject({ aps: 4, hops: 3 });
  });

  test('ends when the nearest AP stays overloaded', () => {
    const plan = tenMetres([gateway('g', 0, 0), socket('a', 8, 0), host('h', 1, 0, 3), host('i', 0, 1, 3)]);
    expect(run(plan, algorithm)).toMatchObject({ faults: [], allocation: { aps: { length: 2 } } });
  });

  const islands = [gateway('g', 0, 0, { hosts: 2 }), gateway('k', 50, 0), host('h', 51, 0)];

  test('uses a second gateway where one is allowed and needed', () =>
    expect(run(tenMetres(islands, { maxGateways: 2 }), algorithm).faults).toEqual([]));

  test.each([
    ['no-gateway', [], [socket('a', 0, 0), host('h', 1, 0)]],
    ['no-gateway', [], []],
    ['over-limit', ['h'], [gateway('g', 0, 0), host('h', 1, 0, 5)]],
    ['out-of-reach', ['h'], [gateway('g', 0, 0), host('h', 11, 0)]],
    ['cut-off', ['h'], [gateway('g', 0, 0), socket('a', 30, 0), host('h', 31, 0)]],
    ['too-many-hops', ['h'], [gateway('g', 0, 0), socket('a', 9, 0), host('h', 18, 0)], { maxHops: 0 }],
    ['too-few-gateways', ['h'], islands],
    ['no-capacity', ['i'], [gateway('g', 0, 0), host('h', 1, 0, 4), host('i', 2, 0, 1)]],
  ])('reports %s', (kind, points, plan, settings) =>
    expect(run(tenMetres(plan, settings), algorithm).faults).toMatchObject([{ kind, points }]),
  );
});

describe('the validator', () => {
  const plan = tenMetres([gateway('g', 0, 0), socket('a', 8, 0), host('h', 14, 0, 3), host('i', 1, 0, 3)], {
    ranges: [5, 10],
  });
  const g = { point: 'g', range: 10, parent: null, serves: ['i'] };
  const a = { point: 'a', range: 10, parent: 'g', serves: ['h'] };
  const messages = (aps) =>
    validate(plan, { aps, cost: figuresOf(plan, { aps }).cost })
      .map((v) => violationText(plan, v))
      .join(' ');

  test('accepts a valid allocation', () => expect(messages([g, a])).toBe(''));

  test.each([
    ['do not reach each other', [{ ...g, range: 5 }, a]],
    [
      'carries 6 hosts',
      [
        { ...g, serves: [] },
        { ...a, serves: ['h', 'i'] },
      ],
    ],
    ['h is not served', [g]],
    [
      'h is out of reach',
      [
        { ...g, serves: ['h'] },
        { ...a, serves: ['i'] },
      ],
    ],
    ['has no route', [{ ...g, parent: 'a' }, a]],
    ['not on offer', [g, { ...a, range: 9 }]],
    ['2 gateways', [g, { ...a, parent: null }]],
    ['not a battery point', [g, { ...a, point: 'i' }]],
  ])('finds: %s', (message, aps) => expect(messages(aps)).toContain(message));
});
