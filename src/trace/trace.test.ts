import { describe, expect, test } from 'vitest';
import { finish } from '../base/job';
import { Random } from '../base/random';
import { distanceToSegment, lengthOf, pointAlong, totalLength } from '../geometry/segment';
import { addWalls } from '../plan/edits/add';
import { findRooms } from '../plan/edits/find-rooms';
import { blankPlan } from '../plan/plan';
import { tracePicture, wallsIn } from './find-walls';
import { onPaperOf } from './raster';
import { scaleByDoors } from './scale/doors';
import { drawPlan, STYLES } from './testing/drawings';

const segments = (lines) => lines.map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 }));
const traced = ({ pixels, metresPerPx }) => finish(tracePicture(onPaperOf(pixels), metresPerPx));

/** The share of the length of `walls` that lies along `others`. */
function shareAlong(walls, others) {
  const along = (wall) =>
    [0.1, 0.3, 0.5, 0.7, 0.9].filter((t) =>
      others.some((other) => distanceToSegment(other, pointAlong(wall, t)) < 0.25),
    );
  return walls.reduce((sum, wall) => sum + (lengthOf(wall) * along(wall).length) / 5, 0) / totalLength(walls);
}

test.each(Object.keys(STYLES))('finds the walls of a plan drawn as %s, in few pieces', (style) => {
  const drawing = drawPlan(style, 77);
  const found = wallsIn(traced(drawing));
  expect(shareAlong(segments(drawing.walls), found)).toBeGreaterThan(0.86);
  expect(shareAlong(found, segments([...drawing.walls, ...drawing.openings]))).toBeGreaterThan(0.86);
  expect(found.length).toBeLessThanOrEqual(2 * drawing.walls.length);
});

describe('the walls of a plain plan', () => {
  const drawing = drawPlan('solid', 3);
  const tracing = traced(drawing);
  const found = wallsIn(tracing);
  const of = (material) => found.filter((wall) => wall.material === material);

  test('close into its rooms', () =>
    expect(findRooms(addWalls(blankPlan(), found)).rooms).toHaveLength(drawing.rooms));

  test('have doors in the gaps, and are thick on the outside only', () => {
    expect(of('door').length).toBeGreaterThanOrEqual(drawing.rooms - 2);
    expect(shareAlong(of('door'), segments(drawing.openings))).toBeGreaterThan(0.85);
    const outline = segments([
      [3.5, 3.5, 17.5, 3.5],
      [17.5, 3.5, 17.5, 13.5],
      [3.5, 13.5, 17.5, 13.5],
      [3.5, 3.5, 3.5, 13.5],
    ]);
    expect(shareAlong(of('brick'), outline)).toBeGreaterThan(0.95);
    expect(shareAlong(of('drywall'), outline)).toBeLessThan(0.15);
  });

  test('are more or fewer as asked', () => {
    const [fewest, usual, most] = [0, 0.5, 1].map((keenness) => totalLength(wallsIn(tracing, keenness)));
    expect(fewest).toBeLessThan(usual);
    expect(most).toBeGreaterThanOrEqual(usual);
  });

  test('suggest their scale', () =>
    expect(
      Math.abs(Math.log(finish(scaleByDoors(onPaperOf(drawing.pixels))).metresPerPx / drawing.metresPerPx)),
    ).toBeLessThan(0.2));
});

const picture = (width, height, shade) => ({
  width,
  height,
  data: Uint8Array.from({ length: 4 * width * height }, (_, i) =>
    i % 4 === 3 ? 255 : shade((i >> 2) % width, Math.floor((i >> 2) / width)),
  ),
});

test.each([
  ['blank paper', () => picture(300, 200, () => 255)],
  ['one pixel', () => picture(1, 1, () => 0)],
  [
    'gravel',
    () => {
      const random = new Random(1);
      const stones = Array.from({ length: 3600 }, () => random.below(256));
      return picture(420, 420, (x, y) => stones[Math.floor(y / 7) * 60 + Math.floor(x / 7)]);
    },
  ],
  [
    'soft shapes',
    () =>
      picture(
        500,
        400,
        (x, y) => 128 + 60 * Math.sin(x / 23 + Math.sin(y / 31) * 3) + 50 * Math.cos(y / 17 + x / 90),
      ),
  ],
])('finds no walls in %s', (_, make) => {
  for (const metresPerPx of [0.0001, 0.03, 5])
    expect(wallsIn(traced({ pixels: make(), metresPerPx }))).toEqual([]);
});
