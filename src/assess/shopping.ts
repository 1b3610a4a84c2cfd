import type { Price } from '../plan/kit-facts';
import { apPriceOf } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { isAssumedSocket, pointsById } from '../plan/plan';
import type { ApFacts, PackPurchase, Purchase, ShoppingList } from './assessment';
import { isWired } from './assessment';
import { cheapestPacks } from './packs';

/** What a usual router has for other devices. */
const ROUTER_PORTS = 4;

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

export function shoppingListOf(plan: Plan, aps: readonly ApFacts[]): ShoppingList {
  const prices = priceOfAps(plan, aps.length);
  const wired = apPointsOf(aps.filter(isWired));
  const unsure = onAssumedSockets(plan, aps);
  const all: Purchase[] = [
    {
      kind: 'aps',
      count: aps.length,
      points: apPointsOf(aps),
      isOptional: false,
      ...prices,
    },
    { kind: 'patch-cable', count: wired.length, points: wired, isOptional: false },
    { kind: 'switch', count: wired.length > ROUTER_PORTS ? 1 : 0, points: wired, isOptional: true },
    { kind: 'extension-lead', count: unsure.length, points: unsure, isOptional: true },
  ];
  return {
    purchases: all.filter(({ count }) => count > 0),
    total: prices.total,
    isTypical: apPriceOf(plan)?.isTypical === true,
  };
}
