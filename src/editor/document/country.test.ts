import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { validate } from '../../allocate/validate';
import { example } from '../../plan/testing/plans';
import { countryFrom, exampleHere } from './country';

test.each([
  [['en-US'], 'Europe/Berlin', 'DE'],
  [['en'], 'Asia/Tokyo', 'JP'],
  [['fr', 'fr-CA'], 'UTC', 'CA'],
  [['zh-Hant-TW'], 'UTC', 'TW'],
  [['en', 'es-419'], 'UTC', undefined],
])('%s in %s is %s', (languages, zone, country) => {
  expect(countryFrom(languages, zone)).toBe(country);
});

test.each(['office', 'house'])(
  'the example %s opens with a valid layout at the powers that a country allows',
  (name) => {
    const atFullPower = JSON.parse(readFileSync(`public/examples/${name}-full-power.json`, 'utf8'));
    for (const country of ['GB', 'US', 'DE', 'AU']) {
      const plan = exampleHere(example(name), atFullPower, country);
      expect(plan.allocation.aps.length).toBeLessThan(example(name).allocation.aps.length);
      expect(validate(plan, plan.allocation)).toEqual([]);
    }
  },
);
