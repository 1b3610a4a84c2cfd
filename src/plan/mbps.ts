import { totalHosts } from './people';
import type { Plan } from './plan';

/** Mbit/s as the airtime model gives them. A plain number passes for this, and a promised figure does not. */
export type ModelMbps = number & { readonly unit?: 'model' };

/** Mbit/s as the user is promised them. */
export type PromisedMbps = number & { readonly unit: 'promised' };

/** Real networks give about this share of the model's speed, which leaves out neighbours, TCP and real chips. */
export const REAL_WORLD_SHARE = 0.65;

export const promised = (mbps: ModelMbps): PromisedMbps => (mbps * REAL_WORLD_SHARE) as PromisedMbps;

/** The `minMbps` that stands for a speed in real use. */
export const ruleForPromised = (mbps: number): ModelMbps => Number((mbps / REAL_WORLD_SHARE).toFixed(6));

/** The rule's speed as the user sees it. */
export const promisedMinOf = (minMbps: ModelMbps | undefined): PromisedMbps | undefined =>
  minMbps === undefined ? undefined : (Number(promised(minMbps).toPrecision(4)) as PromisedMbps);

/** Everyone downloading at once, or one person with the network to themselves. */
export type Demand = 'busy' | 'alone';

/** What one person of this plan is promised: never more than their share of the internet line. */
export function promisedIn(plan: Plan, mbps: ModelMbps, demand: Demand): PromisedMbps {
  const sharers = demand === 'busy' ? Math.max(1, totalHosts(plan)) : 1;
  return Math.min(promised(mbps), (plan.settings.lineMbps ?? Infinity) / sharers) as PromisedMbps;
}
