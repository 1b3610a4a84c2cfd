import { roundToMm } from '../../geometry/vec';
import { floorView, floorViews, storeyOf } from '../floors';
import { InputError } from '../input-error';
import { MAX_ELEMENTS } from '../limits';
import type { Floor, Plan, Room } from '../plan';
import { KINDS } from '../refs';
import { withCommas } from '../words';
import { idSource, takenIds } from './add';
import { removeContents, withoutUndefined } from './change';
import { isFloorArea, newFloorAreaId } from './floor-area';
import { withSettled } from './floor-guesses';
import { asBuilding, checkFloorCount, newFloorLabels, storeyHeight, withoutFloors } from './floors';
import { slabFor } from './presets';
import { apPlaceOf, mapReadings, removeReadings } from './readings';
import { asPlainSocket } from './real-sockets';

/** Characters of all floors' pictures together, past which copies get none: a file holds each copy in full. */
const PICTURE_BUDGET = 20_000_000;

const raised = (floors: Floor[], by: number): Floor[] =>
  floors.map((floor) => ({ ...floor, elevation: roundToMm(floor.elevation + by) }));

export function changeFloor(plan: Plan, id: string, change: Pick<Floor, 'name' | 'material'>): Plan {
  const floors = plan.floors?.map((floor) =>
    floor.id === id ? withoutUndefined({ ...floor, ...change }) : floor,
  );
  return floors ? { ...plan, floors } : plan;
}

/** The floors above follow. The top floor has no height of its own. */
export function setStoreyHeight(plan: Plan, id: string, metres: number): Plan {
  const { floors } = plan;
  const above = storeyOf(plan, { floor: id }) + 1;
  if (!floors?.[above]) return plan;
  const by = roundToMm(metres) - storeyHeight(floors, above - 1);
  return by === 0
    ? plan
    : { ...plan, floors: [...floors.slice(0, above), ...raised(floors.slice(above), by)] };
}

/** Swaps a floor with the one above or below. The elevations stay where they are. */
export function reorderFloor(plan: Plan, id: string, step: 1 | -1): Plan {
  const from = storeyOf(plan, { floor: id });
  const to = from + step;
  if (!plan.floors?.[to]) return plan;
  const building = asBuilding(withSettled(plan, ['order']));
  const { floors } = building;
  return {
    ...building,
    floors: floors
      .with(to, { ...floors[from], elevation: floors[to].elevation })
      .with(from, { ...floors[to], elevation: floors[from].elevation }),
  };
}

export function canCopyPicture(plan: Plan, id: string | undefined, count: number): boolean {
  const sizeOf = ({ underlay }: Plan): number => underlay?.dataUrl.length ?? 0;
  const added = count * sizeOf(floorView(plan, id));
  return added === 0 || floorViews(plan).reduce((sum, view) => sum + sizeOf(view), added) <= PICTURE_BUDGET;
}

/** Puts copies right above a floor. A cable or a mounted AP is on one floor, so gateways and pins are copied only on request. */
export function duplicateFloor(
  plan: Plan,
  id: string | undefined,
  count: number,
  withGateways = false,
): Plan {
  const building = asBuilding(plan);
  const { floors } = building;
  checkFloorCount(floors.length + count);
  const source = floorView(building, id);
  const full = KINDS.find((kind) => building[kind].length + count * source[kind].length > MAX_ELEMENTS);
  if (full) throw new InputError(`A plan can hold up to ${withCommas(MAX_ELEMENTS)} ${full}.`);
  const storey = storeyOf(building, { floor: id });
  const height = storeyHeight(floors, storey);
  const underlay = canCopyPicture(building, id, count) ? source.underlay : undefined;
  const copies: Floor[] = [];
  for (let n = 1; n <= count; n++) {
    const elevation = roundToMm(floors[storey].elevation + n * height);
    const labels = newFloorLabels([...floors, ...copies]);
    // The slab under the first floor is not between two floors, so its copies take the one over it.
    const material =
      floors.length > 1 ? floors[Math.max(1, storey)].material : (floors[0].material ?? slabFor(plan));
    copies.push(
      withoutUndefined({ ...floors[storey], ...labels, elevation, material, underlay, guessed: undefined }),
    );
  }
  const copied = <T>(items: T[], newId: (item: T) => string): T[] =>
    copies.flatMap((floor) => items.map((item) => ({ ...item, id: newId(item), floor: floor.id })));
  const roomIds = takenIds(building, 'rooms');
  const nextRoomId = idSource(building, 'rooms');
  const newRoomId = (room: Room): string => (isFloorArea(room) ? newFloorAreaId(roomIds) : nextRoomId());
  const points = withGateways ? source.points : source.points.map(asPlainSocket);
  const all = [
    ...floors.slice(0, storey + 1),
    ...copies,
    ...raised(floors.slice(storey + 1), count * height),
  ];
  const isNumbered = floors.every(({ name }, i) => name === `Floor ${i + 1}`);
  return {
    ...building,
    floors: isNumbered ? all.map((floor, i) => ({ ...floor, name: `Floor ${i + 1}` })) : all,
    rooms: building.rooms.concat(copied(source.rooms, newRoomId)),
    walls: building.walls.concat(copied(source.walls, idSource(building, 'walls'))),
    points: building.points.concat(copied(points, idSource(building, 'points'))),
  };
}

const asSingleFloor = ({ floors, ...plan }: Plan): Plan =>
  mapReadings(
    withoutUndefined({ ...plan, ...withoutFloors(plan), underlay: floors?.[0].underlay }),
    ({ floor: _, apAt, ...reading }) => ({ ...reading, ...(apAt && { apAt: { x: apAt.x, y: apAt.y } }) }),
  );

/** With all that is on it. The floors above come down, and the last floor left is a plain plan again. */
export function removeFloor(plan: Plan, id: string): Plan {
  const storey = plan.floors?.findIndex((floor) => floor.id === id) ?? -1;
  if (storey < 0 || plan.floors?.length === 1) return plan;
  const building = asBuilding(plan);
  const { floors, rooms, walls } = building;
  const left: Plan = {
    ...removeContents(
      removeReadings(
        building,
        (reading) => reading.floor === id || apPlaceOf(building, reading)?.floor === id,
      ),
      { rooms: [], walls: [], points: floorView(building, id).points },
    ),
    floors: [...floors.slice(0, storey), ...raised(floors.slice(storey + 1), -storeyHeight(floors, storey))],
    rooms: rooms.filter(({ floor }) => floor !== id),
    walls: walls.filter(({ floor }) => floor !== id),
  };
  return floors.length === 2 ? asSingleFloor(left) : left;
}
