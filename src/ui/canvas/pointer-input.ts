import { useDocument } from '../../editor/document/document';
import { currentFloor } from '../../editor/document/floor';
import { useMeasuring } from '../../editor/measure/measuring';
import { HandTool } from '../../editor/tools/hand-tool';
import { hitTest } from '../../editor/tools/hit-test';
import { markAt } from '../../editor/tools/reading-tool';
import type { Pointer, Tool } from '../../editor/tools/tool';
import { activeTool, finishDrawing, pickTool, resetTool } from '../../editor/tools/toolbox';
import { panBy, zoomBy } from '../../editor/view/navigation';
import { select, useView } from '../../editor/view/view';
import { clamp, distance, type Vec } from '../../geometry/vec';
import { toPlan, toScreen } from '../../scene/camera';
import { isSpaceHeld } from '../keyboard';
import { followLinkAt } from './following-links';
import { Pinch } from './pinch';

const MOUSE_REACH_PX = 9;
const FINGER_REACH_PX = 18;
const DOUBLE_CLICK_MS = 400;
const FRAME_MS = 16;
const SAME_MOVE = ['timeStamp', 'pointerId', 'clientX', 'clientY'] as const;
/** A trackpad's scroll goes sideways only now and then, and must not flip between panning and zooming. */
const TRACKPAD_MEMORY_MS = 400;

function takeBackPress(): void {
  if (activeTool().retract) activeTool().retract?.();
  else resetTool();
}

/** Turns the element's pointer and wheel events into calls on the tool in hand. Returns how to stop. */
export function listenToPointer(element: HTMLElement): () => void {
  const stop = new AbortController();
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
  ): void => element.addEventListener(type, listener, { signal: stop.signal, passive: false });
  /** Pans without disturbing the tool in hand. */
  let hand: Tool | null = null;
  const pinch = new Pinch();
  let lastPress: PointerEvent | undefined;
  let isRepeat = false;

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
      isRepeat,
      isFinger,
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
    if (event.pointerType === 'touch' && pinch.down(event.pointerId, pxOf(event))) takeBackPress();
    isRepeat =
      lastPress !== undefined &&
      event.timeStamp - lastPress.timeStamp < DOUBLE_CLICK_MS &&
      distance(pxOf(event), pxOf(lastPress)) < MOUSE_REACH_PX;
    lastPress = event;
    if (event.button === 1 || isSpaceHeld()) hand = new HandTool();
    if (!hand && !pinch.isActive && followLinkAt(pointerOf(event).at)) hand = new HandTool();
    const { tool, tab } = useView.getState();
    if (!hand && tool === 'select' && tab === 'Measure' && markAt(pointerOf(event))) pickTool('reading');
    if (!pinch.isActive) (hand ?? activeTool()).down?.(pointerOf(event));
  });
  // A tap's mousedown comes after its pointerup, and would take the focus from the field that it has just opened.
  on('mousedown', (event) => useMeasuring.getState().entry && event.preventDefault());
  let lastMove: PointerEvent | undefined;
  const onMove = (event: PointerEvent): void => {
    if (SAME_MOVE.every((field) => event[field] === lastMove?.[field])) return;
    lastMove = event;
    const step = pinch.move(event.pointerId, pxOf(event));
    if (step) {
      panBy(step.by);
      zoomBy(step.factor, step.about);
    }
    if (pinch.isActive) return;
    const pointer = pointerOf(event);
    useView.setState({ pointer: pointer.at, keyCursor: null });
    (hand ?? activeTool()).move?.(pointer);
  };
  on('pointermove', onMove);
  // A pointermove waits for the next frame. Where this event exists, the allocator can use that time.
  on('pointerrawupdate', (event) => {
    if (
      event instanceof PointerEvent &&
      event.buttons === 1 &&
      event.timeStamp - (lastMove?.timeStamp ?? 0) > FRAME_MS
    )
      onMove(event);
  });
  on('pointerup', (event) => {
    if (event.button <= 1 && !pinch.isActive) (hand ?? activeTool()).up?.(pointerOf(event));
    pinch.up(event.pointerId);
    hand = null;
  });
  on('pointercancel', (event) => {
    if (!pinch.isActive && !hand) takeBackPress();
    pinch.up(event.pointerId);
    hand = null;
  });
  on('contextmenu', (event) => {
    event.preventDefault();
    if (useDocument.getState().gestureStart) return;
    const { keyCursor, camera, selection } = useView.getState();
    const { at, px, reach } = pointerOf(event);
    const byKey = event.button !== 2 && !(event instanceof PointerEvent && event.pointerType === 'touch');
    const hit = hitTest(currentFloor(), at, reach);
    pickTool('select');
    if (!byKey && !(hit && selection.has(hit))) select(hit ? [hit] : []);
    useView.setState({ menuAt: byKey && keyCursor ? toScreen(camera, keyCursor) : px });
  });
  on('pointerleave', () => {
    // Paste in the context menu still needs to know where the pointer was.
    if (!useView.getState().menuAt)
      useView.setState({ pointer: null, hovered: null, ...(activeTool().isBusy() ? {} : { draft: {} }) });
  });
  // A frame round the whole window helps only someone who has tabbed here.
  on('keyup', ({ key }) => key === 'Tab' && element.classList.add('tabbed-to'));
  on('blur', () => element.classList.remove('tabbed-to'));
  on('dblclick', (event) => activeTool().doubleClick?.(pointerOf(event)));
  const { signal } = stop;
  addEventListener(
    'pointerdown',
    ({ target }) =>
      target instanceof Element && !target.closest('.canvas, [data-keeps-drawing]') && finishDrawing(),
    { signal, capture: true },
  );
  // A phone may close a page that is out of sight.
  document.addEventListener('visibilitychange', () => document.hidden && finishDrawing(), { signal });
  let pansUntil = 0;
  on('wheel', (event) => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const x = event.deltaX * unit;
    const y = event.deltaY * unit;
    // A trackpad pinch arrives as small wheel steps with Ctrl held.
    if (event.ctrlKey || event.metaKey) zoomBy(Math.exp(-clamp(y, -25, 25) / 100), pxOf(event));
    else if (event.shiftKey || x !== 0 || event.timeStamp < pansUntil) {
      pansUntil = event.timeStamp + TRACKPAD_MEMORY_MS;
      panBy({ x: -x, y: -y });
    } else zoomBy(Math.exp(-clamp(y, -300, 300) / 600), pxOf(event));
  });
  return () => stop.abort();
}
