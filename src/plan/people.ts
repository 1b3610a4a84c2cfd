import { clamp } from '../geometry/vec';
import { KITS } from './catalogues/kits';
import { kitNameOf } from './kit-facts';
import type { Plan, PlanPoint } from './plan';

const totals = new WeakMap<PlanPoint[], number>();

/** How many people are online at once. */
export function totalHosts({ points }: Pick<Plan, 'points'>): number {
  const total = totals.get(points) ?? points.reduce((sum, point) => sum + (point.hosts ?? 0), 0);
  totals.set(points, total);
  return total;
}

/** How many devices one of the plan's APs can hold, busy or idle. */
export function mostDevicesOf(plan: Plan): number {
  return plan.settings.wifi?.dataSheet?.mostDevices ?? KITS[kitNameOf(plan) ?? 'triBand'].mostDevices;
}

/** The most people on one AP. Idle devices take no airtime, but they take places, and are taken to be where the people are. */
export function loadLimitOf(plan: Plan): number {
  const { hostLimit, idleDevices = 0, wifi } = plan.settings;
  if (idleDevices === 0 && !wifi?.dataSheet) return hostLimit;
  const people = Math.max(1, totalHosts(plan));
  return clamp(Math.floor((mostDevicesOf(plan) * people) / (people + idleDevices)), 1, hostLimit);
}
