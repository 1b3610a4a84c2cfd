import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../base/random';
import { distanceToOutline, polygonContains } from '../geometry/polygon';
import { check, floorPlan, place, planWith, roomAt, tinyPlan, wallsFrom } from '../plan/testing/plans';
import { contourOf } from './contour';
import { buildReach, targetsOf } from './reach';
import { bruteDistance, nearAWall } from './testing/brute-force';
import { tracerOf } from './tracer';
import { wallsOf } from './walls';

describe('walls between two points', () => {
  const count = (parts) =>
    tracerOf(planWith(parts)).materialsBetween({ x: -1, y: -1 }, { x: 1, y: 1 }).length;

  test.each([
    [
      'the joint of two collinear walls',
      1,
      [
        [-2, 0, 0, 0],
        [0, 0, 2, 0],
      ],
    ],
    ['a free tip', 0, [[0, 0, 2, 0]]],
    [
      'a + junction',
      2,
      [
        [-2, 0, 2, 0],
        [0, -2, 0, 2],
      ],
    ],
    [
      'a T junction',
      1,
      [
        [-2, 0, 2, 0],
        [0, 0, 0, 2],
      ],
    ],
    [
      'walls 2 cm apart',
      1,
      [
        [-2, 0, 2, 0],
        [-2, 0.02, 2, 0.02],
      ],
    ],
    [
      'walls 3 cm apart',
      2,
      [
        [-2, 0, 2, 0],
        [-2, 0.03, 2, 0.03],
      ],
    ],
    [
      'an opening over a wall',
      0,
      [
        [-2, 0, 2, 0],
        [-0.5, 0, 0.5, 0, 'open'],
      ],
    ],
    ['a wall that a point lies on', 0, [[-2, 1, 2, 1]]],
  ])('%s counts %i', (_, expected, walls) => expect(count({ walls: wallsFrom(...walls) })).toBe(expected));

  test('two rooms share one wall', () =>
    expect(count({ rooms: [roomAt('a', -3, -3, 3, 6), roomAt('b', 0, -3, 3, 6)] })).toBe(1));

  test('each model stretches as documented', () => {
    const walls = wallsFrom([1, -1, 1, 1, 'brick'], [2, -1, 2, 1, 'glass']);
    const across = (radio) =>
      tracerOf(planWith({ walls, settings: { radio } })).distance({ x: 0, y: 0 }, { x: 3, y: 0 });
    expect(across({ model: 'wall-count' })).toBe(15);
    expect(across({ model: 'multi-wall', exponent: 2, wallLossDb: { brick: 15, glass: 5 } })).toBeCloseTo(30);
  });

  test('the index equals brute force, both ways and under any range', () =>
    check(
      1500,
      floorPlan,
      fc.array(place, { minLength: 8 }),
      fc.integer({ min: 1, max: 40 }),
      (plan, places, range) => {
        const tracer = tracerOf(plan);
        places.push({ x: -7, y: 3 }, { x: 20, y: 31 });
        for (const [i, a] of places.entries()) {
          const b = places[(i + 3) % places.length];
          const expected = bruteDistance(plan, a, b);
          expect(tracer.distance(a, b)).toBeCloseTo(expected, 6);
          expect(tracer.distance(b, a, range) < Infinity).toBe(expected <= range + 1e-6);
        }
      },
    ));
});

test('the reach table lists just the points in reach, with the least range for each', () =>
  check(200, tinyPlan, (plan) => {
    const { sitePoint, demandPoint, covers, ranges } = buildReach(plan);
    sitePoint.forEach((from, site) => {
      const levels = [...demandPoint].map((to) =>
        ranges.findIndex((range) => bruteDistance(plan, plan.points[from], plan.points[to]) <= range + 1e-6),
      );
      const listed = levels.map(() => -1);
      targetsOf(covers, site).forEach((demand, i) => {
        listed[demand] = covers.level[covers.start[site] + i];
      });
      expect(listed).toEqual(levels);
    });
  }));

test('a point is inside a contour exactly when it is in reach, to 3 cm', () =>
  check(300, floorPlan, place, fc.integer({ min: 2, max: 40 }), (plan, at, range) => {
    const centre = { x: at.x + 0.2, y: at.y + 0.2 };
    const flat = contourOf(wallsOf(plan), centre, range);
    const outline = Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
    const random = new Random(range);
    for (let i = 0; i < 80; i++) {
      const p = { x: random.fraction() * 20 - 5, y: random.fraction() * 20 - 5 };
      if (polygonContains(outline, p) === bruteDistance(plan, centre, p) <= range) continue;
      expect(distanceToOutline(outline, p) < 0.03 || nearAWall(plan, p, 0.03)).toBe(true);
    }
  }));

test('reach updated step by step equals reach computed afresh', () => {
  const at = (list, i, change) => list.map((item, k) => (k === i % list.length ? change(item) : item));
  const edits = [
    (plan, i, to) => ({ points: at(plan.points, i, (p) => ({ ...p, ...to })) }),
    (plan, i) => ({
      points: at(plan.points, i, (p) => ({ ...p, battery: p.battery ? undefined : {}, hosts: 1 })),
    }),
    (plan, i, to) => ({
      points: plan.points.toSpliced(i, 0, { id: `n${plan.points.length}${i}${to.x}`, ...to, battery: {} }),
    }),
    (plan, i) => ({ points: plan.points.toSpliced(i, 1) }),
    (plan, i, to) => ({ walls: at(plan.walls, i, (w) => ({ ...w, x1: to.x, y1: to.y })) }),
    (plan, i) => ({ walls: at(plan.walls, i, (w) => ({ ...w, material: 'open' })) }),
    (plan, i, to) => ({ walls: plan.walls.toSpliced(i % 3, 0, ...wallsFrom([to.x, to.y, i, 4])) }),
    (plan, i) => ({ walls: plan.walls.toSpliced(i % 3, 1) }),
    (plan, i, to) => ({ rooms: at(plan.rooms, i, (room) => roomAt(room.id, to.x, to.y, 3, 2)) }),
    (plan, i) => ({ settings: { ...plan.settings, ranges: [3, 4 + i] } }),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(9), place), { minLength: 6 });
  check(300, tinyPlan, steps, (first, changes) => {
    let reach = buildReach(first);
    for (const [change, i, to] of changes) {
      const plan = { ...reach.plan, ...change(reach.plan, i, to) };
      reach = buildReach(plan, reach);
      expect(reach).toEqual(buildReach(plan));
    }
  });
});
