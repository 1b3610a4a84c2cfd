import type { Job } from '../../base/job';
import { changeSettings, withoutUndefined } from '../../plan/edits/change';
import type { ModelMbps } from '../../plan/mbps';
import { promised, ruleForPromised } from '../../plan/mbps';
import { type Allocation, type Ap, type Plan, pointsById, type Wifi } from '../../plan/plan';
import { estimateSpeed } from '../../speed/estimate';
import { withChannels } from '../../speed/with-channels';
import { quickBounds } from '../bounds/bounds';
import { figuresOf, loadOf } from '../figures';
import { allocate, outcomeOf } from '../solve';
import { Best } from '../state/best';
import { type Problem, problemOf } from '../state/problem';

/** A smaller gain in speed is within the error of the estimate. */
export const NOTABLE_GAIN = 1.05;
/** Even rounded up to two figures, this share of a speed is below it. */
const KEPT_SHARE = 0.93;
const CHECK_EFFORT = 0.15;

/** An edit that moves nothing, so the plan's reach table still holds. */
export interface Upgrade {
  wifi?: Wifi;
  maxGateways?: number;
  /** The id of a socket that gets a cable. */
  wire?: string;
}

/** A layout and what it gives. */
export interface Rated {
  allocation: Allocation;
  /** For each host. */
  mbps: ModelMbps;
  installCost: number;
}

/** A change, and a layout that keeps every rule of the changed plan, save perhaps its speed. */
export interface Offer extends Rated {
  change: Upgrade;
  isFastEnough: boolean;
}

/** Offers, and the speed of the layout that they would replace. */
export interface Advice {
  mbps: number;
  offers: Offer[];
}

export function withUpgrade(plan: Plan, { wifi, maxGateways, wire }: Upgrade): Plan {
  const changed = changeSettings(plan, {
    ...(wifi && { wifi: withoutUndefined({ ...plan.settings.wifi, ...wifi }) }),
    ...(maxGateways !== undefined && { maxGateways }),
  });
  const socket = wire === undefined ? undefined : pointsById(plan).get(wire);
  if (!socket || socket.battery?.gateway) return changed;
  const wired = { ...socket, battery: { ...socket.battery, gateway: true } };
  return { ...changed, points: plan.points.map((point) => (point === socket ? wired : point)) };
}

export const changedProblem = (problem: Problem, change: Upgrade): Problem =>
  problemOf({ ...problem, plan: withUpgrade(problem.plan, change) });

export const withoutChannels = (aps: readonly Ap[]): Ap[] =>
  aps.map(({ hostChannel, linkChannel, ...ap }) => ap);

/** The layout comes back with the channels that give that speed. */
export function rated(plan: Plan, { aps }: Pick<Allocation, 'aps'>): Rated {
  const speed = estimateSpeed(plan, aps);
  const { cost, installCost } = figuresOf(plan, { aps });
  return { allocation: { aps: withChannels(aps, speed), cost }, mbps: speed.perHostMbps, installCost };
}

export function offerOf(plan: Plan, change: Upgrade, layout: Rated): Offer {
  const { minMbps = 0 } = { ...plan.settings.wifi, ...change.wifi };
  return { ...layout, change, isFastEnough: layout.mbps >= minMbps };
}

export const hostsServed = (plan: Plan, { aps }: Pick<Allocation, 'aps'>): number =>
  aps.reduce((sum, ap) => sum + loadOf(plan, ap), 0);

/** A short search of the changed plan. Null if its layout lacks anything but speed, or is fast by serving fewer. */
export function* replanned(problem: Problem, change: Upgrade, earlier: Allocation): Job<Rated | null> {
  const changed = changedProblem(problem, change);
  const { plan } = changed;
  const best = new Best();
  best.bounds = quickBounds(changed);
  yield* allocate(changed, { algorithm: 'search', seed: 1, effort: CHECK_EFFORT, earlier }, best);
  const { allocation, faults } = outcomeOf(changed, best, 'search');
  const isSound =
    faults.every(({ kind }) => kind === 'speed') &&
    hostsServed(plan, allocation) >= hostsServed(plan, earlier);
  return isSound ? rated(plan, allocation) : null;
}

/** The rule that keeps a layout of this speed through later edits: a little under it, and round as promised. */
export const ruleFor = (mbps: number): number =>
  ruleForPromised(Number(promised(KEPT_SHARE * mbps).toPrecision(2)));
