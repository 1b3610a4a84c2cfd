import { followDerived } from './derived/follow';
import { forgetHeadCountWithPlan } from './guide/guide';
import { followMeasuring } from './measure/measuring';
import { startAutosave } from './storage/autosave';
import { resetToolWithFloor } from './tools/toolbox';
import { closeProbeWhenLeft } from './view/probe';
import { keepFloorOnShow } from './view/view';
import { followDocument } from './workers/allocator';
import { preloadOnFirstInput } from './workers/preload';

/** Ties the stores together. No module listens to another until this is called. */
export function startEditor(): void {
  keepFloorOnShow();
  resetToolWithFloor();
  closeProbeWhenLeft();
  forgetHeadCountWithPlan();
  followMeasuring();
  followDocument();
  followDerived();
  startAutosave();
  preloadOnFirstInput();
}
