import { plus, type Vec } from '../../geometry/vec';
import { NO_CONTENTS } from '../patch';
import { activeLayoutOf, type Battery, type Plan, type PlanPoint } from '../plan';
import { addedBy, addPoints } from './add';
import { changeItems, removeContents, withoutUndefined } from './change';
import { setAps } from './layouts';
import { readingsOf } from './readings';
import { moveContents } from './transform';

/** A socket that the user changes in any way is one that they know of, and no longer a guess. */
export const changeSockets = (plan: Plan, points: readonly PlanPoint[], change: Battery = {}): Plan =>
  changeItems(plan, 'points', points, (point) => ({
    ...point,
    battery: withoutUndefined({ ...point.battery, assumed: undefined, ...change }),
  }));

/** Whether the user has put an AP on this socket, in the layout on show. */
export const holdsPlacedAp = (plan: Plan, socket: PlanPoint): boolean =>
  activeLayoutOf(plan)?.aps.some(({ point }) => point === socket.id) ?? socket.battery?.pinned === true;

/** A manual layout gains the AP at full power. The automatic one has it pinned, and plans the rest round it. */
export const putApOn = (plan: Plan, socket: PlanPoint): Plan =>
  activeLayoutOf(plan)
    ? setAps(changeSockets(plan, [socket]), [socket.id], Math.max(...plan.settings.ranges))
    : changeSockets(plan, [socket], { pinned: true });

/** An AP with a socket of its own. */
export function addAp(plan: Plan, { x, y }: Vec, cost: number): Plan {
  const next = addPoints(plan, [{ x, y, battery: { cost, madeForAp: true } }]);
  return putApOn(next, addedBy(plan, next).points[0]);
}

/** Whether the socket was made for its AP and has gained no other use, so that it would go with it. */
export function goesWithItsAp(plan: Plan, { id, hosts, battery }: PlanPoint): boolean {
  const manual = activeLayoutOf(plan);
  return (
    battery?.madeForAp === true &&
    hosts === undefined &&
    !battery.gateway &&
    !(manual && battery.pinned) &&
    !plan.layouts?.some((layout) => layout !== manual && layout.aps.some(({ point }) => point === id)) &&
    !readingsOf(plan).some(({ ap }) => ap === id)
  );
}

export function takeApOff(plan: Plan, socket: PlanPoint): Plan {
  if (goesWithItsAp(plan, socket)) return removeContents(plan, { ...NO_CONTENTS, points: [socket] });
  return activeLayoutOf(plan)
    ? setAps(plan, [socket.id], null)
    : changeSockets(plan, [socket], { pinned: undefined });
}

/** Parts a socket from the host point that it shares a place with. Manual APs on it go along. */
function withSocketApart(plan: Plan, shared: PlanPoint, to: Vec): [Plan, PlanPoint] {
  const hostsOnly = changeItems(plan, 'points', [shared], (point) => ({ ...point, battery: undefined }));
  const next = addPoints(hostsOnly, [{ ...to, battery: shared.battery }]);
  const [socket] = addedBy(plan, next).points;
  const layouts = next.layouts?.map((layout) => ({
    ...layout,
    aps: layout.aps.map((ap) => (ap.point === shared.id ? { ...ap, point: socket.id } : ap)),
  }));
  return [layouts ? { ...next, layouts } : next, socket];
}

/** Moves an AP whose socket was only assumed, so that it stays where it is put. Hosts at its old place stay there. */
export function moveAssumedAp(plan: Plan, from: PlanPoint, by: Vec): Plan {
  const [moved, socket] =
    from.hosts === undefined
      ? [moveContents(plan, { ...NO_CONTENTS, points: [from] }, by), from]
      : withSocketApart(plan, from, plus(from, by));
  return changeSockets(moved, [socket], { madeForAp: true, ...(!activeLayoutOf(plan) && { pinned: true }) });
}
