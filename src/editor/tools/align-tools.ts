import { create } from 'zustand';
import { endsOf } from '../../geometry/segment';
import { distance, minus, plus, type Vec } from '../../geometry/vec';
import { alignFloor, shiftFloor } from '../../plan/edits/align';
import { withSettled } from '../../plan/edits/floor-guesses';
import { segmentsNear } from '../../plan/lookup';
import { blankPlan, type Plan, segmentsOf } from '../../plan/plan';
import { commitGesture, type Edit, previewGesture } from '../document/document';
import { currentFloor, floorBelow, onShownFloor, tryEdit } from '../document/floor';
import { showDraft, useView } from '../view/view';
import { hasDragged, type Pointer, snapped, snaps, type Tool } from './tool';

/** Where the user has put the floor on show is no guess. */
const placing =
  (change: Edit): Edit =>
  (plan): Plan =>
    withSettled(onShownFloor(change)(plan), ['place'], useView.getState().floor ?? plan.floors?.[0].id);

const NOTHING = blankPlan();

export const useAlignment = create(() => ({ scales: false }));

const nearestTo = (p: Vec, places: Vec[]): Vec =>
  places.reduce((a, b) => (distance(a, p) <= distance(b, p) ? a : b), places[0] ?? p);

/** Drags everything on the floor. The corner nearest the press snaps to the floor below. */
export class MoveFloorTool implements Tool {
  private press: { pointer: Pointer; grip: Vec; isDrag: boolean } | null = null;

  isBusy(): boolean {
    return this.press !== null;
  }

  down(pointer: Pointer): void {
    const grip = nearestTo(pointer.at, segmentsOf(currentFloor()).flatMap(endsOf));
    this.press = { pointer, grip, isDrag: false };
  }

  move(pointer: Pointer): void {
    const { press } = this;
    if (!press || !(press.isDrag || hasDragged(press.pointer, pointer))) return;
    press.isDrag = true;
    const { units, underlay } = currentFloor();
    const wanted = plus(press.grip, minus(pointer.at, press.pointer.at));
    const to = snapped(pointer, { plan: { ...NOTHING, units, underlay } }, wanted);
    showDraft({ cursor: to });
    previewGesture(placing((start) => shiftFloor(start, minus(to, press.grip))));
  }

  up(): void {
    this.press = null;
    commitGesture();
    showDraft({});
  }
}

export const ALIGN_STEPS = [
  'Click a place on this floor, such as a corner of the stairs.',
  'Click the same place on the floor below.',
  'Click a second place on this floor, far from the first. Enter aligns by the first alone.',
  'Click that place on the floor below.',
];

/** Takes two places on this floor, each followed by its match on the floor below. */
export class AlignFloorTool implements Tool {
  private places: Vec[] = [];
  private pressed = false;

  constructor(private readonly onDone: () => void) {}

  isBusy(): boolean {
    return this.pressed || this.places.length > 0;
  }

  down(): void {
    this.pressed = true;
  }

  retract(): void {
    this.pressed = false;
  }

  move(pointer: Pointer): void {
    const cursor = this.placeFor(pointer);
    const { length } = this.places;
    const path = length % 2 === 1 ? [this.places[length - 1], cursor] : this.places.slice(0, 2);
    showDraft({ cursor, ...(length > 0 && { path }), unmeasured: true, hint: ALIGN_STEPS[length] });
  }

  up(pointer: Pointer): void {
    if (!this.pressed) return;
    this.pressed = false;
    this.places.push(this.placeFor(pointer));
    const [a, b, c, d] = this.places;
    const { scales } = useAlignment.getState();
    if (d) this.finish((plan) => alignFloor(plan, { from: a, to: b }, { from: c, to: d }, scales));
    else this.move(pointer);
  }

  key(key: string): boolean {
    const [from, to] = this.places;
    if (key !== 'Enter' || !to) return false;
    this.finish((plan) => shiftFloor(plan, minus(to, from)));
    return true;
  }

  private finish(change: (plan: Plan) => Plan): void {
    this.onDone();
    tryEdit(placing(change));
  }

  /** Only corners attract, and only those of the floor that this click is for. */
  private placeFor(pointer: Pointer): Vec {
    const { at, reach } = pointer;
    const plan = this.places.length % 2 === 0 ? currentFloor() : floorBelow();
    const ends = plan && snaps(pointer) ? segmentsNear(plan, at, 1.5 * reach).flatMap(endsOf) : [];
    return nearestTo(
      at,
      ends.filter((end) => distance(end, at) <= 1.5 * reach),
    );
  }
}
