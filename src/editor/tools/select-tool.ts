import { cornersOf, edgesOf } from '../../geometry/polygon';
import { closestOnSegment, distanceToSegment } from '../../geometry/segment';
import { distance } from '../../geometry/vec';
import { isFloorArea } from '../../plan/edits/floor-area';
import { reshapeRoom } from '../../plan/edits/transform';
import { type PlanPoint, pointsById } from '../../plan/plan';
import { contentsOf, countOf, type Ref, refTo } from '../../plan/refs';
import { commitGesture } from '../document/document';
import { currentFloor, editShownFloor } from '../document/floor';
import { shownAps } from '../document/layouts';
import { closeProbe, probeAt } from '../view/probe';
import { select, selected, showDraft, useView } from '../view/view';
import { type Drag, handleDrag, marqueeDrag, moveDrag, pictureDrag } from './drags';
import { HandTool } from './hand-tool';
import { type Handle, handlesOf } from './handles';
import { hitTest, pointAt } from './hit-test';
import { hasDragged, type Pointer, type Tool } from './tool';

const handleAt = ({ at, reach }: Pointer): Handle | undefined =>
  handlesOf(selected(), useView.getState().camera.pxPerMetre)
    .filter((handle) => distance(handle.at, at) <= reach * 0.8)
    .sort((a, b) => distance(a.at, at) - distance(b.at, at))[0];

function apAt({ at, reach }: Pointer): PlanPoint | undefined {
  const points = pointsById(currentFloor());
  return pointAt({ points: shownAps().flatMap(({ point }) => points.get(point) ?? []) }, at, reach);
}

/** An AP's disc is drawn over the points beside it, so it is the AP that is grabbed. */
function hitAt(pointer: Pointer): Ref | null {
  const ap = apAt(pointer);
  return ap ? refTo('points', ap) : hitTest(currentFloor(), pointer.at, pointer.reach);
}

/** A floor area lies under everything, so a drag across it selects, as on bare canvas. Its handles reshape it. */
function holdsOnlyFloor(): boolean {
  const contents = selected();
  return countOf(contents) === 1 && contents.rooms.some(isFloorArea);
}

function panDrag(from: Pointer): Drag {
  const hand = new HandTool();
  hand.down(from);
  return (pointer) => hand.move(pointer);
}

export class SelectTool implements Tool {
  private press: { pointer: Pointer; handle?: Handle; hit: Ref | null; pans: boolean } | null = null;
  private drag: Drag | null = null;

  isBusy(): boolean {
    return this.press !== null;
  }

  down(pointer: Pointer): void {
    const handle = handleAt(pointer);
    const hit = hitAt(pointer);
    const isHeld = hit !== null && useView.getState().selection.has(hit);
    // A finger that lands on a room mostly means to pan. It moves points, and what has been tapped first.
    const isPoint = hit !== null && contentsOf(currentFloor(), [hit]).points.length > 0;
    const pans = pointer.isFinger === true && !handle && !isPoint && (!isHeld || holdsOnlyFloor());
    this.press = { pointer, handle, hit, pans };
    if (!handle && !pointer.shift && !isHeld && !pans) select(hit ? [hit] : []);
  }

  move(pointer: Pointer): void {
    const { press } = this;
    if (!press) {
      useView.setState({ hovered: hitAt(pointer) });
      return;
    }
    if (!this.drag && hasDragged(press.pointer, pointer)) {
      useView.setState({ hovered: null });
      if (press.handle) this.drag = handleDrag(press.pointer, press.handle, selected());
      else if (press.pans) this.drag = pictureDrag(press.pointer) ?? panDrag(press.pointer);
      else if (press.hit && !press.pointer.shift && !holdsOnlyFloor())
        this.drag = moveDrag(press.pointer, selected());
      else {
        if (!press.pointer.shift) select([]);
        this.drag = pictureDrag(press.pointer) ?? marqueeDrag(press.pointer);
      }
    }
    this.drag?.(pointer);
  }

  up(pointer: Pointer): void {
    const { press, drag } = this;
    this.press = null;
    this.drag = null;
    if (drag) {
      commitGesture();
      showDraft({});
    } else if (press && !press.handle) {
      const refs = new Set(pointer.shift ? useView.getState().selection : []);
      if (press.hit && !refs.delete(press.hit)) refs.add(press.hit);
      select(refs);
      if (pointer.shift || apAt(press.pointer) || shownAps().length === 0) closeProbe();
      else probeAt(press.pointer.at);
    }
  }

  /** On a selected room's corner this removes the corner, and on its edge adds one. */
  doubleClick({ at, reach }: Pointer): void {
    closeProbe();
    const [room] = selected().rooms;
    if (!room || countOf(selected()) > 1) return;
    const edges = edgesOf(room.polygon);
    const corner = cornersOf(room.polygon).findIndex((p) => distance(p, at) <= reach);
    const edge = edges.findIndex((each) => distanceToSegment(each, at) <= reach);
    if (corner >= 0) editShownFloor((plan) => reshapeRoom(plan, room, room.polygon.toSpliced(corner, 1)));
    else if (edge >= 0) {
      const { x, y } = closestOnSegment(edges[edge], at);
      editShownFloor((plan) => reshapeRoom(plan, room, room.polygon.toSpliced(edge + 1, 0, [x, y])));
    }
  }
}
