import { expect, test } from 'vitest';
import { ap, drafted, numbered } from '../assess/testing/layouts';
import { changeWifi } from '../plan/edits/kits';
import { newPlan } from '../plan/edits/presets';
import { blankPlan } from '../plan/plan';
import { answerOf } from './answer';
import { priceNote, purchaseText } from './shopping-words';

const british = newPlan(undefined, 'Office', 'office', 'GB');
const WIRED = { gateway: true };

/** `sockets` has each AP's socket by its number. Those with no cable join AP 1. */
function listFor(empty, sockets) {
  const points = Object.entries(sockets).map(([id, battery], i) => ({ id, x: 3 * i, y: 0, battery }));
  const plan = { ...empty, points };
  const draft = drafted(
    plan,
    points.map(({ id, battery }) => ap(id, battery.gateway ? null : '1', plan.settings.ranges[0])),
  );
  const aps = numbered(plan, draft.aps, Object.keys(sockets).map(Number));
  const purchases = draft.shopping.purchases.map((purchase) => {
    const [what, ...detail] = purchaseText(plan, aps, purchase);
    return { ...purchase, what, detail };
  });
  return {
    purchases,
    total: draft.shopping.total,
    note: priceNote(plan, answerOf(plan, { ...draft, aps }).price, purchases),
  };
}
const bought = ({ purchases }) => purchases.map(({ what, count, each }) => [what, count, each]);
const pounds = (amount) => ({ amount, currency: 'GBP' });

test('the APs are one item, which says what to look for, and only they are priced', () => {
  const list = listFor(british, { 1: WIRED, 2: {}, 4: {} });
  expect(bought(list)).toEqual([
    ['Tri-band Wi-Fi 6 access point, all of one model', 3, pounds(140)],
    ['Network cable, Cat 5e or better', 1, undefined],
  ]);
  expect(list.purchases[0].detail).toEqual([
    expect.stringMatching(/must support wireless mesh.*Wi-Fi 6.*separate 5 GHz radio/),
    expect.stringContaining('lets you set its channels and power'),
    '1 wired (AP 1) and 2 wireless (AP 2 and 4).',
  ]);
  expect(list).toMatchObject({ total: pounds(420), note: expect.stringContaining('typical price') });
  expect(listFor(british, { 1: WIRED }).purchases[0].detail.join()).not.toContain('wireless mesh');
});

test("no guess is added to the user's own price, and none is made without a kit", () => {
  const own = listFor(changeWifi(british, { price: 19_800 }), { 1: WIRED, 2: {} });
  expect(own).toMatchObject({ total: pounds(39_600), note: expect.stringContaining('your own price') });
  expect(listFor(blankPlan(), { 1: WIRED }).total).toBeUndefined();
});

test('many gateways may need a switch, and an assumed socket a lead', () => {
  const sockets = { 1: WIRED, 2: WIRED, 3: WIRED, 4: WIRED, 5: WIRED, 6: { assumed: true } };
  expect(bought(listFor(british, sockets)).slice(2)).toEqual([
    ['Network switch, 6 ports or more', 1, undefined],
    ['Extension lead', 1, undefined],
  ]);
});
