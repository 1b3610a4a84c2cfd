import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../base/random';
import { check, host, planWith, tinyPlan, tinyRuledPlan } from '../../plan/testing/plans';
import { buildReach } from '../../radio/reach';
import { figuresOf } from '../figures';
import { problemOf, upTo } from '../state/problem';
import { optimumOf } from '../testing/enumerate';
import { validate } from '../validate';
import { quickBounds } from './bounds';
import { THOROUGH, tighterBounds } from './tighten';

/** Aims well past the optimum, so that a false proof would show. */
function boundsOf(plan, optimum, effort = THOROUGH) {
  const problem = problemOf(buildReach(plan));
  const from = quickBounds(problem);
  const known = { cost: optimum + 2, installCost: optimum + 2, hops: 2 };
  return [from, ...tighterBounds(problem, from, known, effort)].at(-1);
}

const RANGE = 10;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** One range, no walls and no load, so that a layout is no more than a set of sites and a gateway. */
function openHall(seed, rules) {
  const random = new Random(seed);
  const place = () => ({ x: random.below(240) / 10, y: random.below(160) / 10 });
  const battery = (i) => ({
    cost: random.pick([1, 1, 1.5, 0.7]),
    gateway: i < 2,
    pinned: i === 2 && seed % 5 === 0,
  });
  return planWith({
    version: 2,
    settings: { ranges: [RANGE], hostLimit: 99, weights: { beta: random.pick([0.25, 1]) }, ...rules },
    rooms: [
      {
        id: 'hall',
        material: 'open',
        polygon: [
          [0, 0],
          [24, 0],
          [24, 16],
          [0, 16],
        ],
      },
    ],
    points: [
      ...upTo(11).map((i) => ({ id: `s${i}`, ...place(), battery: battery(i) })),
      ...upTo(8)
        .map(place)
        .map(({ x, y }, i) => host(`h${i}`, x, y)),
    ],
  });
}

/** The least E of the layouts that the validator accepts. */
function optimumOfHall(plan) {
  const sites = plan.points.filter((p) => p.battery);
  const hosts = plan.points.filter((p) => !p.battery);
  let best = Infinity;
  for (let mask = 1; mask < 1 << sites.length; mask++) {
    const open = sites.filter((_, i) => mask & (1 << i));
    if (!hosts.every((h) => open.some((site) => apart(site, h) <= RANGE))) continue;
    for (const root of open.filter((site) => site.battery.gateway)) {
      const parents = new Map([[root, null]]);
      for (const [from] of parents)
        for (const to of open) if (!parents.has(to) && apart(from, to) <= RANGE) parents.set(to, from.id);
      const tree = [...parents.keys()];
      const aps = tree.map((site) => ({
        point: site.id,
        range: RANGE,
        parent: parents.get(site),
        serves: hosts.filter((h) => tree.find((s) => apart(s, h) <= RANGE) === site).map(({ id }) => id),
      }));
      const { cost } = figuresOf(plan, { aps });
      if (cost < best && validate(plan, { aps, cost }).length === 0) best = cost;
    }
  }
  return best;
}

test('the tightened bound is never above the optimum, with rules or without', () =>
  check(
    250,
    fc.oneof(
      tinyPlan,
      tinyRuledPlan.filter(({ settings }) => !settings.apCount),
    ),
    (plan) => {
      const optimum = optimumOf(plan);
      if (optimum < Infinity) expect(boundsOf(plan, optimum).cost).toBeLessThanOrEqual(optimum + 1e-9);
    },
  ));

test.each([
  {},
  { maxHops: 2 },
  { surviveFault: true },
  { coverage: 0.9 },
  { coverage: 0.8, surviveFault: true },
])('under %j the bound is never above the optimum, however early it stops, and mostly meets it', (rules) => {
  const gaps = upTo(30).flatMap((seed) => {
    const plan = openHall(seed, rules);
    const optimum = optimumOfHall(plan);
    if (optimum === Infinity) return [];
    for (const work of [3e3, 3e4])
      expect(boundsOf(plan, optimum, { ...THOROUGH, work }).cost).toBeLessThanOrEqual(optimum + 1e-9);
    return [optimum - boundsOf(plan, optimum).cost];
  });
  expect(gaps.length).toBeGreaterThan(5);
  expect(Math.min(...gaps)).toBeGreaterThan(-1e-9);
  expect(gaps.filter((gap) => gap < 0.11).length / gaps.length).toBeGreaterThan(
    rules.surviveFault ? 0.5 : 0.8,
  );
});
