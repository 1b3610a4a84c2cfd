import { cornersOf, rectangleBetween } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import { DOOR, OPEN } from '../../plan/catalogues/materials';
import { addRooms } from '../../plan/edits/add';
import { addOutdoorArea, addRacks } from '../../plan/edits/room-uses';
import { croppedTo } from '../../plan/underlay';
import { cancelGesture } from '../document/document';
import { fillAreas, lineAreas } from '../document/filling';
import { editShownFloor } from '../document/floor';
import { changePicture } from '../document/picture';
import { usePreferences } from '../view/preferences';
import { closeProbe } from '../view/probe';
import { select, showDialog, type ToolName, useView } from '../view/view';
import { ALIGN_STEPS, AlignFloorTool, MoveFloorTool } from './align-tools';
import { ApTool } from './ap-tool';
import { AreaTool } from './area-tool';
import { DoorTool } from './door-tool';
import { HandTool } from './hand-tool';
import { MeasureTool } from './measure-tool';
import { PathTool } from './path-tool';
import { PointTool } from './point-tool';
import { ReadingTool } from './reading-tool';
import { RoomTool } from './room-tool';
import { SelectTool } from './select-tool';
import type { Tool } from './tool';

interface ToolEntry {
  label: string;
  gloss?: string;
  key?: string;
  hint: string;
  make: () => Tool;
}

function cropPicture(from: Vec, to: Vec): void {
  resetTool('select');
  editShownFloor(changePicture((underlay) => croppedTo(underlay, cornersOf(rectangleBetween(from, to)))));
}

export const TOOLS: Record<ToolName, ToolEntry> = {
  select: {
    label: 'Select',
    key: 'V',
    hint: 'Click anywhere for the signal there. Drag anything to move it.',
    make: () => new SelectTool(),
  },
  hand: {
    label: 'Pan',
    key: 'H',
    hint: 'Drag to pan. Holding Space does this with any tool.',
    make: () => new HandTool(),
  },
  room: {
    label: 'Room',
    key: 'R',
    hint: 'Drag a rectangle, or click a corner and type a size such as 5x4, then Enter.',
    make: () =>
      new RoomTool((plan, outline) => addRooms(plan, [outline], usePreferences.getState().material)),
  },
  racks: {
    label: 'Rows of racks',
    hint: 'Drag a box round the racking, and it fills with rows and aisles.',
    make: () => new RoomTool((plan, block) => addRacks(plan, block, usePreferences.getState().racks)),
  },
  outdoors: {
    label: 'Patio or garden',
    hint: 'Drag a box round the part outdoors that needs signal.',
    make: () => new RoomTool(addOutdoorArea),
  },
  polygon: {
    label: 'Polygon room',
    key: 'P',
    hint: 'Click each corner, or type a length and Enter. Click the first corner to close.',
    make: () => new PathTool('room'),
  },
  wall: {
    label: 'Wall',
    key: 'W',
    hint: 'Click each corner, or type a length and Enter. Enter, Done or a double click finishes.',
    make: () => new PathTool('walls'),
  },
  door: { label: 'Door', key: 'D', hint: 'Click a wall, or drag along it.', make: () => new DoorTool(DOOR) },
  opening: {
    label: 'Opening',
    key: 'O',
    hint: 'Click a wall, or drag along it, to leave a gap.',
    make: () => new DoorTool(OPEN),
  },
  host: {
    label: 'Host point',
    gloss: 'a place that needs Wi-Fi',
    key: 'U',
    hint: 'Click where people use Wi-Fi.',
    make: () => new PointTool('host'),
  },
  fill: {
    label: 'Fill with host points',
    key: 'F',
    hint: 'Click a room, or drag out an area, to spread people over it.',
    make: () => new AreaTool(fillAreas),
  },
  battery: {
    label: 'Battery point',
    gloss: 'a power socket',
    key: 'B',
    hint: 'Click where there is a power socket.',
    make: () => new PointTool('battery'),
  },
  line: {
    label: 'Line walls with battery points',
    key: 'L',
    hint: 'Click a room, or drag out an area, to line its walls with sockets.',
    make: () => new AreaTool(lineAreas),
  },
  gateway: {
    label: 'Network cable',
    gloss: 'where the internet comes in',
    key: 'G',
    hint: 'Click where the router is, or a network socket with power beside it.',
    make: () => new PointTool('gateway'),
  },
  ap: {
    label: 'Place APs by hand',
    key: 'A',
    hint: 'Click anywhere to put an AP there. Click it again to take it away.',
    make: () => new ApTool(),
  },
  reading: {
    label: 'Signal reading',
    key: 'I',
    hint: 'Click where you stand, and paste a scan or type the signal. Click a reading to change it.',
    make: () => new ReadingTool(),
  },
  scale: {
    label: 'Set scale',
    hint: 'Click the two ends of something in the picture whose length you know. The longer, the better.',
    make: () =>
      new MeasureTool(
        (from, to) => ({ path: [from, to], unmeasured: true }),
        () => showDialog('scale'),
      ),
  },
  crop: {
    label: 'Crop',
    hint: 'Drag a box round the part of the picture to keep.',
    make: () => new MeasureTool((from, to) => ({ box: { from, to, measured: false } }), cropPicture),
  },
  moveFloor: {
    label: 'Move this floor',
    hint: 'Drag to move everything on this floor. The corner nearest the pointer snaps to the floor below.',
    make: () => new MoveFloorTool(),
  },
  alignFloor: {
    label: 'Align by two points',
    hint: ALIGN_STEPS[0],
    make: () => new AlignFloorTool(() => resetTool('select')),
  },
};

let active = TOOLS.select.make();

export const activeTool = (): Tool => active;

/** Drops whatever the tool was in the middle of. */
export function resetTool(tool = useView.getState().tool): void {
  cancelGesture();
  active = TOOLS[tool].make();
  useView.setState({ tool, draft: {}, hovered: null });
}

const FOR_ONE_FLOOR: ToolName[] = ['scale', 'crop', 'moveFloor', 'alignFloor'];

/** What was begun on one floor is not finished on another. */
export function resetToolWithFloor(): void {
  useView.subscribe(({ floor }, before) => {
    if (floor === before.floor) return;
    const { tool } = useView.getState();
    resetTool(FOR_ONE_FLOOR.includes(tool) ? 'select' : tool);
  });
}

/** Keeps a wall or a room that has been begun, before the user turns to something else. */
export function finishDrawing(): void {
  if (active.isBusy()) active.leave?.();
}

export function pickTool(tool: ToolName): void {
  active.leave?.();
  resetTool(tool);
  if (tool !== 'select' && tool !== 'hand') select([]);
}

/** Escape steps back: out of the gesture, then out of the tool, then out of the selection and the probe. */
export function stepBack(): void {
  if (active.isBusy()) resetTool();
  else if (useView.getState().tool !== 'select') resetTool('select');
  else {
    select([]);
    closeProbe();
  }
}
