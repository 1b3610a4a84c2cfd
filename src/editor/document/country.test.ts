import { expect, test } from 'vitest';
import { countryFrom } from './country';

test.each([
  [['en-US'], 'Europe/Berlin', 'DE'],
  [['en'], 'Asia/Tokyo', 'JP'],
  [['fr', 'fr-CA'], 'UTC', 'CA'],
  [['zh-Hant-TW'], 'UTC', 'TW'],
  [['en', 'es-419'], 'UTC', undefined],
])('%s in %s is %s', (languages, zone, country) => {
  expect(countryFrom(languages, zone)).toBe(country);
});
