import { expect, test } from 'vitest';
import { planWith, socket } from '../plan/testing/plans';
import { socketToCover } from './extra-ap';

test('an extra AP goes as near the weak spot as the mesh can still reach it', () => {
  const plan = planWith({ settings: { ranges: [10] }, points: [4, 9, 13].map((x) => socket(`s${x}`, x, 0)) });
  const forSpotAt = (x) => socketToCover(plan, [{ x: 0, y: 0, range: 10 }], plan.points, { x, y: 0 })?.id;
  expect(forSpotAt(14)).toBe('s9');
  expect(forSpotAt(20)).toBeUndefined();
});
