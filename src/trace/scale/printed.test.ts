import { expect, test } from 'vitest';
import { areasIn, lengthsIn, ratioIn, sizesIn } from './printed';

const near = (value) => expect.closeTo(value, 2);

test.each([
  ['3.63m x 3.34m', 3.34, 3.63],
  ['(4,9 m X 4,0 m)', 4, 4.9],
  [`11'11 x 10'11"`, 3.327, 3.632],
  [`12'-6" x 9'`, 2.743, 3.81],
  [`20'Q'x18'D'`, 5.486, 6.096],
  ['743m x 572m', 5.72, 7.43],
  ['1110 x 98', 2.946, 3.607],
  ['3I6mX30m', 3, 3.6],
])('%s may be %f by %f m', (text, short, long) =>
  expect(sizesIn(text).map(({ value }) => value)).toContainEqual([near(short), near(long)]),
);

test.each([
  ['11,45 m²', [11.45]],
  ['A=9.76 m?', [9.76]],
  ['Gross Internal Area 1,216 sq ft / 113 sq m', [112.97, 113]],
  ['Bedroom 2', []],
])('the areas in %s', (text, areas) =>
  expect(areasIn(text).map(([{ value }]) => value)).toEqual(areas.map(near)),
);

test.each([
  ['4.25', 4.25],
  ['425', 4.25],
  ['4250', 4.25],
  [`12'-6"`, 3.81],
])('a dimension of %s may be %f m', (text, metres) =>
  expect(lengthsIn(text).map(({ value }) => value)).toContainEqual(near(metres)),
);

test('a fraction is a scale only after a word for that, or before a size of paper', () =>
  expect(['échelle 1/100e', 'ESC. 1/200', '1/50 DIN-A2', 'Sheet 1/100'].map(ratioIn)).toEqual([
    100,
    200,
    50,
    undefined,
  ]));
