import { distance, roundVec, type Vec } from '../../geometry/vec';
import type { Plan } from '../../plan/plan';
import { gridStep } from '../../scene/camera';
import { currentFloor, floorBelow } from '../document/floor';
import { usePreferences } from '../view/preferences';
import { useView } from '../view/view';
import { type SnapRequest, snap, snapToGrid } from './snap';

export interface Pointer {
  /** On the plan, in metres. */
  at: Vec;
  px: Vec;
  /** How near counts as on something, in metres; a finger gets more than a mouse. */
  reach: number;
  /** The second half of a double click. */
  isRepeat?: boolean;
  isFinger?: boolean;
  shift: boolean;
  alt: boolean;
  /** Ctrl or Command: no snapping. */
  free: boolean;
}

/** A small state machine. A new one is made whenever the tool is picked or cancelled. */
export interface Tool {
  down?(pointer: Pointer): void;
  move?(pointer: Pointer): void;
  up?(pointer: Pointer): void;
  doubleClick?(pointer: Pointer): void;
  /** Returns true if it used the key. */
  key?(key: string): boolean;
  /** Whether Escape has something to cancel. */
  isBusy(): boolean;
  /** Takes back the last press, which has turned out to begin a pinch. Without this the tool is cancelled. */
  retract?(): void;
  /** Called when another tool is picked, to keep what is worth keeping. */
  leave?(): void;
}

const DRAG_PX = 4;

export const hasDragged = (from: Pointer, to: Pointer): boolean => distance(from.px, to.px) > DRAG_PX;

export const snaps = (pointer: Pointer): boolean => usePreferences.getState().snapping && !pointer.free;

export function snapped(pointer: Pointer, request: Partial<SnapRequest> = {}, at = pointer.at): Vec {
  if (!snaps(pointer)) return roundVec(at);
  return snap(at, {
    plan: currentFloor(),
    below: floorBelow(),
    camera: useView.getState().camera,
    ...request,
  });
}

/** Points snap to the grid alone: walls must not attract them. */
export function snappedToGrid(pointer: Pointer, plan: Plan, at = pointer.at): Vec {
  return snaps(pointer) ? snapToGrid(at, gridStep(useView.getState().camera, plan.units)) : roundVec(at);
}
