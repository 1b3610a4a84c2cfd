import { expect, test } from 'vitest';
import { straysText } from '../words/floor-words';
import { extentOf, straysOf } from './extent';
import { example, planWith, roomAt } from './testing/plans';

test('a room in map coordinates is told of, and is not framed', () => {
  const office = example('office');
  const plan = { ...office, rooms: [...office.rooms, roomAt('far', 500_000, 5_400_000, 4, 4)] };
  expect(extentOf(plan)).toEqual(extentOf(office));
  expect(straysText(plan)).toContain('1 room lies 5,400 km from the building');
});

test('a long campus, and a plan that is all far from the origin, have no strays', () => {
  const row = (from, step) =>
    Array.from({ length: 12 }, (_, i) => roomAt(`r${i}`, from + i * step, 0, 20, 20));
  expect(straysOf(planWith({ rooms: row(0, 300) }))).toBeUndefined();
  expect(straysOf(planWith({ rooms: row(5e6, 20) }))).toBeUndefined();
});
