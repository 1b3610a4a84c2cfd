import { boxAt } from '../geometry/box';
import { distanceToOutline } from '../geometry/polygon';
import type { Segment } from '../geometry/segment';
import { distanceToSegment, segmentKey } from '../geometry/segment';
import { SegmentGrid } from '../geometry/segment-grid';
import type { Vec } from '../geometry/vec';
import type { RoomUse } from '../plan/catalogues/room-use';
import { holdsPeople, holdsSockets, roomUseOf } from '../plan/catalogues/room-use';
import { withGuessedKind } from '../plan/edits/building-kind';
import { isOpening } from '../plan/edits/change';
import { isFloorArea } from '../plan/edits/floor-area';
import { editFloor } from '../plan/edits/floors';
import { withFloorFollowing } from '../plan/edits/follow-floor';
import { isOwnSocket, withoutAssumedSockets } from '../plan/edits/real-sockets';
import { withWallKindsOn } from '../plan/edits/wall-kinds';
import { floorOf, floorView } from '../plan/floors';
import { totalHosts } from '../plan/people';
import type { MaterialSegment, Plan, PlanPoint, Room } from '../plan/plan';
import { holdsRacks, isAssumedSocket, segmentsOf } from '../plan/plan';
import { spotsWithinLimit } from '../plan/spots';
import { roomFinder } from '../radio/floor-signal';
import { addAssumedSockets, likelySockets, socketSpacingOf } from './assume-sockets';
import { withHeadCount } from './head-count';
import { seatingOf, zonesOf } from './seats';

/** Metres within which a socket is on a wall. */
const ON_A_WALL = 0.45;

const solidWallsOf = (view: Plan): MaterialSegment[] => segmentsOf(view).filter((wall) => !isOpening(wall));

function nearAnyOf(walls: readonly Segment[]): (at: Vec) => boolean {
  const grid = new SegmentGrid(walls, ON_A_WALL);
  return (at) => grid.near(boxAt(at, ON_A_WALL)).some((i) => distanceToSegment(walls[i], at) <= ON_A_WALL);
}

/** Tells whether the room round a place has a use that passes the test. */
function useTest(
  plan: Plan,
  floor: string | undefined,
  test: (use: RoomUse) => boolean,
): (at: Vec) => boolean {
  const roomAt = roomFinder(floorView(plan, floor));
  const known = new Map<Room, boolean>();
  return (at) => {
    const room = roomAt(at);
    if (room && !known.has(room)) known.set(room, test(roomUseOf(plan, room)));
    return room !== undefined && known.get(room) === true;
  };
}

/** Only what the edit touched changes, so that sockets which the user has deleted stay deleted. */
function withSocketsFollowing(before: Plan, after: Plan, floor: string | undefined): Plan {
  const [old, now] = [floorView(before, floor), floorView(after, floor)];
  if (!old.points.some(isAssumedSocket)) return after;
  const [oldWalls, walls] = [solidWallsOf(old), solidWallsOf(now)];
  const oldKeys = new Set(oldWalls.map(segmentKey));
  const [wasByWall, isByWall] = [nearAnyOf(oldWalls), nearAnyOf(walls)];
  const isByNewWall = nearAnyOf(walls.filter((wall) => !oldKeys.has(segmentKey(wall))));
  const [wasFit, isFit] = [before, after].map((plan) => useTest(plan, floor, holdsSockets));
  const oldPoints = new Set(old.points);
  const isRefuted = (socket: PlanPoint): boolean =>
    oldPoints.has(socket) && ((wasFit(socket) && !isFit(socket)) || (wasByWall(socket) && !isByWall(socket)));
  const oldRooms = new Set(old.rooms);
  const newRacks = now.rooms.filter((room) => holdsRacks(room) && !oldRooms.has(room));
  const isByNewRack = (at: Vec): boolean =>
    newRacks.some(({ polygon }) => distanceToOutline(polygon, at) <= 3);
  const isNewPlace = (at: Vec): boolean => !wasFit(at) || isByNewWall(at) || isByNewRack(at);
  const roomAt = roomFinder(now);
  const known = new Set(now.points.filter(isOwnSocket).map(roomAt));
  const touched = zonesOf(now).filter(
    ({ room, places }) =>
      !known.has(room) &&
      holdsSockets(roomUseOf(after, room)) &&
      places.some(
        (place) =>
          isNewPlace(place) || [-0.5, 0.5].some((by) => isByNewWall({ x: place.x + by, y: place.y + by })),
      ),
  );
  return editFloor(after, floor, (view) => {
    const sound = withoutAssumedSockets(view, isRefuted);
    return touched.length === 0
      ? sound
      : addAssumedSockets(sound, likelySockets(sound, touched, socketSpacingOf(after)).filter(isNewPlace));
  });
}

/** Whether someone whom we seated is now where nobody sits, as in a rack. */
function hasDisplacedPeople(before: Plan, after: Plan, floor: string | undefined): boolean {
  const [wasSeat, isSeat] = [before, after].map((plan) => useTest(plan, floor, holdsPeople));
  const stayed = new Set(floorView(before, floor).points);
  return floorView(after, floor).points.some(
    (point) => point.spread && stayed.has(point) && wasSeat(point) && !isSeat(point),
  );
}

/** Brings all that Meshplan guessed into line with an edit of the rooms and walls: the kind, the floor, the materials, sockets and seats. */
export function withGuessesFollowing(before: Plan, edited: Plan): Plan {
  if (before.rooms === edited.rooms && before.walls === edited.walls) return edited;
  const floors = (edited.floors?.map(({ id }) => id) ?? [undefined]).filter((floor) => {
    const [old, now] = [floorView(before, floor), floorView(edited, floor)];
    return old.rooms !== now.rooms || old.walls !== now.walls;
  });
  const walled = floors.reduce(
    (plan, floor) =>
      editFloor(plan, floor, (view) => withWallKindsOn(withFloorFollowing(floorView(before, floor), view))),
    withGuessedKind(edited),
  );
  if (
    !walled.points.some((point) => point.spread || isAssumedSocket(point)) ||
    !spotsWithinLimit(walled)?.count
  )
    return walled;
  const kept = floors.filter((floor) => floorOf(before, { floor })?.id === floor);
  const powered = kept.reduce((plan, floor) => withSocketsFollowing(before, plan, floor), walled);
  const hasGrown =
    walled.rooms.some((room) => isFloorArea(room) && !edited.rooms.includes(room)) &&
    powered.points.some(({ spread }) => spread);
  const isDisplaced = hasGrown || kept.some((floor) => hasDisplacedPeople(before, powered, floor));
  return isDisplaced && seatingOf(powered).length > 0 ? withHeadCount(powered, totalHosts(powered)) : powered;
}
