import { expect, test } from 'vitest';
import { COUNTRIES, channelOf, legalityOf } from '../catalogues/channels';
import { apPriceOf, kitNameOf } from '../kit-facts';
import { BUILDING_KINDS, blankPlan, buildingKindOf, KIT_NAMES } from '../plan';
import { channelProblem, simulationOf } from '../simulation';
import { example } from '../testing/plans';
import { kitOf, kitProblem } from '../wifi';
import { changeKit, setBand, setCountry, setKit, setOwnPrice, withLegalPowers } from './kits';
import { isFresh, newPlan } from './presets';
import { powersOf } from './radio';

const office = (country) => newPlan(undefined, undefined, 'office', country);

test.each(BUILDING_KINDS)('the %s preset is legal in every country', (name) => {
  for (const country of [undefined, ...COUNTRIES]) {
    const plan = newPlan(undefined, undefined, name, country);
    expect([buildingKindOf(plan), isFresh(plan)], country).toEqual([name, true]);
    if (kitProblem(kitOf(plan.settings))) continue;
    const simulation = simulationOf(plan);
    expect(channelProblem(simulation), country).toBeNull();
    for (const number of [...simulation.hostChannels, ...simulation.backhaulChannels]) {
      const { maxDbm } = legalityOf(channelOf(number <= 14 ? '2.4' : '5', number, 20), country);
      expect(maxDbm, `${country} ${number}`).toBeGreaterThanOrEqual(Math.max(...powersOf(plan)));
    }
  }
});

test('powers fall with the limit and come back with it', () => {
  const german = office('DE');
  expect(powersOf(german)).toEqual([14, 17, 20, 23]);
  expect(powersOf(setCountry(german, 'JP'))).toEqual([11, 14, 17, 20]);
  expect(powersOf(setBand(german, '2.4'))).toEqual([11, 14, 17, 20]);
  expect(powersOf(setCountry(german, undefined))).toEqual([8, 11, 14, 17]);
  expect(setCountry(setCountry(german, undefined), 'DE')).toEqual(german);
  expect(powersOf(changeKit(office('CN'), { widthMhz: 160 }))).toEqual([11, 14, 17, 20]);
});

test('a country leaves counted walls their ranges and channels', () => {
  const { settings, simulation } = setCountry(blankPlan(), 'JP');
  expect([settings.ranges, simulation]).toEqual([[30, 50, 70, 90], undefined]);
});

test.each(KIT_NAMES)('the kit %s is recognised after any other', (name) => {
  for (const other of KIT_NAMES) expect(kitNameOf(setKit(setKit(office('GB'), other), name))).toBe(name);
});

test('an impossible kit says what to change', () => {
  const problem = (plan) => kitProblem(kitOf(plan.settings));
  expect(problem(changeKit(office('DE'), { standard: 'n', widthMhz: 80 }))).toMatch(/20 or 40 MHz/);
  expect(problem(setKit(office(), 'sixE'))).toMatch(/Set your country/);
});

test.each(['house', 'office'])('the %s example is legal with no country', (name) => {
  const plan = example(name);
  expect(Math.max(...powersOf(plan))).toBe(17);
  expect(withLegalPowers(plan)).toBe(plan);
});

test('a width that a band took comes back, unless another was chosen meanwhile', () => {
  const [plan, narrow] = [office('GB'), setBand(office('GB'), '2.4')];
  expect(kitOf(narrow.settings).widthMhz).toBe(20);
  expect(setBand(narrow, '5').settings.wifi).toEqual(plan.settings.wifi);
  expect(kitOf(setBand(changeKit(narrow, { widthMhz: 20 }), '5').settings).widthMhz).toBe(20);
});

test("the user's own prices keep their currency in another country", () => {
  const british = office('GB');
  const withLabour = { ...british, settings: { ...british.settings, labourPerAp: 40 } };
  expect(setCountry(british, 'DE').settings.wifi.currency).toBe('EUR');
  expect(setCountry(withLabour, 'DE').settings.wifi.currency).toBe('GBP');
});

test('another kit keeps the currency that the user has given prices in', () => {
  const abroad = setCountry(setOwnPrice(office('GB'), { amount: 111.5, currency: 'GBP' }), 'US');
  expect(apPriceOf(setKit(abroad, 'seven'))).toMatchObject({ currency: 'GBP', isTypical: true });
  expect(apPriceOf(setKit(setCountry(office('GB'), 'US'), 'seven')).currency).toBe('USD');
});
