import { expect, test } from 'vitest';
import { planWith, roomAt, wallsFrom } from '../testing/plans';
import { roomUseOf } from './room-use';

const usesWith = (doors) => {
  const lefts = [0, 4, 8, 12, 16];
  const plan = planWith({
    rooms: lefts.map((x) => roomAt(`r${x}`, x, 0, 4, 4, 'open')),
    walls: wallsFrom(
      [0, 0, 20, 0],
      [0, 4, 20, 4],
      ...[...lefts, 20].map((x) => [x, 0, x, 4]),
      ...doors.map((x) => [x + 1, 4, x + 2, 4, 'door']),
    ),
  });
  return plan.rooms.map((room) => roomUseOf(plan, room));
};

test('the one room with no door is a lift or a shaft', () =>
  expect(usesWith([0, 4, 12, 16])).toEqual(['ordinary', 'ordinary', 'service', 'ordinary', 'ordinary']));

test('in a drawing with no doors, no room is', () =>
  expect(new Set(usesWith([]))).toEqual(new Set(['ordinary'])));
