import { cablingOf } from '../cables';
import { kitNameOf, ownPriceOf } from '../kit-facts';
import { NO_CONTENTS } from '../patch';
import type { Cabling, KitName, Plan, PlanPoint } from '../plan';
import { pointsById } from '../plan';
import { changeItems, changeSettings, removeContents, withoutUndefined } from './change';
import { setKit } from './kits';
import { EVERY_WIRED_SOCKET } from './presets';

/** What an option changes in a plan, apart from its layout. */
export interface Purchases {
  /** Absent where the kit stays. */
  kit?: KitName;
  /** The sockets that get a cable, as they then are. Those on a ceiling are new points. */
  cabled: PlanPoint[];
  /** Absent where they are the fewest that will do. */
  chosenAps?: number;
  /** They are too few for the plan's rules, and serve and cover what they can. */
  fallsShort?: boolean;
}

export const isPurchased = ({ battery }: PlanPoint): boolean =>
  battery?.newCable !== undefined && !battery.isRiser;

/** Whether the purchased cables among these points are more, or of another kind, than may be run. */
export function barsCables(cabling: Cabling, points: readonly PlanPoint[]): boolean {
  const kinds = points.filter(isPurchased).flatMap(({ battery }) => battery?.newCable ?? []);
  return (
    kinds.filter((kind) => kind === 'ethernet').length > cabling.most ||
    kinds.some((kind) => (kind === 'powerline' || kind === 'coax') && !cabling[kind])
  );
}

/** An option that was taken goes if its cables may no longer be run. */
export function changeCabling(plan: Plan, change: Partial<Cabling>): Plan {
  const cabling = withoutUndefined({ ...cablingOf(plan), ...change });
  const isBarred = barsCables(cabling, plan.points);
  return changeSettings(isBarred && !plan.layouts?.length ? withoutPurchases(plan) : plan, { cabling });
}

/** The user's own price for the kit that is left stays in the plan, for the options that have that kit. */
export function withKit(plan: Plan, kit: KitName | undefined): Plan {
  if (!kit) return plan;
  const [left, own] = [kitNameOf(plan), ownPriceOf(plan)];
  const ownPrices = { ...plan.settings.ownPrices, ...(left && own && { [left]: withoutUndefined(own) }) };
  const { [kit]: price, ...others } = ownPrices;
  return changeSettings(setKit(plan, kit, price), {
    ownPrices: Object.keys(others).length > 0 ? others : undefined,
  });
}

export const hasPurchases = ({ settings, points }: Plan): boolean =>
  settings.chosenAps !== undefined || points.some(isPurchased);

/** The plan as it was before any option was taken, but for its kit. */
export function withoutPurchases(plan: Plan): Plan {
  if (!hasPurchases(plan)) return plan;
  const planned = plan.points.filter(isPurchased);
  const ceilings = planned.filter(({ battery }) => battery?.ceiling);
  const unwired = changeItems(
    removeContents(plan, { ...NO_CONTENTS, points: ceilings }),
    'points',
    planned,
    (point) => ({
      ...point,
      battery: withoutUndefined({ ...point.battery, gateway: undefined, newCable: undefined }),
    }),
  );
  const { maxGateways = 1, apCount, chosenAps } = plan.settings;
  const isCounted = planned.length > 0 && maxGateways < EVERY_WIRED_SOCKET;
  return changeSettings(unwired, {
    chosenAps: undefined,
    ...(apCount === chosenAps && { apCount: undefined }),
    ...(isCounted && { maxGateways: Math.max(1, maxGateways - planned.length) }),
  });
}

/** For a plan without purchases. */
export function withPurchases(plan: Plan, { kit, cabled, chosenAps, fallsShort }: Purchases): Plan {
  const equipped = withKit(plan, kit);
  const ends = new Map(cabled.map((point) => [point.id, point]));
  const added = cabled.filter(({ id }) => !pointsById(plan).has(id));
  const points =
    cabled.length > 0 ? [...plan.points.map((point) => ends.get(point.id) ?? point), ...added] : plan.points;
  const { maxGateways = 1 } = plan.settings;
  const isCounted = cabled.length > 0 && maxGateways < EVERY_WIRED_SOCKET;
  return changeSettings(
    { ...equipped, points },
    {
      chosenAps,
      ...(fallsShort && { apCount: chosenAps }),
      ...(isCounted && { maxGateways: maxGateways + cabled.length }),
    },
  );
}
