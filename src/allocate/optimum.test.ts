import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { check, gateway, host, planWith, socket, tinyPlan } from '../plan/testing/plans';
import { buildReach } from '../radio/reach';
import { prove } from './exact/prove';
import { solve } from './solve';
import { problemOf } from './state/problem';
import { optimumOf } from './testing/enumerate';

const highs = await loadHighs();

test('the search serves every feasible plan, and its bound is never above the optimum', () => {
  let feasible = 0;
  let solved = 0;
  check(400, tinyPlan, (plan) => {
    const optimum = optimumOf(plan);
    const { allocation, faults } = solve(problemOf(buildReach(plan)), {
      algorithm: 'search',
      seed: 1,
      effort: 0.2,
    });
    expect(faults.length === 0).toBe(optimum < Infinity);
    if (optimum === Infinity) return;
    expect(allocation.lowerBound).toBeLessThanOrEqual(optimum + 1e-9);
    expect(allocation.cost).toBeGreaterThanOrEqual(optimum - 1e-8);
    feasible++;
    if (allocation.cost < optimum + 1e-8) solved++;
  });
  expect(feasible).toBeGreaterThan(100);
  expect(solved / feasible).toBeGreaterThan(0.95);
});

test('exact finds and proves the optimum, even from a poor start or none', () =>
  check(150, tinyPlan, (plan) => {
    const optimum = optimumOf(plan);
    const problem = problemOf(buildReach(plan));
    const greedy = solve(problem, { algorithm: 'greedy', seed: 1 });
    const nothing = { ...greedy, faults: [{ kind: 'not-found', points: [] }, ...greedy.faults] };
    for (const start of [greedy, nothing]) {
      const { allocation, proof } = prove(highs, problem, start, 60);
      expect(proof.kind).toBe(optimum < Infinity ? 'optimal' : 'infeasible');
      if (optimum === Infinity) continue;
      expect(allocation.cost).toBeCloseTo(optimum, 6);
      expect(allocation.lowerBound).toBeLessThanOrEqual(optimum + 1e-9);
    }
  }));

test('the bound counts relays on separate arms', () => {
  const arm = (sign) => [
    socket(`a${sign}`, 9 * sign, 0),
    socket(`b${sign}`, 18 * sign, 0),
    socket(`c${sign}`, 27 * sign, 0),
    host(`h${sign}`, 35 * sign, 0),
  ];
  const plan = planWith({ settings: { ranges: [10] }, points: [gateway('g', 0, 0), ...arm(1), ...arm(-1)] });
  expect(solve(problemOf(buildReach(plan)), { algorithm: 'search', seed: 1 }).bounds).toMatchObject({
    aps: 7,
    hops: 3,
  });
});
