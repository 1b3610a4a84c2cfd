import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { check, gateway, host, planWith, socket, tinyRuledPlan } from '../../plan/testing/plans';
import { buildReach } from '../../radio/reach';
import { proofText } from '../../words/proof-words';
import { figuresOf } from '../figures';
import { solve } from '../solve';
import { problemOf } from '../state/problem';
import { optimumOf } from '../testing/enumerate';
import { validate } from '../validate';
import { prove } from './prove';

const highs = await loadHighs();
const tenMetres = (points, rules) =>
  planWith({ version: 2, points, settings: { ranges: [10], hostLimit: 4, ...rules } });
const ap = (point, parent, serves = []) => ({ point, range: 10, parent, serves });
const notFound = [{ kind: 'not-found', points: [] }];

function proved(plan, aps, faults = []) {
  const allocation = { aps, cost: figuresOf(plan, { aps }).cost };
  const outcome = prove(highs, problemOf(buildReach(plan)), { allocation, faults }, 10);
  if (outcome.faults.length === 0) expect(validate(plan, outcome.allocation)).toEqual([]);
  return outcome;
}

test('under any rules, exact keeps them and claims only what is so', () =>
  check(
    80,
    tinyRuledPlan.filter(({ settings }) => !settings.apCount),
    (plan) => {
      const optimum = optimumOf(plan);
      const problem = problemOf(buildReach(plan));
      const start = solve(problem, { algorithm: 'search', seed: 1, effort: 0.01 });
      const { allocation, faults, proof } = prove(highs, problem, start, 2);
      if (proof.kind === 'infeasible') expect(optimum).toBe(Infinity);
      if (proof.kind === 'optimal') expect(allocation.cost).toBeCloseTo(optimum, 5);
      if (faults.length > 0) return;
      expect(validate(plan, allocation)).toEqual([]);
      expect(allocation.lowerBound).toBeLessThanOrEqual(optimum + 1e-9);
    },
  ));

test('a spare AP is proven needed under surviveFault', () => {
  const points = [gateway('g', 0, 0), socket('a', 8, 1), socket('b', 8, -1), host('h', 15, 0)];
  const aps = [ap('g', null), ap('a', 'g', ['h']), ap('b', 'g')];
  expect(proved(tenMetres(points, { surviveFault: true }), aps)).toMatchObject({
    allocation: { aps },
    proof: { kind: 'optimal' },
  });
});

// Two APs have room for everyone, but both points hear the gateway louder than they do `far`.
const crowd = [gateway('g', 0, 0), socket('far', 9, 0), host('h1', -1, 0, 3), host('h2', 2, 0, 3)];

test('a cheaper layout that breaks a rule is not taken, and the answer names the rule', () => {
  const dear = { ...socket('near', 2, 1), battery: { cost: 2 } };
  const aps = [ap('g', null, ['h1']), ap('near', 'g', ['h2'])];
  const plan = tenMetres([...crowd, dear], { association: 'loudest' });
  const { allocation, proof } = proved(plan, aps);
  expect(allocation.aps).toEqual(aps);
  expect(allocation.lowerBound).toBeCloseTo(2.26, 5);
  expect(proof.kind).toBe('bound');
  expect(proofText(plan, proof)).toContain('loudest AP');
});

test('"no valid allocation" is said only when it is proven', () => {
  const kindFor = (points) => proved(tenMetres(points, { association: 'loudest' }), [], notFound).proof.kind;
  expect(kindFor(crowd)).toBe('nothing');
  expect(kindFor([gateway('g', 0, 0), host('h', 30, 0)])).toBe('infeasible');
});

test('a fixed number of APs gets no bound', () => {
  const { allocation, proof } = proved(tenMetres(crowd, { apCount: 1 }), [ap('g', null, ['h1'])]);
  expect(allocation.lowerBound).toBeUndefined();
  expect(proof.kind).toBe('nothing');
});
