import { expect, test } from 'vitest';
import { edgesOf, rectangleBetween } from '../../geometry/polygon';
import { floorsOnSheet, shiftOnto } from './sheet-floors';

const storey = (x, width, depth, inner = [], stairs = []) => {
  const outline = rectangleBetween({ x, y: 0 }, { x: x + width, y: depth });
  return { walls: [...edgesOf(outline), ...inner], outlines: [outline], stairs };
};

test('a small upper floor goes over the stairs below', () => {
  const shift = shiftOnto(storey(0, 12, 12, [], [{ x: 10, y: 10 }]), storey(20, 5, 5, [], [{ x: 23, y: 3 }]));
  expect(shift).toEqual({ shift: { x: -13, y: 7 }, isSure: true });
});

test('without stairs, a small floor that fits in every corner is a guess, and a like one is not', () => {
  expect(shiftOnto(storey(0, 12, 12), storey(20, 5, 5)).isSure).toBe(false);
  expect(shiftOnto(storey(0, 12, 9), storey(20, 12, 9))).toEqual({ shift: { x: -20, y: 0 }, isSure: true });
});

test('an upper floor does not hang over the edge to stand on more walls', () => {
  const spine = (x, y) => [0, 0.5, 1].map((by) => ({ x1: x, y1: y + by, x2: x + 8, y2: y + by }));
  const { y } = shiftOnto(storey(0, 8, 12, spine(0, 1)), storey(20, 8, 9, spine(20, 4.3))).shift;
  expect(y).toBeGreaterThanOrEqual(-1);
});

test('a drawing that a click has cut in two is still one floor', () => {
  const box = (x, y, width, depth) => rectangleBetween({ x, y }, { x: x + width, y: y + depth });
  const whole = [box(0, 0, 10, 20), box(15, 0, 10, 18)];
  const { floors } = floorsOnSheet([whole[0], box(15, 0, 10, 8), box(15, 10, 10, 8)], [], whole);
  expect(floors.map(({ outlines }) => outlines)).toEqual([[0], [1, 2]]);
});
