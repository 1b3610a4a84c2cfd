import type { Polygon } from '../../geometry/polygon';
import { fillWithHosts, lineArea, lineRooms } from '../../plan/edits/fill';
import { findRooms, furnishFloor } from '../../plan/edits/find-rooms';
import { addFloorArea, isFloorArea } from '../../plan/edits/floor-area';
import { editEveryFloor } from '../../plan/edits/floors';
import { floorViews } from '../../plan/floors';
import type { Plan } from '../../plan/plan';
import { counted } from '../../plan/words';
import { add } from '../tools/adding';
import { notify } from '../view/notices';
import { usePreferences } from '../view/preferences';
import { showDialog } from '../view/view';
import type { Edit } from './document';
import { currentPlan } from './document';
import { currentFloor, tryEdit } from './floor';

/** Drawn, but with no points other than gateways. */
export const isUnfurnished = ({ rooms, walls, points }: Plan): boolean =>
  (rooms.length > 0 || walls.length > 2) && points.every((point) => point.battery?.gateway);

function addAndReport(what: string, change: Edit): void {
  const count = add(change)?.points.length;
  if (count === 0) notify('info', `No ${what}s were added: at this spacing there is no place for more.`);
  else if (count) notify('info', `Added ${counted(count, what)}.`);
}

export function fillAreas(areas: readonly Polygon[]): void {
  addAndReport('host point', (plan) => fillWithHosts(plan, areas, usePreferences.getState().hostFill));
}

export function lineAreas(areas: readonly Polygon[], areRooms: boolean): void {
  const { socketSpacing, batteryCost } = usePreferences.getState();
  addAndReport('battery point', (plan) =>
    areRooms
      ? lineRooms(plan, areas, socketSpacing, batteryCost)
      : lineArea(plan, areas[0], socketSpacing, batteryCost),
  );
}

export function findRoomsFromWalls(): void {
  const count = add(findRooms)?.rooms.length ?? 0;
  notify(
    'info',
    count > 0
      ? `Found ${counted(count, 'room')}.`
      : 'The walls enclose no new room, even with door-sized gaps closed.',
  );
}

export function addFloorAreaFromWalls(): void {
  if (add(addFloorArea)?.rooms.length === 0)
    notify(
      'info',
      'The walls outline no floor beyond the rooms. Draw a room of material "open" over the floor instead.',
    );
}

/** Leaves alone the floors that have points already, and those with nothing to fill. */
export function furnishEveryFloor(): void {
  const { hostFill, socketSpacing, batteryCost } = usePreferences.getState();
  const count = floorViews(currentPlan()).filter(isUnfurnished).length;
  const furnish: Edit = (view) =>
    isUnfurnished(view) ? furnishFloor(view, hostFill, socketSpacing, batteryCost) : view;
  if (!tryEdit((plan) => editEveryFloor(plan, furnish))) return;
  showDialog(null);
  notify('info', `Filled ${counted(count, 'floor')}.`);
}

export function furnishWholeFloor(): void {
  const { hostFill, socketSpacing, batteryCost } = usePreferences.getState();
  const roomCount = (): number => currentFloor().rooms.filter((room) => !isFloorArea(room)).length;
  const roomsBefore = roomCount();
  const added = add((plan) => furnishFloor(plan, hostFill, socketSpacing, batteryCost));
  if (!added) return;
  const sockets = added.points.filter((point) => point.battery).length;
  showDialog(null);
  notify(
    'info',
    `Found ${counted(roomCount() - roomsBefore, 'room')}. Added ${counted(added.points.length - sockets, 'host point')} and ${counted(sockets, 'battery point')}.`,
  );
}
