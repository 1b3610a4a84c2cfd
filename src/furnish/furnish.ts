import { convexHull } from '../geometry/polygon';
import { endsOf } from '../geometry/segment';
import { ONE_OR_TWO_CABLES } from '../plan/cables';
import { OPEN } from '../plan/catalogues/materials';
import { PRESETS } from '../plan/catalogues/presets';
import { isOpenAir, isStorage, roomUseOf } from '../plan/catalogues/room-use';
import { isSoundRoom, roundPolygon, takenIds } from '../plan/edits/add';
import { changeItems, changeSettings } from '../plan/edits/change';
import { findRooms } from '../plan/edits/find-rooms';
import { isFloorArea, lacksFloor, newFloorAreaId, withFloor } from '../plan/edits/floor-area';
import { editEveryFloor } from '../plan/edits/floors';
import { changeCabling } from '../plan/edits/take-option';
import { hasUnsaidWalls, setWallKinds, wallKindsOf } from '../plan/edits/wall-kinds';
import { totalHosts } from '../plan/people';
import type { Room } from '../plan/plan';
import { buildingKindOf, hasHosts, type Plan } from '../plan/plan';
import { NOTABLE_DARK_AREA, needsSignal, spotsWithinLimit } from '../plan/spots';
import { assumeSockets } from './assume-sockets';
import { usualHeadCount, withHeadCount } from './head-count';

const LEAST_COVERAGE = 0.9;

/** Walls that enclose nothing still stand on a floor. */
function withHull(view: Plan): Plan {
  const polygon = roundPolygon(convexHull(view.walls.flatMap(endsOf)));
  if (!isSoundRoom(polygon)) return view;
  const area = { id: newFloorAreaId(takenIds(view, 'rooms')), material: OPEN, polygon };
  return { ...view, rooms: [area, ...view.rooms] };
}

/** Rooms that the user drew or deleted are left as they are. */
function withRooms(view: Plan): Plan {
  const isBare = view.walls.length > 0 && view.rooms.every((room) => isFloorArea(room) || room.void);
  if (!isBare) return view;
  const roomed = findRooms(withFloor(view));
  return lacksFloor(roomed) ? withHull(roomed) : roomed;
}

/** On floors that have no people yet, finds the rooms between the walls, and leaves lifts, patios and a home's cupboards out of what must be covered. */
export const withRoomsFound = (plan: Plan): Plan =>
  editEveryFloor(plan, (view) => {
    if (hasHosts(view)) return view;
    const roomed = withRooms(view);
    const isHome = buildingKindOf(plan) === 'home';
    const needsNone = (room: Room): boolean =>
      roomUseOf(roomed, room) === 'shaft' ||
      (!room.use &&
        !room.mattersMost &&
        room.material === OPEN &&
        (isOpenAir(room) || (isHome && isStorage(room))));
    const unneeded = roomed.rooms.filter((room) => needsSignal(room) && needsNone(room));
    return changeItems(roomed, 'rooms', unneeded, (room) => ({ ...room, unused: true }));
  });

/** A plan that has its people and sockets already keeps its walls as they are. */
function withUsualWalls(plan: Plan): Plan {
  const isInUse = hasHosts(plan) && plan.points.some(({ battery }) => battery && !battery.gateway);
  const isAsked = plan.settings.wallKinds !== undefined || (!isInUse && buildingKindOf(plan) !== undefined);
  return isAsked && hasUnsaidWalls(plan) ? setWallKinds(plan, wallKindsOf(plan)) : plan;
}

/** Nothing is run until an option is taken, so it does no harm to offer a cable or two. */
const withUsualCabling = (plan: Plan): Plan =>
  plan.settings.cabling || !buildingKindOf(plan) ? plan : changeCabling(plan, { most: ONE_OR_TWO_CABLES });

/** In a small home the usual share would allow not one dark corner, and sell an AP to reach behind the bath. */
function withRoomForCorners(plan: Plan): Plan {
  const { coverage } = plan.settings;
  const spots = spotsWithinLimit(plan)?.count ?? 0;
  if (hasHosts(plan) || buildingKindOf(plan) !== 'home' || coverage !== PRESETS.home.coverage || spots === 0)
    return plan;
  const share = Math.max(LEAST_COVERAGE, Math.floor(100 * (1 - NOTABLE_DARK_AREA / spots)) / 100);
  return share < coverage ? changeSettings(plan, { coverage: share }) : plan;
}

/** All that a drawing lacks for a layout, but for its network cable. */
export function furnished(plan: Plan, headCount?: number): Plan {
  const roomed = withUsualCabling(withUsualWalls(withRoomForCorners(withRoomsFound(plan))));
  return assumeSockets(withHeadCount(roomed, headCount ?? (totalHosts(roomed) || usualHeadCount(roomed))));
}
