import { expect, test } from 'vitest';
import { numbersOf } from './ap-words';

test('runs of AP numbers are shortened, and gaps kept', () =>
  expect(numbersOf([12, 1, 2, 4, 5, 6, 7].map((number) => ({ number })))).toBe('AP 1, 2, 4 to 7 and 12'));
