import { expect, test } from 'vitest';
import { pixelSize, scalesOnOffer } from './png';

test.each([
  [400, 300, ['400 × 300 px', '800 × 600 px', '1600 × 1200 px', '3200 × 2400 px']],
  [1200, 1005, ['1200 × 1005 px', '2400 × 2010 px', '4370 × 3660 px']],
  [8000, 8000, ['4000 × 4000 px']],
  [32_768, 200, ['16384 × 100 px']],
])('a sheet of %d × %d is offered only at sizes that can be made', (width, height, sizes) => {
  const size = { width, height };
  expect(scalesOnOffer(size).map((scale) => pixelSize(size, scale))).toEqual(sizes);
});
