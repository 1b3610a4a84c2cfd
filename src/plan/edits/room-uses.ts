import { heightOf, widthOf } from '../../geometry/box';
import type { Polygon } from '../../geometry/polygon';
import { boxOfPolygon, rectangleBetween } from '../../geometry/polygon';
import { OPEN } from '../catalogues/materials';
import { InputError } from '../input-error';
import type { GivenUse, Plan, Room } from '../plan';
import { addedBy, addRooms } from './add';
import { changeItems, changeSettings } from './change';

export interface RackRows {
  /** Metres, of one row and of the least aisle between two. */
  depth: number;
  aisle: number;
  dbPerMetre: number;
  /** The rows run along the block's shorter side. */
  isAcross: boolean;
}

/** Pallet racks back to back, with room for a reach truck. docs/accuracy.md has the loss. */
export const USUAL_RACKS: RackRows = { depth: 2.4, aisle: 3, dbPerMetre: 3, isAcross: false };

const MOST_ROWS = 500;

/** Rooms with no walls go first in the list, where they hide no other room's edge. */
function addOpenRooms(plan: Plan, outlines: readonly Polygon[], fields: Partial<Room>): Plan {
  const added = addedBy(plan, addRooms(plan, outlines, OPEN)).rooms.map((room) => ({ ...room, ...fields }));
  return added.length > 0 ? { ...plan, rooms: [...added, ...plan.rooms] } : plan;
}

/** As many rows as fit the block, the first and the last on its edges. */
export function addRacks(plan: Plan, block: Polygon, { depth, aisle, dbPerMetre, isAcross }: RackRows): Plan {
  const box = boxOfPolygon(block);
  const runAlongX = widthOf(box) >= heightOf(box) !== isAcross;
  const span = runAlongX ? heightOf(box) : widthOf(box);
  const count = Math.max(1, Math.floor((span + aisle) / (depth + aisle) + 1e-9));
  if (count > MOST_ROWS)
    throw new InputError(`That would be over ${MOST_ROWS} rows. Draw a smaller block, or check the scale.`);
  const rows = Array.from({ length: count }, (_, row) => {
    const from = count > 1 ? (row * (span - depth)) / (count - 1) : 0;
    const to = count > 1 ? from + depth : span;
    return runAlongX
      ? rectangleBetween({ x: box.minX, y: box.minY + from }, { x: box.maxX, y: box.minY + to })
      : rectangleBetween({ x: box.minX + from, y: box.minY }, { x: box.minX + to, y: box.maxY });
  });
  return addOpenRooms(plan, rows, { name: 'Racks', unused: true, dbPerMetre });
}

/** A patio or a garden that needs signal. */
export const addOutdoorArea = (plan: Plan, outline: Polygon): Plan =>
  addOpenRooms(plan, [outline], { name: 'Outdoors', nameGiven: true, use: 'outdoors' });

/** With no use given, it is guessed again. A room that goes outdoors loses its walls, and needs signal. */
export function setUse(plan: Plan, rooms: readonly Room[], use: GivenUse | undefined): Plan {
  if (!use?.startsWith('outdoors')) return changeItems(plan, 'rooms', rooms, (room) => ({ ...room, use }));
  const next = changeItems(plan, 'rooms', rooms, (room) => ({
    ...room,
    use,
    material: OPEN,
    materialGiven: undefined,
    unused: undefined,
  }));
  const ids = new Set(rooms.map(({ id }) => id));
  return next === plan
    ? plan
    : { ...next, rooms: next.rooms.toSorted((a, b) => Number(ids.has(b.id)) - Number(ids.has(a.id))) };
}

/** A room that matters most needs signal, and the plan needs a coverage rule to see to that. */
export function setMattersMost(plan: Plan, rooms: readonly Room[], on: boolean): Plan {
  const next = changeItems(plan, 'rooms', rooms, (room) =>
    on ? { ...room, mattersMost: true, unused: undefined } : { ...room, mattersMost: undefined },
  );
  return on ? changeSettings(next, { coverage: plan.settings.coverage ?? 0 }) : next;
}
