import { expect, test } from 'vitest';
import { rectangleBetween } from '../../geometry/polygon';
import { likelyKindOf } from '../catalogues/kind-guess';
import { kitNameOf, ownPriceOf } from '../kit-facts';
import { loadLimitOf } from '../people';
import { host, planWith, roomAt } from '../testing/plans';
import { asKind, ownChoicesOf } from './building-kind';
import { changeSettings } from './change';
import { ownKitOf, setKit, setOwnKit } from './kits';
import { newPlan } from './presets';
import { powersOf, retune } from './radio';
import { addRacks, USUAL_RACKS } from './room-uses';

const named = (side, ...names) =>
  planWith({ rooms: names.map((name, i) => ({ ...roomAt(`r${i}`, side * i, 0, side, side), name })) });
const home = newPlan(undefined, undefined, 'home', 'DE');

test.each([
  ['home', named(4, '', '', '')],
  ['home', named(10, 'Wohnen', 'Schlafen', 'Office', 'Bad')],
  ['office', named(5, 'Office 1', 'Office 2', 'Meeting')],
  ['school', named(8, 'Classroom 1', 'Classroom 2', 'Office')],
  ['hotel', named(6, ...Array(16).fill('Guest room'))],
  ['warehouse', named(50, '')],
])('a %s is known by its size and names', (kind, plan) => expect(likelyKindOf(plan)).toBe(kind));

test("another kind keeps the user's fit, kit and price, until they are given up", () => {
  const own = setKit(retune(home, { offsetDb: 12 }), 'sixE', { amount: 99, currency: 'CHF' });
  const facts = (plan) => [plan.settings.radio.offsetDb, kitNameOf(plan), ownPriceOf(plan)?.amount];
  expect([ownChoicesOf(home), ownChoicesOf(own)]).toEqual([[], ['fit', 'kit', 'price']]);
  expect(facts(asKind(own, 'office'))).toEqual([12, 'sixE', 99]);
  expect(facts(asKind(own, 'office', []))).toEqual([8, 'triBand', undefined]);
});

test('only a home starts with kit that sets itself up', () => {
  expect([home, asKind(home, 'hotel')].map(({ settings }) => settings.wifi.tuning)).toEqual([
    'automatic',
    undefined,
  ]);
});

test('a kit from a data sheet keeps to the law, and outlasts a change of kind', () => {
  const dataSheet = { name: 'Mine', eirpDbm: 30, mostDevices: 40, packs: [{ size: 2, price: 150 }] };
  const plan = setOwnKit(home, { standard: 'ax', widthMhz: 80, backhaul: 'shared', dataSheet });
  expect(Math.max(...powersOf(plan))).toBe(23);
  expect(ownKitOf(asKind(plan, 'school')).dataSheet).toEqual(dataSheet);
});

test('idle devices count only against what an AP can hold', () => {
  const limitWith = (idleDevices) =>
    loadLimitOf(changeSettings({ ...home, points: [host('h', 0, 0, 4)] }, { idleDevices }));
  expect(limitWith(25)).toBeGreaterThanOrEqual(4);
  expect(limitWith(196)).toBe(2);
});

test('a block fills with rows from edge to edge, with at least the aisle between', () => {
  const { rooms } = addRacks(home, rectangleBetween({ x: 0, y: 0 }, { x: 40, y: 20 }), USUAL_RACKS);
  const spans = rooms.map(({ polygon }) =>
    [Math.min, Math.max].map((pick) => pick(...polygon.map(([, y]) => y))),
  );
  expect([spans.length, spans[0][0], spans.at(-1)[1]]).toEqual([4, 0, 20]);
  expect(spans[1][0] - spans[0][1]).toBeGreaterThanOrEqual(USUAL_RACKS.aisle);
  expect(rooms.every(({ dbPerMetre, unused }) => dbPerMetre === 3 && unused)).toBe(true);
});
