import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, coordinate, floorPlan, place, socket } from '../plan/testing/plans';
import { ContourCache } from './contours';

const areaOf = (outline) => {
  let twice = 0;
  for (let i = 0, j = outline.length - 2; i < outline.length; j = i, i += 2)
    twice += outline[j] * outline[i + 1] - outline[i] * outline[j + 1];
  return Math.abs(twice) / 2;
};

test('a contour that is kept when a wall moves is the one that would be traced anew', () =>
  check(150, floorPlan, place, coordinate, fc.constantFrom(1, 2.5, 6), (bare, { x, y }, shift, range) => {
    const plan = { ...bare, points: [socket('s', x + 0.2, y + 0.2)] };
    const moved = {
      ...plan,
      walls: plan.walls.map((wall, i) => (i ? wall : { ...wall, x1: shift, x2: shift + 1 })),
    };
    const layout = { aps: [{ point: 's', range }] };
    const cache = new ContourCache();
    cache.contoursOf(plan, layout);
    const [kept, fresh] = [cache, new ContourCache()].map((each) =>
      areaOf(each.contoursOf(moved, layout)[0]),
    );
    expect(Math.abs(kept - fresh)).toBeLessThanOrEqual(0.01 * fresh + 1e-9);
  }));
