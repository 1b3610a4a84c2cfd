import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rectangleBetween } from '../geometry/polygon';
import { roundPolygon } from './edits/add';
import { formatAreaOf, formatLength, METRES_PER, parseLength } from './units';

const { ft: FOOT, in: INCH } = METRES_PER;

test.each([
  ['4,5', 'm', 4.5],
  ['450 cm', 'ft', 4.5],
  ['100', 'ft', 30.48],
  [`12' 6"`, 'm', 3.81],
  ['12’-6”', 'm', 3.81],
  [`12'-6 1/2"`, 'ft', 3.8227],
  ['12 ft ¾ in', 'm', 3.67665],
  ['-2 m', 'm', -2],
  ['1,200 mm', 'm', 1.2],
  ['3 1/8 in', 'm', 0.079375],
])('%s in %s is %d m', (text, units, metres) =>
  expect(parseLength(text, units).value).toBeCloseTo(metres, 6),
);

test.each(['', 'ft', '1/0', `12' 61/2"`, '12 6'])('"%s" is no length', (text) =>
  expect(parseLength(text, 'ft').problem).toContain('Enter a length'),
);

test.each([
  [8.534, 3, '28 ft'],
  [3.81, 2, '12 ft 6 in'],
  [3.823, 3, '12 ft 6½ in'],
  [3.655, 2, '12 ft'],
  [3.9, 0, '13 ft'],
  [0.15, 1, '6 in'],
  [-1, 2, '-3 ft 3 in'],
  [-0.001, 2, '0 ft'],
])('%d m to %d digits is %s', (metres, digits, text) =>
  expect(formatLength(metres, 'ft', digits)).toBe(text),
);

test('a length that is shown reads back as itself', () => {
  const steps = { m: [1, 0.1, 0.01, 0.001], ft: [FOOT, INCH, INCH, INCH / 4] };
  fc.assert(
    fc.property(
      fc.integer({ min: -2e5, max: 2e5 }),
      fc.constantFrom('m', 'ft'),
      fc.nat(3),
      (mm, units, digits) => {
        const read = parseLength(formatLength(mm / 1000, units, digits), units).value ?? Number.NaN;
        expect(Math.abs(read - mm / 1000)).toBeLessThanOrEqual(steps[units][digits] / 2 + 1e-9);
      },
    ),
    { numRuns: 1000 },
  );
});

test('a room of whole feet has their product as its area, wherever it stands', () => {
  const feet = fc.integer({ min: 1, max: 900 });
  fc.assert(
    fc.property(feet, feet, feet, (width, depth, at) => {
      const from = { x: at * FOOT, y: -at * INCH };
      const room = roundPolygon(
        rectangleBetween(from, { x: from.x + width * FOOT, y: from.y + depth * FOOT }),
      );
      expect(formatAreaOf(room, 'ft')).toBe(`${width * depth} ft²`);
    }),
    { examples: [[40, 28, 0]] },
  );
});
