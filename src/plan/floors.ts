import type { Vec } from '../geometry/vec';
import type { Contents, Floor, OnFloor, Plan } from './plan';

export const MAX_FLOORS = 100;
/** Metres above its floor at which every radio is taken to be. */
export const RADIO_HEIGHT = 1.2;

/** A position in the building. */
export interface Place extends Vec, OnFloor {}

type Building = Pick<Plan, 'floors'>;

export const floorCountOf = ({ floors }: Building): number => floors?.length ?? 1;

const indexes = new WeakMap<Floor[], Map<string | undefined, number>>();

/** A *storey* is a floor's place in the list, from zero at the bottom. No floor, or an unknown one, is the first. */
export function storeyOf({ floors }: Building, { floor }: OnFloor): number {
  if (!floors || floor === undefined) return 0;
  if (!indexes.has(floors)) indexes.set(floors, new Map(floors.map(({ id }, storey) => [id, storey])));
  return indexes.get(floors)?.get(floor) ?? 0;
}

/** Undefined in a plan without floors. */
export const floorOf = (plan: Building, thing: OnFloor): Floor | undefined =>
  plan.floors?.[storeyOf(plan, thing)];

/** `at` on the floor that `thing` is on. */
export const onFloorOf = ({ floor }: OnFloor, { x, y }: Vec): Place =>
  floor === undefined ? { x, y } : { x, y, floor };

const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** Splits lists by storey. A storey whose items have not changed keeps its list, so that caches of it stay good. */
function splitter<T extends OnFloor>(): (plan: Building, items: T[]) => T[][] {
  const known = new WeakMap<T[], { order: string; lists: T[][] }>();
  let latest: T[][] = [];
  return (plan, items) => {
    if (!plan.floors) return [items];
    const order = JSON.stringify(plan.floors.map(({ id }) => id));
    const found = known.get(items);
    if (found?.order === order) return found.lists;
    const fresh = plan.floors.map((): T[] => []);
    for (const item of items) fresh[storeyOf(plan, item)].push(item);
    latest = fresh.map((list, storey) =>
      latest[storey] && sameItems(latest[storey], list) ? latest[storey] : list,
    );
    known.set(items, { order, lists: latest });
    return latest;
  };
}

export const roomsByStorey = splitter<Contents['rooms'][number]>();
export const wallsByStorey = splitter<Contents['walls'][number]>();
export const pointsByStorey = splitter<Contents['points'][number]>();

const views = new WeakMap<Plan, Plan[]>();

/**
 * One floor as a plan of its own, with that floor's picture and no `floors`, for all that works in two dimensions.
 * Its items are the building's own objects. A plan without floors is its own view.
 */
export function floorView(plan: Plan, floor: string | undefined): Plan {
  const { floors } = plan;
  if (!floors) return plan;
  const storey = storeyOf(plan, { floor });
  const known = views.get(plan) ?? [];
  views.set(plan, known);
  if (known[storey]) return known[storey];
  const { floors: _, underlay: ofPlan, ...rest } = plan;
  const underlay = floors[storey].underlay ?? (storey === 0 ? ofPlan : undefined);
  known[storey] = {
    ...rest,
    rooms: roomsByStorey(plan, plan.rooms)[storey],
    walls: wallsByStorey(plan, plan.walls)[storey],
    points: pointsByStorey(plan, plan.points)[storey],
    ...(underlay && { underlay }),
  };
  return known[storey];
}

/** Every floor's view, from the bottom up. */
export const floorViews = (plan: Plan): Plan[] => plan.floors?.map(({ id }) => floorView(plan, id)) ?? [plan];
