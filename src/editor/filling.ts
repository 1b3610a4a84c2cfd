import type { Polygon } from '../geometry/polygon';
import { fillWithHosts, lineArea, lineRooms } from '../plan/edits/fill';
import { findRooms, furnishFloor } from '../plan/edits/find-rooms';
import { addFloorArea, isFloorArea } from '../plan/edits/floor-area';
import { counted } from '../plan/words';
import type { Edit } from './document';
import { currentFloor } from './floor';
import { notify } from './notices';
import { usePreferences } from './preferences';
import { add } from './tools/adding';
import { showDialog } from './view';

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
