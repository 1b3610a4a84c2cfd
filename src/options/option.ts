import { withoutUndefined } from '../plan/edits/change';
import { changeWifi } from '../plan/edits/kits';
import type { Purchases } from '../plan/edits/take-option';
import { withPurchases } from '../plan/edits/take-option';
import type { ModelMbps } from '../plan/mbps';
import type { Allocation, Plan } from '../plan/plan';

/** An option must be this much faster than a cheaper one: less is within the error of the estimate. */
const LEAST_GAIN = 1.01;

/** A whole answer with its price. */
export interface Option extends Purchases {
  allocation: Allocation;
  /** Of all that its shopping list prices. */
  price: number;
  perHostMbps: ModelMbps;
}

export const atAnySpeed = (plan: Plan): Plan =>
  plan.settings.wifi?.minMbps === undefined ? plan : changeWifi(plan, { minMbps: undefined });

/** For a plan without purchases. Taking an option that is slower than was asked for ends the asking. */
export const planOf = (plan: Plan, option: Option): Plan & { allocation: Allocation } =>
  withoutUndefined({
    ...withPurchases(isFastEnough(plan, option) ? plan : atAnySpeed(plan), option),
    allocation: option.allocation,
    activeLayout: undefined,
  });

/** Those that no other beats in both price and speed, cheapest first. */
export function unbeaten(options: readonly Option[]): Option[] {
  const front: Option[] = [];
  for (const option of options.toSorted((a, b) => a.price - b.price || b.perHostMbps - a.perHostMbps))
    if (option.perHostMbps > LEAST_GAIN * (front.at(-1)?.perHostMbps ?? 0)) front.push(option);
  return front;
}

export const isFastEnough = ({ settings }: Plan, { perHostMbps }: Option): boolean =>
  perHostMbps >= (settings.wifi?.minMbps ?? 0);

/** Shares of a price and of a speed. Two searches differ by as much, and nobody would notice. */
const ALIKE = { price: 0.02, speed: 0.1 };

/**
 * The front with the layout on show in it, unless that is clearly beaten. A new search may find a layout that is
 * a hair better than the option that was taken, and must not ask for the choice again.
 */
export function withShown(front: readonly Option[], shown: Option | undefined): Option[] {
  if (!shown) return [...front];
  const isAlike = ({ price, perHostMbps }: Option): boolean =>
    Math.abs(price / shown.price - 1) <= ALIKE.price &&
    Math.abs(perHostMbps / shown.perHostMbps - 1) <= ALIKE.speed;
  return unbeaten([shown, ...front.filter((option) => !isAlike(option))]);
}
