import { actions, nudgeSelection, toolActions } from '../editor/actions';
import { actionFor } from '../editor/actions/shortcuts';
import { paste } from '../editor/clipboard';
import { openFile } from '../editor/opening';
import { activeTool } from '../editor/tools/toolbox';
import { useView } from '../editor/view';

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

/** Keys belong to a field, menu or dialog while it has the focus. */
const isForEditor = (event: Event): boolean =>
  useView.getState().dialog === null &&
  !within(event, 'input:not([type=checkbox], [type=range]), select, textarea, [role=menu], [role=dialog]');

function usedByCanvas(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (activeTool().key?.(event.key)) return true;
  if (within(event, 'button, input, a, summary')) return false;
  const arrow = ARROWS.get(event.key);
  const steps = event.shiftKey ? 5 : 1;
  if (arrow && !activeTool().isBusy()) nudgeSelection(arrow[0] * steps, arrow[1] * steps);
  if (event.key === ' ') spaceHeld = true;
  return arrow !== undefined || event.key === ' ';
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
  if (action === actions.copy && getSelection()?.toString()) return;
  event.preventDefault();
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
