import { roundToMm } from '../../geometry/vec';
import { floorView, MAX_FLOORS, storeyOf } from '../floors';
import { InputError } from '../input-error';
import type { Contents, Floor, OnFloor, Plan } from '../plan';
import type { Kind } from '../refs';
import { avoidingIdsOf, idSource } from './add';
import { withoutUndefined } from './change';
import { slabFor } from './presets';
import { readingsAfter, readingsOnStorey, withReadings } from './readings';

/** Metres from one floor to the next, until the user says. */
export const USUAL_STOREY_HEIGHT = 3;

type Item = OnFloor & { id: string };

/** The building's list with one floor's items, `before`, replaced by `after`. Both keep their order. */
function mergeItems<T extends Item>(
  all: T[],
  before: T[],
  after: T[],
  floor: string,
  newId: () => string,
): T[] {
  if (before === after) return all;
  const own = new Set(before);
  const elsewhere = new Set(all.filter((item) => !own.has(item)).map(({ id }) => id));
  const placed = after.map((item) => {
    if (own.has(item)) return item;
    if (elsewhere.has(item.id)) return { ...item, id: newId(), floor };
    return item.floor === floor ? item : { ...item, floor };
  });
  const places = new Map(placed.map(({ id }, index) => [id, index]));
  const merged: T[] = [];
  let next = 0;
  for (const item of all)
    if (!own.has(item)) merged.push(item);
    else for (const last = places.get(item.id) ?? -1; next <= last; next++) merged.push(placed[next]);
  return merged.concat(placed.slice(next));
}

/** An edit that saw one floor cannot have meant to take away another floor's APs. */
function layoutsAfter(plan: Plan, view: Plan, { layouts }: Plan): Plan['layouts'] {
  if (layouts === plan.layouts) return layouts;
  const seen = new Set(view.points.map(({ id }) => id));
  return layouts?.map((layout) => {
    const kept = new Set(layout.aps.map(({ point }) => point));
    const old = plan.layouts?.find(({ id }) => id === layout.id)?.aps ?? [];
    const lost = old.filter(({ point }) => !seen.has(point) && !kept.has(point));
    return lost.length > 0 ? { ...layout, aps: [...layout.aps, ...lost] } : layout;
  });
}

/** Applies an edit of a one-floor plan to one floor of a building. */
export function editFloor(plan: Plan, floorId: string | undefined, edit: (view: Plan) => Plan): Plan {
  const { floors } = plan;
  if (!floors) return edit(plan);
  const storey = storeyOf(plan, { floor: floorId });
  const view = withReadings(floorView(plan, floorId), readingsOnStorey(plan, storey));
  const edited = avoidingIdsOf(plan, () => edit(view));
  if (edited === view) return plan;
  const merged = <T extends Item>(kind: Kind, all: T[], before: T[], after: T[]): T[] => {
    let source: (() => string) | undefined;
    return mergeItems(all, before, after, floors[storey].id, () => {
      source ??= avoidingIdsOf(plan, () => idSource(edited, kind));
      return source();
    });
  };
  const readings = readingsAfter(plan, storey, view, edited);
  const { underlay } = edited;
  const samePicture = underlay === view.underlay;
  return withoutUndefined({
    ...edited,
    floors: samePicture ? floors : floors.with(storey, withoutUndefined({ ...floors[storey], underlay })),
    underlay: samePicture || storey > 0 ? plan.underlay : undefined,
    rooms: merged('rooms', plan.rooms, view.rooms, edited.rooms),
    walls: merged('walls', plan.walls, view.walls, edited.walls),
    points: merged('points', plan.points, view.points, edited.points),
    layouts: layoutsAfter(plan, view, edited),
    signalReadings: readings.length > 0 ? readings : undefined,
  });
}

export const editEveryFloor = (plan: Plan, edit: (view: Plan) => Plan): Plan =>
  plan.floors?.reduce((next, { id }) => editFloor(next, id, edit), plan) ?? edit(plan);

export type Building = Plan & { floors: Floor[] };

/** The same plan with its floors listed, the first holding the plan's picture, and every item naming its floor. */
export function asBuilding({ underlay, ...plan }: Plan): Building {
  const listed = plan.floors ?? [{ id: 'f1', name: 'Floor 1', elevation: 0 }];
  const [first] = listed;
  const named = <T extends OnFloor>(items: T[]): T[] =>
    items.every((item) => item.floor !== undefined)
      ? items
      : items.map((item) => (item.floor === undefined ? { ...item, floor: first.id } : item));
  return {
    ...plan,
    floors: underlay && !first.underlay ? listed.with(0, { ...first, underlay }) : listed,
    rooms: named(plan.rooms),
    walls: named(plan.walls),
    points: named(plan.points),
    ...(plan.signalReadings && { signalReadings: named(plan.signalReadings) }),
  };
}

export function withoutFloors({ rooms, walls, points }: Contents): Contents {
  const unnamed = <T extends OnFloor>(items: T[]): T[] =>
    items.map((item) => withoutUndefined({ ...item, floor: undefined }));
  return { rooms: unnamed(rooms), walls: unnamed(walls), points: unnamed(points) };
}

/** Up to the next floor. The top floor is taken to be as high as the one below it. */
export function storeyHeight(floors: readonly Floor[], storey: number): number {
  const lower = Math.min(storey, floors.length - 2);
  return lower < 0 ? USUAL_STOREY_HEIGHT : roundToMm(floors[lower + 1].elevation - floors[lower].elevation);
}

export function checkFloorCount(count: number): void {
  if (count > MAX_FLOORS)
    throw new InputError(`That would make ${count} floors, and a plan can hold up to ${MAX_FLOORS}.`);
}

/** An id and a name that none of `floors` has. */
export function newFloorLabels(floors: readonly Floor[]): { id: string; name: string } {
  let number = floors.length + 1;
  while (floors.some(({ id, name }) => id === `f${number}` || name === `Floor ${number}`)) number++;
  return { id: `f${number}`, name: `Floor ${number}` };
}

/** Adds an empty floor on top, which is then the last of `floors`. */
export function addFloor(plan: Plan, wanted: Partial<Omit<Floor, 'id'>> = {}): Building {
  const building = asBuilding(plan);
  const { floors } = building;
  checkFloorCount(floors.length + 1);
  const top = floors.length - 1;
  const floor: Floor = withoutUndefined({
    ...newFloorLabels(floors),
    elevation: roundToMm(floors[top].elevation + storeyHeight(floors, top)),
    material: floors[top].material ?? (top === 0 ? slabFor(plan) : undefined),
    ...withoutUndefined(wanted),
  });
  return { ...building, floors: [...floors, floor] };
}
