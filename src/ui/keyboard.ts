import { actions, toolActions } from '../editor/actions';
import { hasSelection, nudgeSelection } from '../editor/actions/edit-actions';
import { actionFor } from '../editor/actions/shortcuts';
import { viewActions } from '../editor/actions/view-actions';
import { paste } from '../editor/document/clipboard';
import { currentPlan } from '../editor/document/document';
import { openFile } from '../editor/files/opening';
import { clickKeyCursor, moveKeyCursor } from '../editor/tools/key-cursor';
import { activeTool, finishDrawing } from '../editor/tools/toolbox';
import { useView } from '../editor/view/view';

const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

let spaceHeld = false;

export const isSpaceHeld = (): boolean => spaceHeld;

const within = (event: Event, selector: string): boolean =>
  event.target instanceof Element && event.target.closest(selector) !== null;

/** A longer list, as of countries, is searched by typing. */
const SHORT_LIST = 24;

/** A list keeps the focus after a choice, and must not keep the shortcuts with it. */
function isForList(event: Event): boolean {
  if (!(event.target instanceof HTMLSelectElement && event instanceof KeyboardEvent)) return false;
  const { key, ctrlKey, metaKey } = event;
  const isSearch = key.length === 1 && !ctrlKey && !metaKey && event.target.length > SHORT_LIST;
  return isSearch || /^(Arrow|Page|Home|End|Enter| )/.test(key);
}

/** Keys belong to a field, menu or dialog while it has the focus. */
const isForEditor = (event: Event): boolean =>
  useView.getState().dialog === null &&
  !isForList(event) &&
  !within(event, 'input:not([type=checkbox], [type=range]), textarea, [role=menu], [role=dialog]');

const WHILE_DRAWING = [...Object.values(viewActions), actions.undo, actions.redo, actions.cancel];

export const focusCanvas = (): void =>
  document.querySelector<HTMLElement>('.canvas')?.focus({ preventScroll: true });

function onArrow([x, y]: number[], steps: number): void {
  focusCanvas();
  const nudges = useView.getState().tool === 'select' && hasSelection();
  if (!nudges) moveKeyCursor(x * steps, y * steps);
  else if (!activeTool().isBusy()) nudgeSelection(x * steps, y * steps);
}

function usedByCanvas(event: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || within(event, 'input')) return false;
  if (activeTool().key?.(key)) return true;
  const arrow = ARROWS.get(key);
  if (arrow) onArrow(arrow, shiftKey ? 5 : 1);
  else if ((key !== ' ' && key !== 'Enter') || within(event, 'button, summary')) return false;
  else if (!clickKeyCursor(shiftKey)) spaceHeld = key === ' ';
  return true;
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || !isForEditor(event)) return;
  if (usedByCanvas(event)) {
    event.preventDefault();
    return;
  }
  const action = actionFor([...Object.values(actions), ...Object.values(toolActions)], event);
  // Pasting waits for the paste event, which alone carries the system clipboard.
  if (!action || action === actions.paste) return;
  // With no floor to go to, these keys scroll.
  if (event.key.startsWith('Page') && !currentPlan().floors) return;
  if (action === actions.copy && getSelection()?.toString()) return;
  event.preventDefault();
  if (!WHILE_DRAWING.includes(action)) finishDrawing();
  if (action.enabled?.() !== false) action.perform();
}

export function listenToKeyboard(): void {
  addEventListener('keydown', onKeyDown);
  addEventListener('keyup', (event) => {
    if (event.key === ' ') spaceHeld = false;
  });
  addEventListener('blur', () => {
    spaceHeld = false;
  });
  addEventListener('paste', (event) => {
    if (!isForEditor(event)) return;
    const file = event.clipboardData?.files[0];
    if (file) void openFile(file);
    else paste(event.clipboardData?.getData('text/plain') || undefined);
  });
}
