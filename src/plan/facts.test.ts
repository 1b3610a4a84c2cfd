import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { moneyText } from '../words/price-words';
import { addRooms } from './edits/add';
import { changeSettings } from './edits/change';
import { addFoundRooms } from './edits/find-rooms';
import { changeKit, setBand, setCountry, setKit, setOwnPrice } from './edits/kits';
import { applyPreset, newPlan } from './edits/presets';
import { retune, setNeededDbm, setPowers } from './edits/radio';
import { apPriceOf, kitLabelOf, kitNameOf } from './kit-facts';
import { buildingKindOf, givenNameOf } from './plan';
import { parsePlan } from './schema';
import { planWith, roomAt } from './testing/plans';
import { storedForm } from './versions';

const FACTS = ['buildingKind', 'kitKind', 'priceSource', 'currency', 'nameGiven'];
const fileOf = (plan) => JSON.parse(JSON.stringify(storedForm(plan)));
const reopened = (plan) => parsePlan(fileOf(plan));
const asOlderFile = (plan) =>
  parsePlan(
    JSON.parse(JSON.stringify(storedForm(plan), (key, held) => (FACTS.includes(key) ? undefined : held))),
  );
const planIn = (country, kind = 'office') => newPlan(undefined, 'Plan', kind, country);
const priceText = (plan) => moneyText(plan, apPriceOf(plan));

test('a school stays a school, however its figures change', () => {
  const changed = changeSettings(setNeededDbm(planIn('GB', 'school'), -67), { hostLimit: 25 });
  expect(buildingKindOf(reopened(changed))).toBe('school');
});

test.each(['home', 'office', 'school'])('an older %s is guessed once, and then stored', (kind) => {
  const opened = asOlderFile(planIn('DE', kind));
  expect(opened.settings).toEqual(planIn('DE', kind).settings);
  expect(buildingKindOf(reopened(setNeededDbm(opened, -67)))).toBe(kind);
});

test('an older warehouse is known by its 2.4 GHz, and keeps it', () => {
  const tuned = setPowers(retune(planIn('DE', 'warehouse'), { band: '2.4', exponent: 2.2 }), [8, 14, 20]);
  const older = changeSettings(tuned, { hostLimit: 20 });
  expect(asOlderFile(older).settings).toEqual(older.settings);
});

test("a plan of no kind does not gain one by coming to look like a preset's", () => {
  const lookalike = changeSettings(planIn('DE'), { buildingKind: undefined });
  expect(buildingKindOf(reopened(lookalike))).toBeUndefined();
});

test('a kit keeps its name and price where its radios are those of another too', () => {
  const plan = reopened(setBand(setKit(planIn('DE'), 'sixE'), '6'));
  expect([kitLabelOf(plan), priceText(plan), apPriceOf(plan).isTypical]).toEqual(['Wi-Fi 6E', '€200', true]);
});

test("a typical price follows the kit and the country, and the user's own stays as it is", () => {
  const moved = (plan) => reopened(setCountry(changeKit(plan, { linkBand: '6' }), 'GB'));
  const typical = moved(planIn('DE'));
  expect([kitNameOf(typical), priceText(typical)]).toEqual(['sixE', '£200']);
  const own = moved(setOwnPrice(planIn('DE'), { amount: 140, currency: 'EUR' }));
  expect(apPriceOf(own)).toEqual({ amount: 140, currency: 'EUR', isTypical: false });
  expect(priceText(applyPreset(setOwnPrice(planIn('CH'), { amount: 79.5, currency: 'CHF' }), 'home'))).toBe(
    'CHF\u00a079.50',
  );
});

test('a kit that is none of ours has no typical price', () => {
  const plan = reopened(changeKit(planIn('DE'), { standard: 'ac' }));
  expect([kitLabelOf(plan), apPriceOf(plan)]).toEqual(['Your own Wi-Fi 5', undefined]);
});

test("a price that another program changed is the user's own", () => {
  const file = fileOf(planIn('DE'));
  file.settings.wifi.price = 99;
  expect(apPriceOf(parsePlan(file))).toEqual({ amount: 99, currency: 'EUR', isTypical: false });
});

test.each([
  ['DE', 140, '€140', true],
  ['JP', 140, 'US$140', true],
  ['US', 99, '$99', false],
  ['JP', 19_800, '19,800', false],
])('an older file in %s at %d shows %s, as it did', (country, price, text, isTypical) => {
  const wifi = { standard: 'ax', oneLinkRadio: true, country, price };
  const plan = reopened(planWith({ settings: { radio: { model: 'multi-wall' }, wifi } }));
  expect([priceText(plan), apPriceOf(plan).isTypical]).toEqual([text, isTypical]);
});

test('a real "Room 12" keeps its name, and one that we numbered has none', () => {
  const [a, b, c] = [0, 10, 20].map((x) => roomAt('', x, 0, 5, 5).polygon);
  const plan = addFoundRooms(addRooms(planIn('GB'), [a], 'brick'), [
    { polygon: b, name: 'Room 12' },
    { polygon: c },
  ]);
  expect(reopened(plan).rooms.map(givenNameOf)).toEqual(['Room 12', undefined, undefined]);
  expect(asOlderFile(plan).rooms.map(givenNameOf)).toEqual([undefined, undefined, undefined]);
});

test('a numbered room that an older release renamed has its new name', () => {
  const rooms = [{ ...roomAt('r1', 0, 0, 5, 5), name: 'Kitchen', nameGiven: false }];
  expect(givenNameOf(planWith({ rooms }).rooms[0])).toBe('Kitchen');
});

test.each([1, 2])(
  "a version %i file's own use of the facts' names means nothing, and comes back",
  (version) => {
    const file = {
      ...fileOf(planWith({})),
      version,
      settings: {
        ...fileOf(planWith({})).settings,
        buildingKind: 'B12',
        wifi: { currency: 3 },
        ...(version > 1 && { coverage: 0.5 }),
      },
      rooms: [{ ...roomAt('r', 0, 0, 5, 5), name: 'Hall', nameGiven: 'in 1990' }],
      points: [
        { id: 'p', x: 1, y: 1, spread: 'wide', heardAs: 7, battery: { assumed: 'by Ann', madeForAp: 0 } },
      ],
    };
    const plan = parsePlan(file);
    expect([buildingKindOf(plan), plan.points[0].spread, plan.points[0].battery.assumed]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(fileOf(plan)).toEqual(file);
  },
);

test('what version 2 stored loses nothing', () => {
  const file = JSON.parse(readFileSync('e2e/fixtures/version-2/plan.json', 'utf8'));
  expect(fileOf(parsePlan(file))).toMatchObject(file);
});
