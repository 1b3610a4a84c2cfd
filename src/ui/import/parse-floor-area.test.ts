import { expect, test } from 'vitest';
import { parseFloorArea } from './parse-floor-area';

test.each([
  ['138', 'ft', 130, { problem: expect.stringContaining('Did you mean 138 m²?') }],
  ['1400', 'm', 130, { problem: expect.stringContaining('Did you mean 1400 ft²?') }],
  ['138 m', 'ft', 130, { value: 138 }],
  ['1400 m²', 'm', 130, { value: 1400 }],
  ['1400', 'm', undefined, { value: 1400 }],
  ['138', 'm', 60, { value: 138 }],
  ['2', 'm', 60, { problem: expect.stringContaining('or more') }],
])('"%s" in %s, where %s m² is estimated', (text, units, estimate, result) =>
  expect(parseFloorArea(text, units, estimate)).toEqual(result),
);
