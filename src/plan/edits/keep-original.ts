import { distance } from '../../geometry/vec';
import { isWiredToday } from '../cables';
import { onFloorOf } from '../floors';
import type { Plan } from '../plan';
import { pointsById } from '../plan';
import { idSource } from './add';
import { changeActiveLayout } from './layouts';
import { originalOf } from './owned';

/**
 * Layouts share their points. So when a wireless node is dragged in the copy that steps were applied to, the original
 * gets a socket where it stood, and the drag becomes one of the moves. An edit that also moved walls only corrected the drawing.
 */
export function withOriginalKept(before: Plan, after: Plan): Plan {
  const original = originalOf(after);
  if (
    !original ||
    before.points === after.points ||
    before.rooms !== after.rooms ||
    before.walls !== after.walls
  )
    return after;
  const nextId = idSource(after, 'points');
  const left = new Map(
    original.aps.flatMap(({ point }) => {
      const [from, to] = [pointsById(before).get(point), pointsById(after).get(point)];
      return from && to && !isWiredToday(from) && distance(from, to) > 0
        ? [[point, { id: nextId(), ...onFloorOf(from, from), battery: {} }] as const]
        : [];
    }),
  );
  if (left.size === 0) return after;
  const homeOf = (point: string): string => left.get(point)?.id ?? point;
  const repointed = <T extends { point: string }>(each: T): T => ({ ...each, point: homeOf(each.point) });
  return changeActiveLayout(
    {
      ...after,
      points: [...after.points, ...left.values()],
      layouts: after.layouts?.map((layout) =>
        layout === original ? { ...layout, aps: layout.aps.map(repointed) } : layout,
      ),
      apLabels: after.apLabels?.map((label) => (label.layout === original.id ? repointed(label) : label)),
    },
    ({ aps }) => ({
      aps: aps.map((ap) =>
        !ap.isNew && left.has(ap.movedFrom ?? ap.point)
          ? { ...ap, movedFrom: homeOf(ap.movedFrom ?? ap.point) }
          : ap,
      ),
    }),
  );
}

/** The router stands where the line comes in, in every layout. */
export function hasMovedSharedRouter(before: Plan, after: Plan): boolean {
  return (originalOf(after)?.aps ?? []).some(({ point }) => {
    const [from, to] = [pointsById(before).get(point), pointsById(after).get(point)];
    return before.rooms === after.rooms && from && to && distance(from, to) > 0;
  });
}
