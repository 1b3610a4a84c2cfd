import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePlan } from '../../plan/schema';
import { check, gateway, host, planWith, socket, tinyPlan, tinyRuledPlan } from '../../plan/testing/plans';
import { buildReach } from '../../radio/reach';
import { estimateSpeed } from '../../speed/estimate';
import { solverFaultText } from '../../words/fault-words';
import { evaluateManual } from '../manual';
import { solve } from '../solve';
import { problemOf } from '../state/problem';
import { validate } from '../validate';

const search = (plan, options) =>
  solve(problemOf(buildReach(plan)), { algorithm: 'search', seed: 1, ...options });

const hall = (minMbps, association) =>
  planWith({
    version: 2,
    settings: {
      ranges: [25],
      maxGateways: 2,
      association,
      radio: { model: 'multi-wall' },
      wifi: { country: 'US', minMbps },
    },
    points: [
      gateway('g', 0, 0),
      socket('relay', 12, 0),
      { ...socket('cable', 22, 0), battery: { gateway: true, cost: 3 } },
      host('near', 1, 2, 6),
      host('far', 22, 3, 6),
    ],
  });

test.each(['planned', 'loudest'])('more speed buys a relay, then a cable (%s)', (association) => {
  const placesFor = (minMbps) => {
    const plan = hall(minMbps, association);
    const { allocation, faults } = search(plan);
    expect(faults).toEqual([]);
    expect(estimateSpeed(plan, allocation.aps).perHostMbps).toBeGreaterThanOrEqual(minMbps);
    return allocation.aps.map(({ point }) => point);
  };
  expect([10, 60, 128].map(placesFor)).toEqual([['g'], ['g', 'relay'], ['g', 'cable']]);
});

test('a speed that cannot be had gives the best that can', () => {
  const plan = hall(1000, 'loudest');
  const { allocation, faults } = search(plan);
  expect(faults).toMatchObject([{ kind: 'speed' }]);
  expect(solverFaultText(plan, faults[0])).toMatch(
    /fastest layout found gives each host 1\d0 Mbit\/s, and the rule is 1000/,
  );
  expect(estimateSpeed(plan, allocation.aps).perHostMbps).toBeGreaterThan(115);
});

test('with hosts of mixed sizes, a speed just out of reach still gives a fast layout', () => {
  const field = JSON.parse(readFileSync('src/bench/plans/field-2.json', 'utf8'));
  const speedFor = (minMbps) => {
    const settings = { ...field.settings, radio: { model: 'multi-wall' }, wifi: { country: 'US', minMbps } };
    const plan = parsePlan({ ...field, version: 2, settings });
    return estimateSpeed(plan, search(plan, { effort: 0.15 }).allocation.aps).perHostMbps;
  };
  expect(speedFor(12.8)).toBeGreaterThan(speedFor(undefined));
});

test('a manual layout that is too slow says so', () =>
  expect(evaluateManual(problemOf(buildReach(hall(60))), [{ point: 'g', range: 25 }]).faults).toMatchObject([
    { kind: 'speed' },
  ]));

test('with any other rules, the search and the validator agree on the speed', () =>
  check(
    80,
    fc.oneof(tinyPlan, tinyRuledPlan),
    fc.constantFrom(5, 40, 90),
    fc.constantFrom('shared', 'dedicated'),
    fc.constantFrom('live', 0.03),
    (base, minMbps, backhaul, effort) => {
      const radio = { ...base.settings.radio, model: 'multi-wall' };
      const plan = parsePlan({ ...base, settings: { ...base.settings, radio, wifi: { minMbps, backhaul } } });
      const { allocation, faults } = search(plan, { effort });
      expect(validate(plan, allocation).length > 0).toBe(faults.length > 0);
    },
  ));
