import type { Polygon } from '../../geometry/polygon';
import { fillWithHosts, lineArea, lineRooms } from '../../plan/edits/fill';
import { findRooms } from '../../plan/edits/find-rooms';
import { addFloorArea } from '../../plan/edits/floor-area';
import { withoutGuessesIn } from '../../plan/edits/real-sockets';
import { counted } from '../../plan/words';
import { add } from '../tools/adding';
import { notify } from '../view/notices';
import { usePreferences } from '../view/preferences';
import type { Edit } from './document';

function addAndReport(what: string, change: Edit): void {
  const count = add(change)?.points.length;
  if (count === 0) notify('info', `No ${what}s were added: at this spacing there is no place for more.`);
  else if (count) notify('info', `Added ${counted(count, what)}.`);
}

export function fillAreas(areas: readonly Polygon[]): void {
  addAndReport('place', (plan) => fillWithHosts(plan, areas, usePreferences.getState().hostFill));
}

export function lineAreas(areas: readonly Polygon[], areRooms: boolean): void {
  const { socketSpacing, batteryCost } = usePreferences.getState();
  addAndReport('socket', (plan) =>
    areRooms
      ? lineRooms(withoutGuessesIn(plan, areas), areas, socketSpacing, batteryCost)
      : lineArea(withoutGuessesIn(plan, areas), areas[0], socketSpacing, batteryCost),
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
