import type { Price } from '../plan/kit-facts';
import { apPriceOf } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { isAssumedSocket, pointsById } from '../plan/plan';
import type { ApFacts, Purchase, ShoppingList } from './assessment';
import { isWired } from './assessment';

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

export function shoppingListOf(plan: Plan, aps: readonly ApFacts[]): ShoppingList {
  const price = apPriceOf(plan);
  const total = price && timesPrice(price, aps.length);
  const wired = apPointsOf(aps.filter(isWired));
  const unsure = onAssumedSockets(plan, aps);
  const all: Purchase[] = [
    {
      kind: 'aps',
      count: aps.length,
      points: apPointsOf(aps),
      isOptional: false,
      each: price && timesPrice(price, 1),
      total,
    },
    { kind: 'patch-cable', count: wired.length, points: wired, isOptional: false },
    { kind: 'switch', count: wired.length > ROUTER_PORTS ? 1 : 0, points: wired, isOptional: true },
    { kind: 'extension-lead', count: unsure.length, points: unsure, isOptional: true },
  ];
  return { purchases: all.filter(({ count }) => count > 0), total, isTypical: price?.isTypical === true };
}
