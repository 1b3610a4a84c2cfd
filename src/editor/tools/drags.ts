import { boxAround, boxContains } from '../../geometry/box';
import { cornersOf } from '../../geometry/polygon';
import {
  endOf,
  lengthOf,
  pieceOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentKey,
  startOf,
} from '../../geometry/segment';
import { distance, minus, plus, type Vec } from '../../geometry/vec';
import { roundSegment } from '../../plan/edits/add';
import { changeItems, isOpening } from '../../plan/edits/change';
import { isFloorArea } from '../../plan/edits/floor-area';
import { offWalls } from '../../plan/edits/off-walls';
import { segmentsNear } from '../../plan/lookup';
import { type Contents, segmentsOf, type Wall } from '../../plan/plan';
import { countOf, refsOf, withCarried } from '../../plan/refs';
import { planToPixel, shownPixels } from '../../plan/underlay';
import { currentFloor, previewOnShownFloor } from '../document/floor';
import { selectionMover } from '../document/layouts';
import { changePicture } from '../document/picture';
import { select, showDraft, useView } from '../view/view';
import type { Handle } from './handles';
import { contentsIn } from './hit-test';
import { type Pointer, snapped, snappedToGrid } from './tool';

/** Each step is worked out from where the drag began, never from the step before. */
export type Drag = (pointer: Pointer) => void;

export function marqueeDrag(press: Pointer): Drag {
  const kept = press.shift ? [...useView.getState().selection] : [];
  return ({ at }) => {
    const box = boxAround([press.at, at]);
    showDraft({ box: { from: press.at, to: at, measured: false } });
    if (box) select([...kept, ...refsOf(contentsIn(currentFloor(), box))]);
  };
}

/** What is being dragged must not snap to where it was. */
function ownSegments(contents: Contents): (segment: Segment) => boolean {
  const own = new Set(segmentsOf(contents).map(segmentKey));
  return (segment) => own.has(segmentKey(segment));
}

export function handleDrag(press: Pointer, handle: Handle, contents: Contents): Drag {
  const plan = currentFloor();
  // A floor area's handles move nothing else, so they snap to the walls on it.
  const ignore = ownSegments(contents.rooms.some(isFloorArea) ? contents : withCarried(plan, contents));
  return (pointer) => {
    const wanted = plus(handle.grips ?? handle.at, minus(pointer.at, press.at));
    const to = snapped(pointer, { plan, ignore, anchor: handle.anchor }, wanted);
    previewOnShownFloor((start) => handle.drag(start, to, pointer.alt));
  };
}

/** A door slides along the wall under the pointer; away from every wall it moves freely. */
function doorDrag(press: Pointer, door: Wall, freely: Drag): Drag {
  const plan = currentFloor();
  return (pointer) => {
    const centre = plus(pointAlong(door, 0.5), minus(pointer.at, press.at));
    const wall = segmentsNear(plan, centre, 3 * pointer.reach).find(
      (s) => !isOpening(s) && lengthOf(s) >= lengthOf(door),
    );
    if (!wall) return freely(pointer);
    const piece = roundSegment(pieceOf(wall, projectOnto(wall, centre), lengthOf(door)));
    previewOnShownFloor((start) => changeItems(start, 'walls', [door], (each) => ({ ...each, ...piece })));
  };
}

export function moveDrag(press: Pointer, contents: Contents): Drag {
  const plan = currentFloor();
  const ignore = ownSegments(withCarried(plan, contents));
  const corners = [
    ...contents.rooms.flatMap((room) => cornersOf(room.polygon)),
    ...contents.walls.flatMap((wall) => [startOf(wall), endOf(wall)]),
  ];
  const nearer = (a: Vec, b: Vec): Vec => (distance(a, press.at) <= distance(b, press.at) ? a : b);
  const grip = (corners.length > 0 ? corners : contents.points).reduce(nearer);
  const moveBy = selectionMover(previewOnShownFloor);
  const drag: Drag = (pointer) => {
    const wanted = plus(grip, minus(pointer.at, press.at));
    const to =
      corners.length > 0
        ? snapped(pointer, { plan, ignore }, wanted)
        : offWalls(plan, snappedToGrid(pointer, plan, wanted), wanted);
    moveBy(minus(to, grip));
  };
  const [wall] = contents.walls;
  return countOf(contents) === 1 && wall && isOpening(wall) ? doorDrag(press, wall, drag) : drag;
}

/** Null unless the press is on an unlocked picture. */
export function pictureDrag(press: Pointer): Drag | null {
  const { underlay } = currentFloor();
  if (
    !underlay ||
    underlay.locked ||
    press.shift ||
    !boxContains(shownPixels(underlay), planToPixel(underlay, press.at))
  )
    return null;
  return ({ at }) =>
    previewOnShownFloor(changePicture((start) => ({ ...start, ...plus(start, minus(at, press.at)) })));
}
