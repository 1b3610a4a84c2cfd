import { footprintsOf } from '../../geometry/footprint';
import { areaOf } from '../../geometry/polygon';
import { OPEN } from '../materials';
import { type Plan, type Room, segmentsOf } from '../plan';
import { isSoundRoom, isSoundWall, roundPolygon } from './add';

const ID_PREFIX = 'floor-area-';
/** Square metres. Anything smaller beside a building is a pillar or a symbol. */
const LEAST_AREA = 4;

/** A room that stands for a whole building's floor. To the model it is a room like any other. */
export const isFloorArea = ({ id, material }: Room): boolean => material === OPEN && id.startsWith(ID_PREFIX);

/** Adds a floor area for each building that the walls make. They come first, so that they hide no room's edge. */
export function addFloorArea(plan: Plan, walls = segmentsOf(plan)): Plan {
  const outlines = footprintsOf(walls.filter(isSoundWall))
    .map(roundPolygon)
    .filter((outline) => areaOf(outline) >= LEAST_AREA && isSoundRoom(outline))
    .sort((a, b) => areaOf(b) - areaOf(a));
  const used = new Set([...plan.rooms, ...plan.walls, ...plan.points].map(({ id }) => id));
  let number = 0;
  const areas = outlines.map((polygon): Room => {
    do number++;
    while (used.has(ID_PREFIX + number));
    return {
      id: ID_PREFIX + number,
      name: number > 1 ? `Floor area ${number}` : 'Floor area',
      material: OPEN,
      polygon,
    };
  });
  return areas.length > 0 ? { ...plan, rooms: [...areas, ...plan.rooms] } : plan;
}

/** Walls alone make no floor, so a coverage rule would hold of nothing. */
export const lacksFloor = ({ rooms, walls }: Plan): boolean => rooms.length === 0 && walls.length > 0;

export const withFloor = (plan: Plan): Plan => (lacksFloor(plan) ? addFloorArea(plan) : plan);
