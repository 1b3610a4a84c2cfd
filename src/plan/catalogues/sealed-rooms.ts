import { edgesOf } from '../../geometry/polygon';
import { lengthOf, pointAlong } from '../../geometry/segment';
import { floorView } from '../floors';
import { segmentsNear } from '../lookup';
import type { Plan, Room } from '../plan';
import { DOOR, OPEN } from './materials';

/** Metres: between the places that are looked at along an outline, and from one to its wall. */
const STEP = 0.3;
const NEAR = 0.15;
/** If more of a floor's rooms than this have no way in, its doors are just not drawn. */
const MOST_SEALED_SHARE = 0.25;
const ROOMS_COMPARED = 40;

function hasWayIn(view: Plan, { polygon }: Room): boolean {
  return edgesOf(polygon).some((edge) => {
    const count = Math.ceil(lengthOf(edge) / STEP);
    return (
      Array.from({ length: count }, (_, i) => pointAlong(edge, (i + 0.5) / count)).filter((at) => {
        const built = segmentsNear(view, at, NEAR).filter(({ material }) => material !== OPEN);
        return built.length === 0 || built.some(({ material }) => material.includes(DOOR));
      }).length > 1
    );
  });
}

const known = new WeakMap<Plan['walls'], WeakMap<Room, boolean>>();

/** It was found between walls and has no door, though the rooms round it have: a lift or a shaft. */
export function isSealed(plan: Plan, room: Room): boolean {
  if (room.material !== OPEN) return false;
  const view = floorView(plan, room.floor);
  const byRoom = known.get(view.walls) ?? new WeakMap<Room, boolean>();
  known.set(view.walls, byRoom);
  const isShut = (each: Room): boolean => {
    if (!byRoom.has(each)) byRoom.set(each, !hasWayIn(view, each));
    return byRoom.get(each) === true;
  };
  if (!isShut(room)) return false;
  const others = view.rooms.filter(({ material }) => material === OPEN).slice(0, ROOMS_COMPARED);
  return others.filter(isShut).length <= MOST_SEALED_SHARE * others.length;
}
