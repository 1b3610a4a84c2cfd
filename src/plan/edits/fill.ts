import { heightOf, widthOf } from '../../geometry/box';
import {
  areaOf,
  boxOfPolygon,
  distanceToOutline,
  edgesOf,
  type Polygon,
  polygonContains,
} from '../../geometry/polygon';
import { insideAnyOf } from '../../geometry/polygon-lookup';
import {
  lengthOf,
  normalOf,
  pointAlong,
  type Segment,
  segmentBetween,
  segmentsCross,
} from '../../geometry/segment';
import { distance, plus, type Vec } from '../../geometry/vec';
import { OPEN } from '../catalogues/materials';
import { InputError } from '../input-error';
import { segmentsNear } from '../lookup';
import { holdsRacks, type Plan, type PlanPoint, segmentsOf } from '../plan';
import { needsSignal } from '../spots';
import { withCommas } from '../words';
import { addPoints } from './add';
import { isOpening } from './change';
import { isFloorArea } from './floor-area';

const MOST_POINTS_AT_ONCE = 50_000;
/** How far from its wall a battery point stands, in metres. */
const SOCKET_OFFSET = 0.3;

export interface HostFill {
  /** Metres between points. */
  spacing: number;
  /** `amount` is the hosts at each point, the square metres for each host, or the hosts in all. */
  by: 'point' | 'density' | 'total';
  amount: number;
}

/** Keeps new points at least `gap` from old ones and from each other, unless a wall is between. */
export function spacedFrom(plan: Plan, present: readonly Vec[], gap: number): (p: Vec) => boolean {
  const cells = new Map<string, Vec[]>();
  const keyOf = (p: Vec, dx = 0, dy = 0): string =>
    `${Math.floor(p.x / gap) + dx} ${Math.floor(p.y / gap) + dy}`;
  const add = (p: Vec): unknown => cells.get(keyOf(p))?.push(p) ?? cells.set(keyOf(p), [p]);
  const crowds = (p: Vec, q: Vec): boolean =>
    distance(p, q) < gap &&
    !segmentsNear(plan, p, gap).some((wall) => segmentsCross(wall, segmentBetween(p, q)));
  present.forEach(add);
  return (p) => {
    for (const dx of [-1, 0, 1])
      for (const dy of [-1, 0, 1]) if (cells.get(keyOf(p, dx, dy))?.some((q) => crowds(p, q))) return false;
    add(p);
    return true;
  };
}

function checkCount(count: number): void {
  if (count > MOST_POINTS_AT_ONCE)
    throw new InputError(
      `That would add over ${withCommas(MOST_POINTS_AT_ONCE)} points. Use a wider spacing.`,
    );
}

/** Centres of the cells that tile the area's box. A thin or bent area is tried again at a finer pitch. */
function gridIn(area: Polygon, spacing: number, retries = 3): Vec[] {
  const box = boxOfPolygon(area);
  const columns = Math.max(1, Math.round(widthOf(box) / spacing));
  const rows = Math.max(1, Math.round(heightOf(box) / spacing));
  checkCount((columns * rows) / 10);
  const places = Array.from({ length: columns * rows }, (_, i) => ({
    x: box.minX + (((i % columns) + 0.5) * widthOf(box)) / columns,
    y: box.minY + ((Math.floor(i / columns) + 0.5) * heightOf(box)) / rows,
  })).filter((p) => polygonContains(area, p) && distanceToOutline(area, p) > 0.01);
  return places.length > 0 || retries === 0 ? places : gridIn(area, spacing / 2, retries - 1).slice(0, 1);
}

/** The areas that are the plan's floor areas, and a test for the places that the other areas take from them. */
function floorsAmong(
  plan: Plan,
  areas: readonly Polygon[],
): [floors: Set<Polygon>, isTaken: (p: Vec) => boolean] {
  const known = new Set<Polygon>(plan.rooms.filter(isFloorArea).map(({ polygon }) => polygon));
  return [
    new Set(areas.filter((area) => known.has(area))),
    insideAnyOf(areas.filter((area) => !known.has(area))),
  ];
}

const needingNoSignal = ({ rooms }: Plan): ((p: Vec) => boolean) =>
  insideAnyOf(rooms.filter((room) => !needsSignal(room)).map(({ polygon }) => polygon));

/** Skips rooms that need no signal, and places that have a host point, so filling twice adds nothing. */
export function fillWithHosts(
  plan: Plan,
  areas: readonly Polygon[],
  { spacing, by, amount }: HostFill,
): Plan {
  const hasHosts = (point: PlanPoint): boolean => point.hosts !== undefined;
  const isFree = spacedFrom(plan, plan.points.filter(hasHosts), spacing * 0.45);
  const [floors, isTaken] = floorsAmong(plan, areas);
  const needsNone = needingNoSignal(plan);
  // Small areas first: a room inside a room gets a grid of its own.
  const places = [...areas]
    .sort((a, b) => areaOf(a) - areaOf(b))
    .flatMap((area) => {
      const grid = gridIn(area, spacing);
      return grid
        .filter((p) => !needsNone(p) && !(floors.has(area) && isTaken(p)) && isFree(p))
        .map((p) => ({ p, share: areaOf(area) / grid.length }));
    });
  checkCount(places.length);
  const floorArea = places.reduce((sum, { share }) => sum + share, 0);
  const total = by === 'total' ? amount : floorArea / amount;
  let covered = 0;
  let given = 0;
  const points = places.map(({ p, share }) => {
    covered += share;
    const hosts = by === 'point' ? amount : Math.round((total * covered) / floorArea) - given;
    given += hosts;
    return { ...p, hosts };
  });
  return addPoints(plan, points);
}

/** On both sides of the wall. One that would stand in a doorway or a gap moves along. */
function socketsAlong(plan: Plan, wall: Segment, spacing: number, needsWall = true): Vec[] {
  const count = Math.max(1, Math.round(lengthOf(wall) / spacing));
  checkCount(count);
  const isSolid = (p: Vec): boolean => {
    const near = segmentsNear(plan, p, 0.1);
    return (
      !near.some((each) => 'id' in each && isOpening(each)) &&
      (!needsWall || near.some((each) => each.material !== OPEN))
    );
  };
  const placeIn = (i: number): Vec[] =>
    [0.5, 0.75, 0.25]
      .map((share) => pointAlong(wall, (i + share) / count))
      .filter(isSolid)
      .slice(0, 1);
  return Array.from({ length: count }, (_, i) => placeIn(i))
    .flat()
    .flatMap((p) => [SOCKET_OFFSET, -SOCKET_OFFSET].map((offset) => plus(p, normalOf(wall), offset)));
}

function addSockets(plan: Plan, places: Vec[], spacing: number, cost: number): Plan {
  checkCount(places.length);
  const isFree = spacedFrom(
    plan,
    plan.points.filter((point) => point.battery),
    spacing * 0.4,
  );
  const hasNoPlace = insideAnyOf(
    plan.rooms.filter((room) => room.void || holdsRacks(room)).map(({ polygon }) => polygon),
  );
  const isClear = (p: Vec): boolean =>
    !hasNoPlace(p) && segmentsNear(plan, p, SOCKET_OFFSET / 3).every((wall) => wall.material === OPEN);
  return addPoints(
    plan,
    places.filter((p) => isClear(p) && isFree(p)).map((p) => ({ ...p, battery: { cost } })),
  );
}

/** Beside the room's walls; in a room with none, along its outline. */
function socketsInside(plan: Plan, room: Polygon, spacing: number): Vec[] {
  const edges = edgesOf(room)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .filter((edge, rank) => rank === 0 || lengthOf(edge) >= spacing / 4);
  const along = (needsWall: boolean): Vec[] =>
    edges
      .flatMap((edge) => socketsAlong(plan, edge, spacing, needsWall))
      .filter((p) => polygonContains(room, p));
  const byWalls = along(true);
  return byWalls.length > 0 ? byWalls : along(false);
}

const socketsByWalls = (plan: Plan, spacing: number): Vec[] =>
  segmentsOf(plan)
    .filter((wall) => !isOpening(wall) && lengthOf(wall) >= spacing / 4)
    .flatMap((wall) => socketsAlong(plan, wall, spacing));

/** Battery points just inside each room's outline, long edges first. A floor area has them beside its walls. */
export function lineRooms(plan: Plan, rooms: readonly Polygon[], spacing: number, cost: number): Plan {
  const [floors, isTaken] = floorsAmong(plan, rooms);
  const needsNone = needingNoSignal(plan);
  const byWalls = floors.size > 0 ? socketsByWalls(plan, spacing) : [];
  const onFloor = (floor: Polygon): Vec[] => {
    const places = byWalls.filter((p) => polygonContains(floor, p));
    return (places.length > 0 ? places : socketsInside(plan, floor, spacing)).filter(
      (p) => !isTaken(p) && !needsNone(p),
    );
  };
  const places = [
    ...rooms.filter((room) => !floors.has(room)).flatMap((room) => socketsInside(plan, room, spacing)),
    ...[...floors].flatMap(onFloor),
  ];
  return addSockets(plan, places, spacing, cost);
}

/** Battery points beside the walls in an area; if it has none, along its own outline. */
export function lineArea(plan: Plan, area: Polygon, spacing: number, cost: number): Plan {
  const places = socketsByWalls(plan, spacing).filter((p) => polygonContains(area, p));
  return addSockets(plan, places.length > 0 ? places : socketsInside(plan, area, spacing), spacing, cost);
}
