import { type Polygon, polygonContains } from '../../geometry/polygon';
import { distance, type Vec } from '../../geometry/vec';
import { roomAt } from '../lookup';
import { NO_CONTENTS } from '../patch';
import { isAssumedSocket, type Plan, type PlanPoint } from '../plan';
import { changeItems, removeContents, withoutUndefined } from './change';
import { readingsOf } from './readings';

/** Metres. In a hall, one real socket says nothing of the far end. */
const SAME_PART_OF_ROOM = 10;

/** One that the user marked as a socket, and not for a cable or an AP. */
export const isOwnSocket = ({ battery }: PlanPoint): boolean =>
  battery !== undefined &&
  !battery.gateway &&
  !battery.pinned &&
  battery.assumed !== true &&
  !battery.madeForAp;

/** Drops the assumed sockets that `isRefuted` picks. One that is in use keeps what the user gave it. */
export function withoutAssumedSockets(
  plan: Plan,
  isRefuted: (socket: PlanPoint) => boolean = () => true,
): Plan {
  const inUse = new Set([
    ...(plan.layouts ?? []).flatMap(({ aps }) => aps.map(({ point }) => point)),
    ...readingsOf(plan).map(({ ap }) => ap),
  ]);
  const sockets = plan.points.filter(
    (point) => isAssumedSocket(point) && !inUse.has(point.id) && isRefuted(point),
  );
  return removeContents(
    changeItems(plan, 'points', sockets, (point) => ({ ...point, battery: undefined })),
    { ...NO_CONTENTS, points: sockets.filter(({ hosts }) => hosts === undefined) },
  );
}

/** Where the user marks a real socket, the guesses in its room give way. For one floor. */
export function withoutGuessesNear(view: Plan, real: Vec): Plan {
  const room = roomAt(view, real);
  return withoutAssumedSockets(
    view,
    (socket) => distance(socket, real) < SAME_PART_OF_ROOM && roomAt(view, socket) === room,
  );
}

export const withoutGuessesIn = (view: Plan, areas: readonly Polygon[]): Plan =>
  withoutAssumedSockets(view, (socket) => areas.some((area) => polygonContains(area, socket)));

/** As it is in a copy of its room or floor, where nobody has run a cable or mounted an AP. */
export function asPlainSocket(point: PlanPoint): PlanPoint {
  if (!point.battery) return point;
  const { cost, assumed } = point.battery;
  return { ...point, battery: withoutUndefined({ cost, assumed }) };
}
