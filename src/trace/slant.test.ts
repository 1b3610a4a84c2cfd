import { expect, test } from 'vitest';
import { finish } from '../base/job';
import { pixelsOf } from '../formats/pictures/node-pixels';
import { straightened } from './perspective';
import { onPaperOf } from './raster';
import { slantedCorners } from './slant';
import { newSheet } from './testing/agents-plan';

const cornersOf = (pixels) => finish(slantedCorners(onPaperOf(pixels)));

test.each([60, 110, -80])(
  'a plan tipped by %s pixels is found aslant, and is square once straightened',
  async (by) => {
    const sheet = newSheet(16, 13);
    sheet.flat(2.5, 3);
    const flat = await pixelsOf(sheet.png(), 'image/png');
    const quad = [
      [0, 20],
      [800, 0],
      [800 - by, 650],
      [by, 640],
    ].map(([x, y]) => ({ x, y }));
    const tipped = straightened(flat, quad);
    const corners = cornersOf(tipped);
    expect([cornersOf(flat), corners?.length]).toEqual([null, 4]);
    expect(cornersOf(straightened(tipped, corners))).toBeNull();
  },
);

test('a building with one slanting wall is not taken for a slanting view', async () => {
  const sheet = newSheet(16, 13);
  sheet.line(0.2, 2, 2, 14, 2, 12, 11, 2, 11, 2, 2);
  for (const x of [5, 9]) sheet.line(0.1, x, 2, x, 11);
  expect(cornersOf(await pixelsOf(sheet.png(), 'image/png'))).toBeNull();
});
