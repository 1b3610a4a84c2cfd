import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polygonContains, rectangleBetween } from '../geometry/polygon';
import { MAX_COVERED_AREA, mostDarkSpots, needsSignal, spotAt, spotsOf } from './spots';

const coordinate = fc.integer({ min: -80, max: 80 }).map((tenths) => tenths / 10);
const room = fc.record(
  {
    polygon: fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 7 }),
    unused: fc.boolean(),
    void: fc.constant(true),
  },
  { requiredKeys: ['polygon'] },
);

test('the spots are those that testing every square metre finds', () => {
  const everywhere = Array.from({ length: 400 }, (_, i) => ({
    x: (i % 20) - 10 + 0.503,
    y: Math.floor(i / 20) - 10 + 0.503,
  }));
  // Off the diagonals that spots lie on, where rounding alone would decide.
  const skewed = (each) => ({ ...each, polygon: each.polygon.map(([x, y]) => [x + 0.0007, y]) });
  fc.assert(
    fc.property(fc.array(room.map(skewed), { maxLength: 6 }), (rooms) => {
      const expected = everywhere.filter((p) => {
        const around = rooms.filter(({ polygon }) => polygonContains(polygon, p));
        return around.length > 0 && around.every(needsSignal);
      });
      const spots = spotsOf({ rooms });
      expect(Array.from({ length: spots.count }, (_, i) => spotAt(spots, i))).toEqual(expected);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('a floor over the limit is refused', () => {
  const floor = (depth) => ({
    rooms: [{ polygon: rectangleBetween({ x: 0, y: 0 }, { x: 1000, y: depth }) }],
  });
  expect(spotsOf(floor(MAX_COVERED_AREA / 1000)).count).toBe(MAX_COVERED_AREA);
  expect(() => spotsOf(floor(MAX_COVERED_AREA / 1000 + 1))).toThrow('200,000 m²');
});

test('a share that is met exactly counts as met', () => {
  expect([0, 0.07, 0.95, 0.951, 1].map((share) => mostDarkSpots(100, share))).toEqual([100, 93, 5, 4, 0]);
});
