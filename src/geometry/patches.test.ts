import { expect, test } from 'vitest';
import { patchesOf } from './patches';
import { areaOf, boxOfPolygon } from './polygon';

const star = (x, radiusAt) => ({
  centre: { x, y: 0 },
  outline: Float64Array.from(
    Array.from({ length: 360 }, (_, degree) => {
      const [angle, radius] = [(degree * Math.PI) / 180, radiusAt(degree)];
      return [x + radius * Math.cos(angle), radius * Math.sin(angle)];
    }).flat(),
  ),
});

test('a lone patch is its star, less any thin beam', () => {
  const [patch] = patchesOf([star(0, (degree) => (degree > 40 && degree < 48 ? 30 : 10))]);
  expect(areaOf(patch) / (100 * Math.PI)).toBeCloseTo(1, 1);
  expect(boxOfPolygon(patch).maxX).toBeLessThanOrEqual(10.001);
});

test('neighbours meet halfway, unless one does not reach that far', () => {
  const [left, right] = patchesOf([star(0, () => 10), star(8, () => 10)]).map(boxOfPolygon);
  expect([left.maxX, right.minX]).toEqual([expect.closeTo(4, 0), expect.closeTo(4, 0)]);
  expect(boxOfPolygon(patchesOf([star(0, () => 10), star(8, () => 2)])[0]).maxX).toBeCloseTo(10, 1);
});
