import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePlan } from '../../plan/schema';
import { check, gateway, host, planWith, socket, tinyPlan } from '../../plan/testing/plans';
import { buildReach } from '../../radio/reach';
import { estimateSpeed } from '../../speed/estimate';
import { solve } from '../solve';
import { problemOf } from '../state/problem';
import { validate } from '../validate';

const search = (plan) => solve(problemOf(buildReach(plan)), { algorithm: 'search', seed: 1, effort: 0.02 });
const automatic = (plan, wifi) =>
  parsePlan({
    ...plan,
    version: 3,
    settings: {
      ...plan.settings,
      radio: { ...plan.settings.radio, model: 'multi-wall' },
      wifi: { country: 'US', tuning: 'automatic', ...wifi },
    },
  });

test('whatever the search calls valid has every AP at full power, and the parents that the kit would take', () => {
  check(80, tinyPlan, fc.constantFrom('planned', 'loudest'), (tiny, association) => {
    const plan = automatic({ ...tiny, settings: { ...tiny.settings, association } });
    const { allocation, faults } = search(plan);
    if (faults.length > 0) return;
    expect(validate(plan, allocation)).toEqual([]);
    for (const { range } of allocation.aps) expect(range).toBe(Math.max(...plan.settings.ranges));
  });
});

const row = planWith({
  settings: { ranges: [9, 20], radio: { requiredDbm: -85 } },
  points: [
    gateway('g', 0, 0),
    socket('mid', 10, 0, { battery: { pinned: true } }),
    socket('end', 19.5, 0, { battery: { pinned: true } }),
    ...[0, 10, 19].map((x) => host(`h${x}`, x, 1, 2)),
  ],
});

test('an AP takes two quick links over one slow one, and no other parent is valid', () => {
  const plan = automatic(row);
  const { allocation } = search(plan);
  expect(allocation.aps.find(({ point }) => point === 'end').parent).toBe('mid');
  const direct = allocation.aps.map((ap) => (ap.point === 'end' ? { ...ap, parent: 'g' } : ap));
  expect(validate(plan, { ...allocation, aps: direct })).not.toEqual([]);
});

test.each([
  ['dedicated', 2],
  ['shared', 1],
])('with %s backhaul the whole kit is on %d channels', (backhaul, count) => {
  const plan = automatic(row, { backhaul, widthMhz: 20 });
  const { aps } = estimateSpeed(plan, search(plan).allocation.aps);
  expect(new Set(aps.flatMap((ap) => [ap.hostChannel, ap.linkChannel]).filter(Boolean)).size).toBe(count);
});
