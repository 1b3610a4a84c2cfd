import { toPlan } from '../../editor/camera';
import { panBy, zoomBy } from '../../editor/navigation';
import { HandTool } from '../../editor/tools/hand-tool';
import type { Pointer, Tool } from '../../editor/tools/tool';
import { activeTool, resetTool } from '../../editor/tools/toolbox';
import { useView } from '../../editor/view';
import { clamp, type Vec } from '../../geometry/vec';
import { isSpaceHeld } from '../keyboard';

const MOUSE_REACH_PX = 9;
const FINGER_REACH_PX = 18;

/** Turns the element's pointer and wheel events into calls on the tool in hand. Returns how to stop. */
export function listenToPointer(element: HTMLElement): () => void {
  const stop = new AbortController();
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
  ): void => element.addEventListener(type, listener, { signal: stop.signal, passive: false });
  /** Pans without disturbing the tool in hand. */
  let hand: Tool | null = null;

  const pxOf = (event: MouseEvent): Vec => {
    const { left, top } = element.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const pointerOf = (event: MouseEvent): Pointer => {
    const { camera } = useView.getState();
    const px = pxOf(event);
    const isFinger = event instanceof PointerEvent && event.pointerType === 'touch';
    return {
      px,
      at: toPlan(camera, px),
      reach: (isFinger ? FINGER_REACH_PX : MOUSE_REACH_PX) / camera.pxPerMetre,
      shift: event.shiftKey,
      alt: event.altKey,
      free: event.ctrlKey || event.metaKey,
    };
  };

  on('pointerdown', (event) => {
    if (event.button > 1) return;
    // Taking the focus first lets a field commit its text before the selection changes.
    element.focus({ preventScroll: true });
    element.setPointerCapture(event.pointerId);
    if (event.button === 1 || isSpaceHeld()) hand = new HandTool();
    (hand ?? activeTool()).down?.(pointerOf(event));
  });
  on('pointermove', (event) => {
    const pointer = pointerOf(event);
    useView.setState({ pointer: pointer.at });
    (hand ?? activeTool()).move?.(pointer);
  });
  on('pointerup', (event) => {
    if (event.button <= 1) (hand ?? activeTool()).up?.(pointerOf(event));
    hand = null;
  });
  on('pointercancel', () => {
    hand = null;
    resetTool();
  });
  on('pointerleave', () =>
    useView.setState({ pointer: null, hovered: null, ...(activeTool().isBusy() ? {} : { draft: {} }) }),
  );
  on('dblclick', (event) => activeTool().doubleClick?.(pointerOf(event)));
  on('wheel', (event) => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const x = event.deltaX * unit;
    const y = event.deltaY * unit;
    // A trackpad pinch arrives as small wheel steps with Ctrl held.
    if (event.ctrlKey || event.metaKey) zoomBy(Math.exp(-clamp(y, -25, 25) / 100), pxOf(event));
    else if (event.shiftKey || x !== 0) panBy({ x: -x, y: -y });
    else zoomBy(Math.exp(-clamp(y, -300, 300) / 600), pxOf(event));
  });
  return () => stop.abort();
}
