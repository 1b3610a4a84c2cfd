import { plus } from '../../geometry/vec';
import { gridStep, toScreen } from '../../scene/camera';
import { currentPlan } from '../document/document';
import { isInView, middleOfView, reveal } from '../view/navigation';
import { useView } from '../view/view';
import { snapToGrid } from './snap';
import type { Pointer } from './tool';
import { activeTool } from './toolbox';

/** A pointer that the arrow keys move, so that every tool works without a mouse. */
function keyPointer(shift = false): Pointer | null {
  const { keyCursor: at, camera } = useView.getState();
  return at && { at, px: toScreen(camera, at), reach: 9 / camera.pxPerMetre, shift, alt: false, free: false };
}

/** By grid steps. It first appears in the middle of the view. */
export function moveKeyCursor(x: number, y: number): void {
  const { keyCursor, camera } = useView.getState();
  const step = gridStep(camera, currentPlan().units);
  const at = snapToGrid(
    keyCursor && isInView(keyCursor) ? plus(keyCursor, { x, y }, step) : middleOfView(),
    step,
  );
  reveal(at);
  useView.setState({ keyCursor: at, pointer: at });
  const pointer = keyPointer();
  if (pointer) activeTool().move?.(pointer);
}

/** Returns false if the cursor is not showing. */
export function clickKeyCursor(shift: boolean): boolean {
  const pointer = keyPointer(shift);
  if (!pointer) return false;
  activeTool().down?.(pointer);
  activeTool().up?.(pointer);
  return true;
}
