import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { totalHosts } from '../../plan/people';
import { check, gateway, host, planWith, roomAt, socket, tinyRuledPlan } from '../../plan/testing/plans';
import { buildReach } from '../../radio/reach';
import { solverFaultText } from '../../words/fault-words';
import { loadOf } from '../figures';
import { evaluateManual } from '../manual';
import { solve } from '../solve';
import { problemOf } from '../state/problem';
import { optimumOf } from '../testing/enumerate';
import { validate } from '../validate';
import { isBroken } from '../violation';

const problemFor = (plan) => problemOf(buildReach(plan));
const search = (plan, options = {}) => solve(problemFor(plan), { algorithm: 'search', seed: 1, ...options });
const places = ({ allocation }) => allocation.aps.map((ap) => ap.point).sort();
const ruled = (points, settings = {}, rooms = []) =>
  planWith({
    version: 2,
    points,
    rooms,
    settings: { ranges: [10], hostLimit: 4, association: 'loudest', ...settings },
  });

test('the search holds every mix of rules, and nearly always finds the optimum', () => {
  let feasible = 0;
  let solved = 0;
  check(400, tinyRuledPlan, (plan) => {
    const optimum = optimumOf(plan);
    const { allocation, faults } = search(plan, { effort: 0.1 });
    const violations = validate(plan, allocation);
    expect(violations.filter(isBroken)).toEqual([]);
    expect(violations.length > 0).toBe(faults.length > 0);
    expect(faults.length === 0).toBe(optimum < Infinity);
    if (optimum === Infinity) return;
    const lostHosts = totalHosts(plan) - allocation.aps.reduce((sum, ap) => sum + loadOf(plan, ap), 0);
    const reached = plan.settings.apCount ? lostHosts : allocation.cost;
    if (plan.settings.apCount) expect(allocation.lowerBound).toBeUndefined();
    else expect(allocation.lowerBound).toBeLessThanOrEqual(optimum + 1e-9);
    expect(reached).toBeGreaterThanOrEqual(optimum - 1e-8);
    feasible++;
    if (reached < optimum + 1e-8) solved++;
  });
  expect(feasible).toBeGreaterThan(150);
  expect(solved / feasible).toBeGreaterThan(0.98);
});

test("a drag from any other plan's layout breaks no rule unsaid", () =>
  check(200, tinyRuledPlan, tinyRuledPlan, fc.constantFrom('live', 0.02), (other, plan, effort) => {
    const { allocation, faults } = search(plan, {
      earlier: search(other, { effort: 'live' }).allocation,
      effort,
    });
    expect(validate(plan, allocation).length > 0).toBe(faults.length > 0);
  }));

test('a manual layout has faults just when the validator finds some', () =>
  check(400, tinyRuledPlan, fc.array(fc.nat(3), { minLength: 6 }), (plan, picks) => {
    const { ranges } = plan.settings;
    const aps = plan.points
      .filter((point, i) => point.battery && picks[i] > 0)
      .map((point, i) => ({ point: point.id, range: ranges[picks[i] % ranges.length] }));
    const { allocation, faults } = evaluateManual(problemFor(plan), aps);
    expect(validate(plan, allocation).length > 0).toBe(faults.length > 0);
  }));

const crowd = [host('h', 1, 0, 3), host('i', 0, 1, 3)];
const hall = [roomAt('hall', 0, -2, 30, 4, 'open')];
const corridor = [gateway('g', 1, 0), socket('a', 10, 0), socket('b', 19, 0), socket('c', 27, 0)];

test('an AP that the hosts would not join is no help', () => {
  const points = [gateway('g', 0, 0), socket('far', 8, 0), ...crowd];
  expect(search(ruled(points, { association: 'planned' })).faults).toEqual([]);
  const { faults } = search(ruled(points));
  expect(faults).toMatchObject([{ kind: 'not-found' }]);
  expect(solverFaultText(ruled(points), faults[0])).toMatch(/loudest/);
  expect(places(search(ruled([...points, socket('near', 1.5, 0, { battery: { cost: 3 } })])))).toEqual([
    'g',
    'near',
  ]);
});

test('hosts that hear two APs alike may be shared between them', () =>
  expect(
    search(ruled([gateway('g', -1, 0), socket('a', 1, 0), host('h', 0, 1, 3), host('i', 0, 2, 3)])).faults,
  ).toEqual([]));

test('coverage reaches floor where nobody sits, unless the room needs no signal', () => {
  expect(search(ruled(corridor, { coverage: 1 }, hall)).allocation.aps).toHaveLength(4);
  const store = { ...roomAt('store', 18, -2, 12, 4, 'open'), unused: true };
  expect(places(search(ruled(corridor, { coverage: 1 }, [...hall, store])))).toEqual(['a', 'g']);
});

test('floor that no socket reaches is shown, and the rest is covered', () => {
  const { faults, allocation } = search(ruled(corridor.slice(0, 2), { coverage: 0.95 }, hall));
  expect(allocation.aps).toHaveLength(2);
  expect(faults).toMatchObject([{ kind: 'coverage', spots: 120, darkSpots: { length: 40 } }]);
  expect(faults[0].darkSpots.every(({ x }) => x > 20)).toBe(true);
});

test('a floor over the limit is refused', () =>
  expect(() => buildReach(ruled(corridor, { coverage: 0.9 }, [roomAt('r', 0, 0, 1e6, 1e6)]))).toThrow(
    /200,000 m²/,
  ));

test('a chain that one failure would cut is named, and a second chain mends it', () => {
  const chain = [gateway('g', 0, 0), socket('a', 9, 0), socket('b', 18, 0), host('h', 25, 0)];
  expect(search(ruled(chain, { surviveFault: true })).faults).toMatchObject([
    { kind: 'no-backup', points: ['h', 'a'] },
  ]);
  const doubled = search(ruled([...chain, socket('c', 9, 1), socket('d', 18, 1)], { surviveFault: true }));
  expect(doubled).toMatchObject({ faults: [], allocation: { aps: { length: 5 } } });
});

describe('apCount', () => {
  test('serves the most hosts, then covers the most floor', () => {
    const points = [
      gateway('g', 15, 0),
      socket('west', 6, 0),
      socket('east', 20, 0),
      socket('further', 24, 0),
    ];
    const people = [host('few', -2, 0, 1), host('many', 27, 0, 3)];
    const outcome = search(
      ruled([...points, ...people], { apCount: 2 }, [roomAt('r', 10, -2, 30, 4, 'open')]),
    );
    expect(outcome.faults).toEqual([]);
    expect(places(outcome)).toEqual(['further', 'g']);
  });

  test.each([
    [5, /only 4 battery points/],
    [1, /pinned points/],
  ])('says why it cannot be %i', (apCount, message) => {
    const points = corridor.with(1, socket('a', 10, 0, { battery: { pinned: true } }));
    const plan = ruled(points, { apCount });
    const { faults } = search(plan);
    expect(faults).toMatchObject([{ kind: 'ap-count' }]);
    expect(solverFaultText(plan, faults[0])).toMatch(message);
  });
});

describe('at equal cost', () => {
  const weights = { gamma: 0, beta: 0 };
  const ends = [host('h', -3, 0, 4), host('i', 9, 0, 4)];

  test('a wired socket comes before a relay', () => {
    const points = [gateway('g', 0, 0), socket('relay', 9, 1), gateway('wired', 12, 0), ...ends];
    expect(places(search(ruled(points, { weights, maxGateways: 2 })))).toEqual(['g', 'wired']);
  });

  test.each([1, 2, 3])('the weakest host or link gets the most margin (seed %i)', (seed) => {
    const sockets = [4, 6, 7, 8, 9.5].map((x) => socket(`s${x}`, x, 0));
    expect(
      places(search(ruled([gateway('g', 0, 0), ...sockets, host('h', 14, 0)], { weights }), { seed })),
    ).toEqual(['g', 's7']);
  });

  test('APs do not stand side by side', () => {
    const points = [
      gateway('g', 0, 0),
      socket('beside', 0.8, 0),
      socket('apart', 4, 0),
      host('h', -3, 0, 4),
      host('i', 3, 0, 4),
    ];
    expect(places(search(ruled(points, { weights })))).toEqual(['apart', 'g']);
  });

  test('with no hosts to go by, an AP goes to the middle of the floor', () => {
    const points = [3, 5, 7, 9, 11].map((x) => gateway(`g${x}`, x, 2));
    const plan = ruled(points, { weights, coverage: 0.5, ranges: [30] }, [roomAt('r', 0, 0, 14, 4)]);
    expect(places(search(plan))).toEqual(['g7']);
  });

  test('a small edit moves no AP', () => {
    const sockets = Array.from({ length: 24 }, (_, i) => socket(`s${i}`, 2 + i, i % 3));
    const plan = ruled([gateway('g', 0, 0), ...sockets, host('h', 28, 0)], { weights });
    const before = search(plan);
    const moved = { ...plan, points: plan.points.with(25, host('h', 28.1, 0)) };
    for (const effort of ['live', 1])
      expect(places(search(moved, { earlier: before.allocation, effort, seed: 2 }))).toEqual(places(before));
  });
});

test.each(['greedy', 'paper'])('%s says that it cannot hold the rules', (algorithm) =>
  expect(() => search(ruled(corridor, { surviveFault: true }), { algorithm })).toThrow(
    /cannot hold this plan's association and surviveFault. Use the search/,
  ),
);
