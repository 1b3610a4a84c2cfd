import { centreOf } from '../../geometry/box';
import { boxOfPolygon } from '../../geometry/polygon';
import { distance, type Vec } from '../../geometry/vec';
import { floorView } from '../floors';
import { roomAt } from '../lookup';
import {
  activeLayoutOf,
  type ManualAp,
  type ManualLayout,
  type Plan,
  type PlanPoint,
  type Room,
} from '../plan';
import { withoutUndefined } from './change';

export const showLayout = (plan: Plan, id: string | undefined): Plan =>
  plan.activeLayout === id ? plan : withoutUndefined({ ...plan, activeLayout: id });

/** Adds a layout under a name of its own, and shows it. */
export function addLayout(plan: Plan, wantedName: string, aps: readonly ManualAp[]): Plan {
  const layouts = plan.layouts ?? [];
  let number = layouts.length + 1;
  while (layouts.some(({ id }) => id === `layout${number}`)) number++;
  let name = wantedName;
  for (let copy = 2; layouts.some((layout) => layout.name === name); copy++) name = `${wantedName} ${copy}`;
  const layout = { id: `layout${number}`, name, aps: aps.map(({ point, range }) => ({ point, range })) };
  return { ...plan, layouts: [...layouts, layout], activeLayout: layout.id };
}

export function changeActiveLayout(
  plan: Plan,
  change: (layout: ManualLayout) => Partial<ManualLayout>,
): Plan {
  const active = activeLayoutOf(plan);
  if (!active) return plan;
  return {
    ...plan,
    layouts: plan.layouts?.map((layout) => (layout === active ? { ...layout, ...change(layout) } : layout)),
  };
}

export const removeActiveLayout = (plan: Plan): Plan =>
  showLayout({ ...plan, layouts: plan.layouts?.filter(({ id }) => id !== plan.activeLayout) }, undefined);

/** Puts an AP of this range on each point, or with null takes it away. */
export function setAps(plan: Plan, points: readonly string[], range: number | null): Plan {
  const chosen = new Set(points);
  return changeActiveLayout(plan, ({ aps }) => {
    if (range === null) return { aps: aps.filter((ap) => !chosen.has(ap.point)) };
    const present = new Set(aps.map((ap) => ap.point));
    const added = points.filter((point) => !present.has(point)).map((point) => ({ point, range }));
    return { aps: [...aps.map((ap) => (chosen.has(ap.point) ? { ...ap, range } : ap)), ...added] };
  });
}

/** The battery point nearest the middle of each room that has one, the pinned points, and a gateway. */
export function oneApPerRoom(plan: Plan): ManualAp[] {
  const sites = plan.points.filter((point) => point.battery);
  const nearest =
    (to: Vec) =>
    (a: PlanPoint, b: PlanPoint): number =>
      distance(a, to) - distance(b, to);
  const byRoom = new Map<Room, PlanPoint[]>();
  for (const site of sites) {
    const room = roomAt(floorView(plan, site.floor), site);
    if (room && !room.void) byRoom.set(room, [...(byRoom.get(room) ?? []), site]);
  }
  const chosen = new Set(sites.filter((site) => site.battery?.pinned));
  for (const [room, inRoom] of byRoom)
    if (!inRoom.some((site) => chosen.has(site)))
      chosen.add(inRoom.sort(nearest(centreOf(boxOfPolygon(room.polygon))))[0]);
  const gateways = sites.filter((site) => site.battery?.gateway);
  if (gateways.length > 0 && !gateways.some((site) => chosen.has(site))) chosen.add(gateways[0]);
  return [...chosen].map(({ id }) => ({ point: id, range: Math.max(...plan.settings.ranges) }));
}
