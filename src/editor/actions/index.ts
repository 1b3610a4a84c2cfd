import type { Polygon } from '../../geometry/polygon';
import { removeContents } from '../../plan/edits/change';
import { oneApPerRoom, removeActiveLayout } from '../../plan/edits/layouts';
import { moveContents } from '../../plan/edits/transform';
import { messageOf } from '../../plan/input-error';
import { blankPlan } from '../../plan/plan';
import { countOf, refsOf, withCarried } from '../../plan/refs';
import { rotatedTo } from '../../plan/underlay';
import { runAllocator } from '../allocator';
import { gridStep } from '../camera';
import { copySelection, duplicateSelection, hasCopy, paste } from '../clipboard';
import { currentPlan, edit, redo, undo, useDocument } from '../document';
import { downloadPlan, EXAMPLES, fetchExample, pickFile, replacePlan } from '../files';
import { fillAreas, findRoomsFromWalls, lineAreas } from '../filling';
import { shownAps, startLayout } from '../layouts';
import { fitPlan, zoomBy } from '../navigation';
import { notify } from '../notices';
import { OPENABLE, openFile } from '../opening';
import { changePicture } from '../picture';
import { prefer, usePreferences } from '../preferences';
import { keepImproving, proveResult } from '../refine';
import { currentResult, useResult, validResult } from '../result';
import { cancelTask } from '../task';
import { activeTool, pickTool, resetTool, stepBack, TOOLS } from '../tools/toolbox';
import { simulateTraffic } from '../traffic';
import { select, selected, showDialog, type ToolName, useView } from '../view';
import type { Action } from './action';

const hasSelection = (): boolean => countOf(selected()) > 0;
const isIdle = (): boolean => useResult.getState().task === null;
const hasRooms = (): boolean => currentPlan().rooms.length > 0;

/** The selected rooms, or with none selected every room. */
const targetRooms = (): Polygon[] =>
  (selected().rooms.length > 0 ? selected().rooms : currentPlan().rooms).map((room) => room.polygon);

function copy(): void {
  const text = copySelection();
  // Where the browser refuses, pasting within this tab still works.
  if (text) navigator.clipboard?.writeText(text).catch(() => undefined);
}

const toggle = (label: string, key: 'autoRun' | 'showGrid' | 'snapping', shortcuts?: string[]): Action => ({
  label,
  shortcuts,
  checked: () => usePreferences.getState()[key],
  perform: () => prefer({ [key]: !usePreferences.getState()[key] }),
});

export function nudgeSelection(x: number, y: number): void {
  const step = gridStep(useView.getState().camera, currentPlan().units);
  edit((plan) => moveContents(plan, withCarried(plan, selected()), { x: x * step, y: y * step }));
}

export const actions = {
  newPlan: { label: 'New blank plan', perform: () => replacePlan(blankPlan()) },
  open: { label: 'Open or import…', shortcuts: ['Mod+O'], perform: () => pickFile(OPENABLE, openFile) },
  save: { label: 'Download plan (JSON)', shortcuts: ['Mod+S'], perform: downloadPlan },
  export: { label: 'Export…', shortcuts: ['Mod+E'], perform: () => showDialog('export') },
  settings: { label: 'Settings', shortcuts: ['Mod+,'], perform: () => showDialog('settings') },
  undo: {
    label: 'Undo',
    shortcuts: ['Mod+Z'],
    enabled: () => useDocument.getState().past.length > 0 || activeTool().isBusy(),
    perform: () => (activeTool().isBusy() ? resetTool() : undo()),
  },
  redo: {
    label: 'Redo',
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    enabled: () => useDocument.getState().future.length > 0 && !activeTool().isBusy(),
    perform: redo,
  },
  cancel: { label: 'Cancel, or deselect', shortcuts: ['Escape'], perform: stepBack },
  selectAll: {
    label: 'Select all',
    shortcuts: ['Mod+A'],
    perform: () => {
      pickTool('select');
      select(refsOf(currentPlan()));
    },
  },
  copy: { label: 'Copy', shortcuts: ['Mod+C'], enabled: hasSelection, perform: copy },
  cut: {
    label: 'Cut',
    shortcuts: ['Mod+X'],
    enabled: hasSelection,
    perform: () => {
      copy();
      edit((plan) => removeContents(plan, withCarried(plan, selected())));
      select([]);
    },
  },
  paste: { label: 'Paste', shortcuts: ['Mod+V'], enabled: hasCopy, perform: () => paste() },
  duplicate: { label: 'Duplicate', shortcuts: ['Mod+D'], enabled: hasSelection, perform: duplicateSelection },
  remove: {
    label: 'Delete',
    shortcuts: ['Delete', 'Backspace'],
    enabled: hasSelection,
    perform: () => {
      resetTool();
      edit((plan) => removeContents(plan, selected()));
      select([]);
    },
  },
  fillRooms: {
    label: 'Fill with host points',
    shortcuts: ['Shift+F'],
    enabled: hasRooms,
    perform: () => fillAreas(targetRooms()),
  },
  lineRooms: {
    label: 'Line with battery points',
    shortcuts: ['Shift+L'],
    enabled: hasRooms,
    perform: () => lineAreas(targetRooms(), true),
  },
  findRooms: {
    label: 'Find rooms from walls',
    enabled: () => currentPlan().walls.length > 0,
    perform: findRoomsFromWalls,
  },
  furnish: {
    label: 'Fill the whole floor…',
    enabled: () => hasRooms() || currentPlan().walls.length > 0,
    perform: () => showDialog('furnish'),
  },
  turnPicture: {
    label: 'Turn the picture by 90°',
    perform: () => edit(changePicture((now) => rotatedTo(now, now.rotationDeg + 90))),
  },
  uncropPicture: {
    label: 'Show the whole picture',
    perform: () => edit(changePicture((now) => ({ ...now, crop: undefined }))),
  },
  removePicture: { label: 'Remove the picture', perform: () => edit(({ underlay: _, ...plan }) => plan) },
  zoomIn: { label: 'Zoom in', shortcuts: ['+', '='], perform: () => zoomBy(1.25) },
  zoomOut: { label: 'Zoom out', shortcuts: ['-'], perform: () => zoomBy(0.8) },
  fit: { label: 'Fit the plan', shortcuts: ['0'], perform: fitPlan },
  showGrid: toggle('Show grid', 'showGrid'),
  snapping: toggle('Snap', 'snapping', ['S']),
  autoRun: toggle('Run after every edit', 'autoRun'),
  allocate: { label: 'Allocate', shortcuts: ['Mod+Enter'], perform: () => void runAllocator() },
  stop: { label: 'Cancel', enabled: () => !isIdle(), perform: cancelTask },
  simulate: {
    label: 'Simulate',
    enabled: () => isIdle() && (currentResult()?.allocation.aps.length ?? 0) > 0,
    perform: () => {
      useView.setState({ tab: 'Traffic' });
      simulateTraffic();
    },
  },
  simulation: { label: 'Simulation settings…', perform: () => showDialog('simulation') },
  compare: {
    label: 'Compare layouts…',
    enabled: () => isIdle() && currentResult() !== null,
    perform: () => showDialog('compare'),
  },
  copyLayout: { label: 'A copy of this one', perform: () => startLayout('By hand', shownAps()) },
  roomLayout: {
    label: 'One AP per room',
    perform: () => startLayout('One AP per room', oneApPerRoom(currentPlan())),
  },
  emptyLayout: { label: 'No APs', perform: () => startLayout('By hand', []) },
  removeLayout: { label: 'Delete this layout', perform: () => edit(removeActiveLayout) },
  improve: {
    label: 'Keep improving',
    enabled: () => isIdle() && validResult() !== null,
    perform: keepImproving,
  },
  prove: {
    label: 'Try to prove it',
    enabled: () => isIdle() && currentResult() !== null,
    perform: proveResult,
  },
} satisfies Record<string, Action>;

export const toolActions = Object.fromEntries(
  Object.entries(TOOLS).map(([name, { label, key }]): [string, Action] => [
    name,
    {
      label,
      shortcuts: key ? [key] : undefined,
      checked: () => useView.getState().tool === name,
      perform: () => pickTool(name as ToolName),
    },
  ]),
) as Record<ToolName, Action>;

export const exampleActions: Action[] = Object.entries(EXAMPLES).map(([name, label]) => ({
  label,
  perform: () =>
    fetchExample(name as keyof typeof EXAMPLES).then(replacePlan, (error) =>
      notify('error', `Could not open the example. ${messageOf(error)}`),
    ),
}));
