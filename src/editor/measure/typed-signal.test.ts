import { expect, test } from 'vitest';
import { parseSignal } from './typed-signal';

test.each(['67', '-67', '−67', '– 67 dBm', ' 67,0 '])('%s is −67 dBm', (text) => {
  expect(parseSignal(text)).toEqual({ value: -67 });
});

test.each([
  ['80%', 'percentage'],
  ['', 'in dBm'],
  ['good', 'in dBm'],
  ['3', 'between'],
  ['670', 'between'],
])('"%s" is refused', (text, why) => {
  expect(parseSignal(text)).toEqual({ problem: expect.stringContaining(why) });
});
