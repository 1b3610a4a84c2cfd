import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseList, parseNumber } from './typed-number';

test.each([
  ['1,000', { whole: true, locale: 'de' }, 1000],
  ['1.000', { whole: true, locale: 'en' }, 1000],
  ['1 000', {}, 1000],
  ["1'000.5", {}, 1000.5],
  ['1,00,000', {}, 100_000],
  ['1.299,50', {}, 1299.5],
  ['17,5', { locale: 'en' }, 17.5],
  ['0,125', { locale: 'en' }, 0.125],
  ['1.250', { locale: 'en' }, 1.25],
  ['1,250', { locale: 'de' }, 1.25],
  ['1,250', { locale: 'en', max: 10 }, 1.25],
  ['1,250', { locale: 'en', min: 5 }, 1250],
  ['−٣٫٥', {}, -3.5],
  ['１２', {}, 12],
])('"%s" under %o is %d', (text, rule, value) => expect(parseNumber(text, rule)).toEqual({ value }));

test.each([
  ['3,815', 'en', 'Is that 3815 or 3.815?'],
  ['3.815', 'de', 'Is that 3815 or 3,815?'],
])('"%s" in %s is asked about', (text, locale, question) =>
  expect(parseNumber(text, { locale }).problem).toContain(question),
);

test.each(['', '0x10', '1e3', '1,2,3', '12 6', '1..2', 'Infinity', '9'.repeat(400)])(
  '"%s" is no number',
  (text) => expect(parseNumber(text)).toEqual({ problem: 'Enter a number.' }),
);

test('an amount as any locale writes it is read back in any other', () => {
  const locale = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'pt-BR', 'sv', 'ar-EG', 'fa');
  fc.assert(
    fc.property(fc.nat(1e9), locale, locale, (cents, written, read) => {
      const text = (cents / 100).toLocaleString(written);
      expect(parseNumber(text, { isCoarse: true, locale: read })).toEqual({ value: cents / 100 });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['17,5', [17.5]],
  ['14, 17,5, 20', [14, 17.5, 20]],
  ['14,17,20', [14, 17, 20]],
  ['14.5,17', [14.5, 17]],
  ['−3 0; 2,5', [-3, 0, 2.5]],
])('the list "%s"', (text, value) => expect(parseList(text, parseNumber)).toEqual({ value }));

test('one number or two is asked', () =>
  expect(parseList('14,17', parseNumber).problem).toContain('one number or two'));
