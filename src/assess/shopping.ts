import type { Run } from '../plan/cables';
import { CABLES, INJECTOR_PRICE, isLaid, priceOfRun, runsTo, SWITCH_PRICE } from '../plan/cables';
import type { Price } from '../plan/kit-facts';
import { apPriceOf } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { isAssumedSocket, ownedLayoutOf, pointsById } from '../plan/plan';
import type { ApFacts, PackPurchase, Purchase, ShoppingList } from './assessment';
import { isWired } from './assessment';
import { cheapestPacks } from './packs';

/** What a usual router has for other devices. */
const ROUTER_PORTS = 4;
/** Of an eight-port switch, one leads to the router. */
const SWITCH_PORTS = 7;

/** In whole pence, so that a list adds up. */
export const timesPrice = ({ amount, currency }: Price, count: number): Price => ({
  amount: (Math.round(100 * amount) * count) / 100,
  currency,
});

export const apPointsOf = (aps: readonly Pick<ApFacts, 'point'>[]): string[] => aps.map(({ point }) => point);

export const onAssumedSockets = (plan: Plan, aps: readonly ApFacts[]): string[] =>
  apPointsOf(aps).filter((point) => isAssumedSocket(pointsById(plan).get(point) ?? {}));

/** What so many of the plan's APs cost: singly, or in the cheapest packs. */
export function priceOfAps(plan: Plan, count: number): Pick<Purchase, 'each' | 'packs' | 'total'> {
  const price = apPriceOf(plan);
  const onSale = plan.settings.wifi?.dataSheet?.packs ?? [];
  if (!price) return {};
  if (onSale.every(({ size }) => size === 1))
    return { each: timesPrice(price, 1), total: timesPrice(price, count) };
  const packs = cheapestPacks(onSale, count).map(({ pack, count: boxes }): PackPurchase => {
    const each = { amount: pack.price, currency: price.currency };
    return { size: pack.size, count: boxes, each: timesPrice(each, 1), total: timesPrice(each, boxes) };
  });
  const amount = packs.reduce((sum, { total }) => sum + total.amount, 0);
  return { packs, total: timesPrice({ ...price, amount }, 1) };
}

const sumOf = (prices: readonly Price[]): Price =>
  timesPrice({ ...prices[0], amount: prices.reduce((sum, { amount }) => sum + amount, 0) }, 1);

/** What has a price: the APs on these points, the new cables to those that are `wired`, and what goes with them. */
export function pricedPurchasesOf(
  plan: Plan,
  points: string[],
  wired: string[],
): Pick<ShoppingList, 'purchases' | 'total'> {
  const price = apPriceOf(plan);
  const item = (
    kind: Purchase['kind'],
    ends: string[],
    amount: number | undefined,
    count = ends.length,
  ): Purchase => {
    const each = price && amount !== undefined ? { amount, currency: price.currency } : undefined;
    return {
      kind,
      count: ends.length > 0 ? count : 0,
      points: ends,
      isOptional: false,
      ...(each && { each: timesPrice(each, 1), total: timesPrice(each, count) }),
    };
  };
  const runs = runsTo(plan, wired);
  const endsOf = (isWanted: (run: Run) => unknown): string[] => runs.filter(isWanted).map(({ to }) => to.id);
  const laid = runs.filter(isLaid);
  const { labourPerAp } = plan.settings;
  const purchases = [
    { ...item('aps', points, undefined), ...priceOfAps(plan, points.length) },
    ...laid.map(({ kind, to, metres }) => ({
      ...(kind === 'lead'
        ? item(kind, [to.id], CABLES.lead.price)
        : item('cable-run', [to.id], priceOfRun(plan, metres))),
      metres,
    })),
    ...(['powerline', 'coax'] as const).map((kind) => {
      const ends = endsOf((run) => run.kind === kind);
      // One more goes beside the router.
      return item(kind, ends, CABLES[kind].price, ends.length + 1);
    }),
    item(
      'injector',
      endsOf(({ to }) => to.battery?.ceiling),
      INJECTOR_PRICE,
    ),
    item(
      'switch',
      laid.length >= ROUTER_PORTS ? wired : [],
      SWITCH_PRICE,
      Math.ceil(laid.length / SWITCH_PORTS),
    ),
    item('labour', labourPerAp ? points : [], labourPerAp),
  ].filter(({ count }) => count > 0);
  const totals = purchases.flatMap(({ total }) => total ?? []);
  return { purchases, total: totals.length > 0 ? sumOf(totals) : undefined };
}

export function shoppingListOf(plan: Plan, aps: readonly ApFacts[]): ShoppingList {
  const wired = apPointsOf(aps.filter(isWired));
  const isTypical = apPriceOf(plan)?.isTypical === true;
  const bought = ownedLayoutOf(plan)?.aps.filter(({ isNew }) => isNew);
  // Somebody who has the network already buys only what it lacks.
  if (bought) return { ...pricedPurchasesOf(plan, apPointsOf(bought), wired), isTypical };
  const unsure = onAssumedSockets(plan, aps);
  const { purchases, total } = pricedPurchasesOf(plan, apPointsOf(aps), wired);
  const patched = wired.filter(
    (id) => !purchases.some(({ metres, points }) => metres !== undefined && points.includes(id)),
  );
  const needsSwitch = wired.length > ROUTER_PORTS && !purchases.some(({ kind }) => kind === 'switch');
  const unpriced: Purchase[] = [
    { kind: 'patch-cable', count: patched.length, points: patched, isOptional: false },
    { kind: 'switch', count: needsSwitch ? 1 : 0, points: wired, isOptional: true },
    { kind: 'extension-lead', count: unsure.length, points: unsure, isOptional: true },
  ];
  return {
    purchases: [...purchases, ...unpriced.filter(({ count }) => count > 0)],
    total: total ?? priceOfAps(plan, 0).total,
    isTypical,
  };
}
