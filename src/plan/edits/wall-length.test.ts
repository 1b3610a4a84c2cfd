import { expect, test } from 'vitest';
import { planWith, roomAt, wallsFrom } from '../testing/plans';
import { setWallLength } from './wall-length';

const after = (length, walls, rooms = []) => {
  const plan = planWith({ rooms, walls: wallsFrom(...walls) });
  return setWallLength(plan, plan.walls[0], length).walls.map(({ x1, y1, x2, y2 }) => [x1, y1, x2, y2]);
};

test('the free end moves, whichever it is', () => {
  expect(
    after(6, [
      [0, 0, 4, 0],
      [4, 0, 4, 3],
    ]),
  ).toEqual([
    [-2, 0, 4, 0],
    [4, 0, 4, 3],
  ]);
  expect(
    after(6, [
      [0, 0, 4, 0],
      [0, -1, 0, 3],
    ]),
  ).toEqual([
    [0, 0, 6, 0],
    [0, -1, 0, 3],
  ]);
});

test('a closed shape stays closed and square, with its door', () =>
  expect(
    after(6, [
      [0, 0, 4, 0],
      [4, 0, 4, 3],
      [4, 3, 0, 3],
      [0, 3, 0, 0],
      [4, 1, 4, 2, 'door'],
    ]),
  ).toEqual([
    [0, 0, 6, 0],
    [6, 0, 6, 3],
    [6, 3, 0, 3],
    [0, 3, 0, 0],
    [6, 1, 6, 2],
  ]));

test('a wall across a room is left on its sides', () =>
  expect(() => after(6, [[0, 1, 4, 1]], [roomAt('a', 0, 0, 4, 3)])).toThrow('Resize the room'));
