import type { Polygon } from '../../geometry/polygon';
import { holdsPeople, holdsSockets, type RoomUse, roomUseOf } from '../../plan/catalogues/room-use';
import type { Room } from '../../plan/plan';
import { rotatedTo } from '../../plan/underlay';
import { currentPlan } from '../document/document';
import { addFloorAreaFromWalls, fillAreas, findRoomsFromWalls, lineAreas } from '../document/filling';
import { currentFloor, editShownFloor } from '../document/floor';
import { changePicture } from '../document/picture';
import { selected } from '../view/view';
import type { Action } from './action';

const hasRooms = (): boolean => currentFloor().rooms.length > 0;
const hasWalls = (): boolean => currentFloor().walls.length > 0;

/** The selected rooms, or with none selected every room whose use suits. */
function targetRooms(suits: (use: RoomUse) => boolean): Polygon[] {
  const { rooms } = selected();
  const all = (): Room[] => currentFloor().rooms.filter((room) => suits(roomUseOf(currentPlan(), room)));
  return (rooms.length > 0 ? rooms : all()).map((room) => room.polygon);
}

export const floorActions = {
  fillRooms: {
    label: 'Fill with host points',
    shortcuts: ['Shift+F'],
    enabled: hasRooms,
    perform: () => fillAreas(targetRooms(holdsPeople)),
  },
  lineRooms: {
    label: 'Line with battery points',
    shortcuts: ['Shift+L'],
    enabled: hasRooms,
    perform: () => lineAreas(targetRooms(holdsSockets), true),
  },
  findRooms: { label: 'Find rooms from walls', enabled: hasWalls, perform: findRoomsFromWalls },
  addFloorArea: {
    label: 'Add the floor area',
    enabled: () => hasRooms() || hasWalls(),
    perform: addFloorAreaFromWalls,
  },
  turnPicture: {
    label: 'Turn the picture by 90°',
    perform: () => editShownFloor(changePicture((now) => rotatedTo(now, now.rotationDeg + 90))),
  },
  uncropPicture: {
    label: 'Show the whole picture',
    perform: () => editShownFloor(changePicture((now) => ({ ...now, crop: undefined }))),
  },
  removePicture: {
    label: 'Remove the picture',
    perform: () => editShownFloor(({ underlay: _, ...plan }) => plan),
  },
} satisfies Record<string, Action>;
