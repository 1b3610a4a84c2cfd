import { expect, test } from 'vitest';
import { areaOf } from '../../geometry/polygon';
import { blankPlan } from '../plan';
import { addWalls } from './add';
import { enclosedAreas, findRooms, isRoomy } from './find-rooms';

/** Each run is x, y, x, y and so on. */
const wallsAlong = (runs) =>
  runs.flatMap((run) =>
    Array.from({ length: run.length / 2 - 1 }, (_, i) => {
      const [x1, y1, x2, y2] = run.slice(2 * i);
      return { x1, y1, x2, y2, material: 'brick' };
    }),
  );

const areasWithin = (...runs) =>
  enclosedAreas(wallsAlong(runs))
    .filter(isRoomy)
    .map((outline) => Math.round(areaOf(outline)))
    .sort((a, b) => a - b);

const SHELL = [0, 0, 10, 0, 10, 6, 0, 6, 0, 0];

// biome-ignore format: a case to a line
test.each([
  ['a door beside a wall that is drawn twice', [[4, 0, 4, 5], [4, 4, 4, 5]], [24, 36]],
  ['a wide opening, though a stub stands behind its jamb', [[4, 0, 4, 3], [4, 2.5, 4.6, 2.5], [4, 6, 4, 5, 10, 5]], [6, 24, 30]],
  ['a closet behind two sliding doors', [[1, 2.5, 1, 3.5]], [6, 54]],
  ['booths that are open in front', [[3, 0, 3, 2], [6, 0, 6, 2], [9, 0, 9, 2]], [6, 6, 48]],
  ['a stair between two rooms', [[0, 3, 4, 3, 4, 0], [6, 0, 6, 3, 10, 3]], [6, 12, 12, 30]],
  ['rooms whose corners just miss', [[0, 3, 4, 3, 4, 6], [4.1, 0, 4.1, 2.9, 10, 2.9]], [12, 12, 17, 19]],
])('finds %s', (_, runs, areas) => expect(areasWithin(SHELL, ...runs)).toEqual(areas));

// biome-ignore format: a case to a line
test.each([
  ['a room with a stub of wall', [[4, 0, 4, 3.6]], [60]],
  ['a wide recess', [[0, 3, 3, 3, 3, 0], [7, 0, 7, 3, 10, 3]], [9, 9, 42]],
  ['a corridor between partitions in line', [[0, 2.5, 10, 2.5], [0, 3.5, 10, 3.5], [4, 0, 4, 2.5], [4, 3.5, 4, 6]], [10, 10, 10, 15, 15]],
])('leaves whole %s', (_, runs, areas) => expect(areasWithin(SHELL, ...runs)).toEqual(areas));

test('a second search finds nothing, though a stub points at the edge of a room from the first', () => {
  const plan = findRooms(
    addWalls(blankPlan(), wallsAlong([SHELL, [5, 0, 5, 1], [5, 5, 5, 6], [0, 3, 3.8, 3]])),
  );
  expect(plan.rooms).toHaveLength(2);
  expect(findRooms(plan)).toBe(plan);
});
