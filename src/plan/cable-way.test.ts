import { expect, test } from 'vitest';
import { wayOf } from './cable-way';
import { planWith } from './testing/plans';

const room = (id, x, y, width, height, floor) => ({
  id,
  ...(floor && { floor }),
  polygon: [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ],
});
const places = (line) => line.map(({ x, y }) => [x, y]);

test('a cable goes round the inside of an L', () => {
  const plan = planWith({ rooms: [room('a', 0, 0, 3, 10), room('b', 3, 7, 7, 3)] });
  const { before, after } = wayOf(plan, { kind: 'ethernet', from: { x: 1, y: 1 }, to: { x: 9, y: 9 } });
  expect([before, places(after)]).toEqual([
    [],
    [
      [1, 1],
      [1, 9],
      [9, 9],
    ],
  ]);
});

test('a cable changes floors where it comes up indoors', () => {
  const plan = planWith({
    version: 2,
    floors: [
      { id: 'ground', elevation: 0 },
      { id: 'attic', elevation: 3 },
    ],
    rooms: [room('a', 0, 0, 10, 10, 'ground'), room('b', 0, 0, 10, 6, 'attic')],
  });
  const { before, after } = wayOf(plan, {
    kind: 'ethernet',
    from: { x: 8, y: 9, floor: 'ground' },
    to: { x: 1, y: 4, floor: 'attic' },
  });
  expect([before, after].map(places)).toEqual([
    [
      [8, 9],
      [8, 4],
    ],
    [
      [8, 4],
      [1, 4],
    ],
  ]);
});
