import { expect, test } from 'vitest';
import { gateway, planWith } from '../plan/testing/plans';
import { verdictOf } from './verdict';

const verdict = (range, cost, faults = []) =>
  verdictOf({
    plan: planWith({ settings: { ranges: [30, range] }, points: [gateway('g', 0, 0)] }),
    allocation: { aps: [{ point: 'g', range, parent: null, serves: [] }] },
    bounds: { aps: 1, installCost: 1, hops: 0, cost },
    faults,
  });

test('the gap is never understated', () => {
  expect(verdict(31.4, 1.03)).toContain('at most 0.002 above the best');
  expect(verdict(30.2, 1.03)).toContain('at most 0.001 above the best');
});

test('a layout that is not valid is not measured against the bound', () => {
  expect(verdict(31, 2.28, [{ kind: 'out-of-reach', points: [] }])).toBeNull();
});
