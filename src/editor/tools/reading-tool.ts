import { distance, roundVec, type Vec } from '../../geometry/vec';
import { floorOf, onFloorOf } from '../../plan/floors';
import { currentPlan } from '../document/document';
import { closeEntry, type Entry, useMeasuring } from '../measure/measuring';
import { shownReadings, shownSuggestions } from '../measure/shown-readings';
import { panBy } from '../view/navigation';
import { useView } from '../view/view';
import { hasDragged, type Pointer, type Tool } from './tool';

/** A suggestion or a reading under the pointer. */
export function markAt({ at, reach }: Pointer): Entry | undefined {
  const view = useView.getState();
  const marked: Entry[] = [
    ...shownSuggestions(),
    ...shownReadings(view.camera).map(({ reading }) => ({ ...reading, reading })),
  ];
  const [near] = marked
    .filter((place) => distance(place, at) <= 1.3 * reach)
    .sort((a, b) => distance(a, at) - distance(b, at));
  return near && { ...onFloorOf(near, near), ap: near.ap, reading: near.reading };
}

const entryAt = (pointer: Pointer): Entry =>
  markAt(pointer) ??
  onFloorOf({ floor: floorOf(currentPlan(), useView.getState())?.id }, roundVec(pointer.at));

/** A click asks for the signal measured there. A drag pans, so that one thumb is enough on site. */
export class ReadingTool implements Tool {
  private pressed: Pointer | null = null;
  private panned: Vec | null = null;

  isBusy(): boolean {
    return this.pressed !== null;
  }

  down(pointer: Pointer): void {
    this.pressed = pointer;
    this.panned = null;
    closeEntry();
  }

  move(pointer: Pointer): void {
    if (!this.pressed || !(this.panned || hasDragged(this.pressed, pointer))) return;
    const from = this.panned ?? this.pressed.px;
    this.panned = pointer.px;
    panBy({ x: pointer.px.x - from.x, y: pointer.px.y - from.y });
  }

  up(pointer: Pointer): void {
    const { pressed } = this;
    this.pressed = null;
    // A finger wobbles, and has then panned the plan a little.
    const wobble = pointer.reach * useView.getState().camera.pxPerMetre * 0.6;
    if (pressed && distance(pressed.px, pointer.px) <= wobble)
      useMeasuring.setState({ entry: entryAt(pressed) });
  }
}
