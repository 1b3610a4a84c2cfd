import type { ApFacts, Assessment } from '../assess/assessment';
import { DEFAULT_PRESET, PRESETS } from '../plan/catalogues/presets';
import { promisedIn, promisedMinOf, REAL_WORLD_SHARE, ruleForPromised } from '../plan/mbps';
import type { Plan } from '../plan/plan';
import { buildingKindOf } from '../plan/plan';
import type { Option } from './option';

/** Sums differ in their last digits with the order of the hosts. */
const ROUNDING = 1 - 1e-6;

/**
 * `need`: it is the cheapest that gives each person enough. `line`: all that the line gives. `knee`: none does, and more
 * money buys little. `nearest`: none gives what was asked for.
 */
export type Reason = 'need' | 'line' | 'knee' | 'nearest';

/** What each person should be promised: what the user asked for, or else what such a building needs. */
export const wantedMbpsOf = (plan: Plan): number =>
  promisedMinOf(plan.settings.wifi?.minMbps) ?? PRESETS[buildingKindOf(plan) ?? DEFAULT_PRESET].wantedMbps;

/** The model's speed beyond which the internet line gives nobody more. */
const lineLimitOf = (plan: Plan): number =>
  (ROUNDING * promisedIn(plan, Infinity, 'busy')) / REAL_WORLD_SHARE;

const greatestBy = (options: readonly Option[], worth: (option: Option) => number): Option =>
  options.reduce((best, each) => (worth(each) > worth(best) ? each : best));

const speedForMoney = ({ perHostMbps, price }: Option): number => perHostMbps / Math.max(1, price);

/** For a front that is not empty. */
export function recommendedOf(plan: Plan, front: readonly Option[]): { option: Option; reason: Reason } {
  const asked = plan.settings.wifi?.minMbps;
  const [wanted, line] = [asked ?? ruleForPromised(wantedMbpsOf(plan)), lineLimitOf(plan)];
  const enough = front.find(({ perHostMbps }) => perHostMbps >= Math.min(wanted, line));
  if (enough) return { option: enough, reason: line >= wanted * ROUNDING ? 'need' : 'line' };
  if (asked !== undefined) return { option: front[front.length - 1], reason: 'nearest' };
  return { option: greatestBy(front, speedForMoney), reason: 'knee' };
}

/** The front, up to the first option that gives all that the internet line can. */
export function worthBuying(plan: Plan, front: readonly Option[]): Option[] {
  const last = front.findIndex(({ perHostMbps }) => perHostMbps >= lineLimitOf(plan));
  return front.slice(0, last < 0 ? undefined : last + 1);
}

/** `between` fills the place of a recommended option that is also the cheapest or the fastest. */
export type Role = 'cheapest' | 'recommended' | 'fastest' | 'between';

export interface Featured {
  option: Option;
  roles: Role[];
}

/** Of the fastest's speed. Nobody would notice what a dearer option gains beyond this. */
const AS_FAST = 0.93;

/** About three of a front that is not empty, cheapest first. */
export function featuredOf(plan: Plan, whole: readonly Option[]): Featured[] {
  const useful = worthBuying(plan, whole);
  const { option: recommended } = recommendedOf(plan, useful);
  const top = useful[useful.length - 1].perHostMbps;
  const last = useful.findIndex(
    ({ price, perHostMbps }) => price >= recommended.price && perHostMbps >= AS_FAST * top,
  );
  const front = useful.slice(0, last + 1);
  const [cheapest, fastest] = [front[0], front[front.length - 1]];
  const others = front.slice(1, -1);
  const between = others.length > 0 && !others.includes(recommended) && greatestBy(others, speedForMoney);
  const holders: [Role, Option | false][] = [
    ['recommended', recommended],
    ['cheapest', cheapest],
    ['fastest', fastest],
    ['between', between],
  ];
  return front
    .map((option) => ({
      option,
      roles: holders.flatMap(([role, holder]) => (holder === option ? [role] : [])),
    }))
    .filter(({ roles }) => roles.length > 0);
}

/** The one with the recommended option's kit, if it saves anything. */
export const nearlyOf = (nearly: readonly Option[], recommended: Option): Option | undefined =>
  nearly.find(
    ({ kit, price, allocation }) =>
      kit === recommended.kit &&
      price < recommended.price &&
      allocation.aps.length < recommended.allocation.aps.length,
  );

/** Whether a layout is this option: the same APs and cables, for the same price and speed. */
export const isLayoutOf = (option: Option, { aps, cables, shopping, speed }: Assessment<ApFacts>): boolean =>
  aps.length === option.allocation.aps.length &&
  option.allocation.aps.every(({ point }) => aps.some((ap) => ap.point === point)) &&
  option.cabled.every(({ id }) => cables.some(({ to }) => to.id === id)) &&
  shopping.total?.amount === option.price &&
  Math.abs((speed?.perHostMbps ?? 0) / option.perHostMbps - 1) < 1e-4;

export const isRouterAlone = ({ allocation, cabled }: Option): boolean =>
  allocation.aps.length === 1 && cabled.length === 0;

/** The recommended option, while the layout on show is none of the options. */
export function betterBuyOf(
  plan: Plan,
  front: readonly Option[],
  shown: Assessment<ApFacts>,
): Option | undefined {
  if (
    front.length === 0 ||
    plan.settings.apCount !== undefined ||
    front.some((option) => isLayoutOf(option, shown))
  )
    return undefined;
  return recommendedOf(plan, worthBuying(plan, front)).option;
}
