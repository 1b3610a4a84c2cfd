import { edgesOf } from '../../geometry/polygon';
import { liesOn, pointAlong } from '../../geometry/segment';
import { DOOR, OPEN } from '../catalogues/materials';
import { withKitFacts } from '../kit-facts';
import { segmentsNear } from '../lookup';
import type { Contents, Plan, PlanPoint, Settings, Wall } from '../plan';
import { countOf, type Kind, ON_WALL } from '../refs';
import { isFloorArea } from './floor-area';
import { leaveReadingsOf } from './readings';

const sameValue = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** A field set to undefined is removed, as it would be by saving. */
export const withoutUndefined = <T extends object>(value: T): T =>
  Object.fromEntries(Object.entries(value).filter(([, held]) => held !== undefined)) as T;

/** Rewrites some rooms, walls or points. If none comes out different, the plan itself is returned. */
export function changeItems<K extends Kind>(
  plan: Plan,
  kind: K,
  items: readonly { id: string }[],
  change: (item: Plan[K][number]) => Plan[K][number],
): Plan {
  if (items.length === 0) return plan;
  const ids = new Set(items.map((item) => item.id));
  let changed = false;
  const list = plan[kind].map((item) => {
    const next = ids.has(item.id) ? change(item) : item;
    if (sameValue(item, next)) return item;
    changed = true;
    return withoutUndefined(next);
  });
  return changed ? { ...plan, [kind]: list } : plan;
}

export function changeSettings(plan: Plan, change: Partial<Settings>): Plan {
  const settings = withKitFacts(withoutUndefined({ ...plan.settings, ...change }));
  return sameValue(settings, plan.settings) ? plan : { ...plan, settings };
}

export const isOpening = ({ material }: Pick<Wall, 'material'>): boolean =>
  material === OPEN || material.includes(DOOR);

function without<T extends { id: string }>(items: T[], removed: T[]): T[] {
  const ids = new Set(removed.map((item) => item.id));
  return ids.size > 0 ? items.filter((item) => !ids.has(item.id)) : items;
}

/** Or a new point that was given the same id would inherit the AP. */
function withoutApsOn(plan: Plan, points: readonly PlanPoint[]): Plan {
  const ids = new Set(points.map((point) => point.id));
  if (!plan.layouts?.some(({ aps }) => aps.some((ap) => ids.has(ap.point)))) return plan;
  return {
    ...plan,
    layouts: plan.layouts.map((layout) => ({
      ...layout,
      aps: layout.aps.filter((ap) => !ids.has(ap.point)),
    })),
  };
}

/** Doors go with the last wall that held them. A room's points stay. */
export function removeContents(plan: Plan, removed: Contents): Plan {
  if (countOf(removed) === 0) return plan;
  const left = {
    ...plan,
    rooms: without(plan.rooms, removed.rooms),
    walls: without(plan.walls, removed.walls),
    points: without(plan.points, removed.points),
  };
  const gone = [
    ...removed.rooms.filter((room) => !isFloorArea(room)).flatMap((room) => edgesOf(room.polygon)),
    ...removed.walls.filter((w) => !isOpening(w)),
  ];
  const orphans = left.walls.filter(
    (door) =>
      isOpening(door) &&
      gone.some((wall) => liesOn(door, wall, ON_WALL)) &&
      segmentsNear(left, pointAlong(door, 0.5), ON_WALL).every(
        (wall) => isOpening(wall) || 'isFacing' in wall,
      ),
  );
  const tidied = { ...left, walls: without(left.walls, orphans) };
  return leaveReadingsOf(withoutApsOn(tidied, removed.points), removed.points);
}
