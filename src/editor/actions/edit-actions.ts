import { centreOf } from '../../geometry/box';
import { changeItems, removeContents } from '../../plan/edits/change';
import { changeSockets } from '../../plan/edits/place-aps';
import { boundsOf } from '../../plan/plan';
import { countOf, refsOf, withCarried } from '../../plan/refs';
import { gridStep } from '../../scene/camera';
import { copySelection, duplicateSelection, hasCopy, paste } from '../document/clipboard';
import { redo, undo, useDocument } from '../document/document';
import { currentFloor, editShownFloor } from '../document/floor';
import { showingTheChange } from '../document/floor-history';
import { selectionMover } from '../document/layouts';
import { withRole } from '../tools/point-tool';
import { activeTool, pickTool, resetTool, stepBack } from '../tools/toolbox';
import { reveal } from '../view/navigation';
import { select, selected, useView } from '../view/view';
import type { Action } from './action';

export const hasSelection = (): boolean => countOf(selected()) > 0;

function copy(): void {
  const text = copySelection();
  // Where the browser refuses, pasting within this tab still works.
  if (text) navigator.clipboard?.writeText(text).catch(() => undefined);
}

function remove(withContents: boolean): void {
  resetTool();
  editShownFloor((plan) => removeContents(plan, withContents ? withCarried(plan, selected()) : selected()));
  select([]);
}

export function nudgeSelection(x: number, y: number): void {
  const step = gridStep(useView.getState().camera, currentFloor().units);
  selectionMover(editShownFloor)({ x: x * step, y: y * step });
}

function selectAlong(step: 1 | -1): void {
  const refs = refsOf(currentFloor());
  const at = refs.findIndex((ref) => useView.getState().selection.has(ref));
  pickTool('select');
  select([refs.at(at < 0 ? Math.min(0, step) : (at + step) % refs.length) ?? []].flat());
  const bounds = boundsOf(selected());
  if (bounds) reveal(centreOf(bounds));
}

function batteryFlag(label: string, flag: 'gateway' | 'pinned'): Action {
  const checked = (): boolean =>
    selected().points.length > 0 && selected().points.every((point) => point.battery?.[flag]);
  const perform = (): void => {
    const value = checked() ? undefined : true;
    const { points } = selected();
    editShownFloor((plan) => {
      const powered = changeItems(plan, 'points', points, (point) => withRole(point, 'battery'));
      return changeSockets(powered, points, { [flag]: value });
    });
  };
  return { label, checked, perform, enabled: () => selected().points.length > 0 };
}

export const editActions = {
  undo: {
    label: 'Undo',
    shortcuts: ['Mod+Z'],
    enabled: () => useDocument.getState().past.length > 0 || activeTool().isBusy(),
    perform: () => (activeTool().isBusy() ? resetTool() : showingTheChange(undo)),
  },
  redo: {
    label: 'Redo',
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    enabled: () => useDocument.getState().future.length > 0 && !activeTool().isBusy(),
    perform: () => showingTheChange(redo),
  },
  cancel: { label: 'Cancel, or deselect', shortcuts: ['Escape'], perform: stepBack },
  selectAll: {
    label: 'Select all',
    shortcuts: ['Mod+A'],
    perform: () => {
      pickTool('select');
      select(refsOf(currentFloor()));
    },
  },
  selectNext: { label: 'Select the next item', shortcuts: [']', '.'], perform: () => selectAlong(1) },
  selectPrevious: {
    label: 'Select the previous item',
    shortcuts: ['[', ','],
    perform: () => selectAlong(-1),
  },
  copy: { label: 'Copy', shortcuts: ['Mod+C'], enabled: hasSelection, perform: copy },
  cut: {
    label: 'Cut',
    shortcuts: ['Mod+X'],
    enabled: hasSelection,
    perform: () => {
      copy();
      remove(true);
    },
  },
  paste: { label: 'Paste', shortcuts: ['Mod+V'], enabled: hasCopy, perform: () => paste() },
  duplicate: { label: 'Duplicate', shortcuts: ['Mod+D'], enabled: hasSelection, perform: duplicateSelection },
  remove: {
    label: 'Delete',
    shortcuts: ['Delete', 'Backspace'],
    enabled: hasSelection,
    perform: () => remove(false),
  },
  removeWithContents: {
    label: 'Delete with contents',
    shortcuts: ['Shift+Delete'],
    enabled: hasSelection,
    perform: () => remove(true),
  },
  markGateway: batteryFlag('Has a network cable', 'gateway'),
  markPinned: batteryFlag('Pinned: always has an AP', 'pinned'),
} satisfies Record<string, Action>;
