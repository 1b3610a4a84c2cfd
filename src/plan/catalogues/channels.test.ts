import { expect, test } from 'vitest';
import { channelOf, countryName, isLastResort, legalChannels, legalityOf, overlap } from './channels';

const numbers = (country, band, width) => legalChannels(country, band, width).map(({ number }) => number);
const terms = (country, number, width = 20) => legalityOf(channelOf('5', number, width), country);

test.each(['DE', 'FR'])('%s allows 200 mW on 36, 25 mW on 149, and needs radar checks between', (country) => {
  expect(terms(country, 36)).toMatchObject({ maxDbm: 23, needsRadarCheck: false });
  expect(terms(country, 149)).toMatchObject({ maxDbm: 13.9, needsRadarCheck: false });
  expect(terms(country, 100).needsRadarCheck).toBe(true);
  expect(terms(country, 144)).toBeNull();
});

test('Japan has no 149, China no 100, and the United States both', () => {
  expect([terms('JP', 149), terms('CN', 100)]).toEqual([null, null]);
  expect(numbers('US', '5', 80)).toEqual([36, 149, 52, 100, 132, 116]);
});

test('a channel across two rules takes the stricter terms', () => {
  expect(terms('DE', 36, 160)).toMatchObject({ maxDbm: 20, needsRadarCheck: true });
});

test('with no country only 36 to 64 are left, and nothing at 6 GHz', () => {
  expect(numbers(undefined, '5', 20)).toEqual([36, 40, 44, 48, 52, 56, 60, 64]);
  expect(terms(undefined, 36).maxDbm).toBe(17);
  expect(numbers(undefined, '6', 20)).toEqual([]);
});

test('bonded channels overlap those that they hold, and not their neighbours', () => {
  const wide = channelOf('5', 44, 80);
  expect(wide).toMatchObject({ lowMhz: 5170, highMhz: 5250 });
  expect([36, 48, 52].map((number) => overlap(wide, channelOf('5', number, 20)))).toEqual([
    true,
    true,
    false,
  ]);
  expect(channelOf('5', 38, 40)).toBeNull();
});

test('2.4 GHz has three channels apart, and its two wide ones overlap', () => {
  const [one, six] = legalChannels('DE', '2.4', 20);
  expect(numbers('DE', '2.4', 20)).toEqual([1, 6, 11]);
  expect([overlap(one, six), overlap(one, channelOf('2.4', 3, 20))]).toEqual([false, true]);
  expect(overlap(...legalChannels('US', '2.4', 40))).toBe(true);
  expect(legalityOf(channelOf('2.4', 13, 20), 'US')).toBeNull();
});

test('6 GHz is whole in the United States, half in Europe and closed in China', () => {
  expect(['US', 'DE', 'CN'].map((country) => numbers(country, '6', 20).length)).toEqual([59, 24, 0]);
  expect(overlap(channelOf('6', 1, 20), channelOf('2.4', 1, 20))).toBe(false);
});

test('an unknown code is its own name', () => {
  expect(['DE', 'not a code'].map(countryName)).toEqual(['Germany', 'not a code']);
});

test('an indoor AP in the US may send 3 dB more at 6 GHz for each doubling of the width', () => {
  expect([20, 40, 80, 160].map((width) => legalChannels('US', '6', width)[0].maxDbm)).toEqual([
    18, 21, 24, 27,
  ]);
});

test.each([
  ['DE', 20],
  ['DE', 80],
  ['GB', 40],
  ['US', 20],
  ['CA', 20],
])('in %s at %d MHz, weather radar and rare channels come last', (country, width) => {
  const lastResorts = legalChannels(country, '5', width).map(isLastResort);
  expect(lastResorts).toContain(true);
  expect(lastResorts).toEqual(lastResorts.toSorted());
});

test('149 is rare in Europe and usual in the US, where 165 and up are rare', () => {
  const isRare = (country, number) =>
    legalChannels(country, '5', 20).find((each) => each.number === number).isRare;
  expect([isRare('DE', 149), isRare('US', 149), isRare('US', 165)]).toEqual([true, false, true]);
});
