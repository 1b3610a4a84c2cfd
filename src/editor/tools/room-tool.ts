import type { Polygon } from '../../geometry/polygon';
import { rectangleBetween } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import type { Plan } from '../../plan/plan';
import { showTyped } from '../view/navigation';
import { showDraft } from '../view/view';
import { addAndSelect } from './adding';
import { hasDragged, type Pointer, snapped, type Tool } from './tool';
import { TypedLengths } from './typed-length';

/** Drag a rectangle, click two corners, or click one and type the size. */
export class RoomTool implements Tool {
  private start: { pointer: Pointer; corner: Vec } | null = null;
  private cursor: Vec = { x: 0, y: 0 };
  private typed = new TypedLengths();

  constructor(private readonly addTo: (plan: Plan, rectangle: Polygon) => Plan) {}

  isBusy(): boolean {
    return this.start !== null;
  }

  down(pointer: Pointer): void {
    this.start ??= { pointer, corner: snapped(pointer) };
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    this.cursor = snapped(pointer);
    this.show();
  }

  up(pointer: Pointer): void {
    if (this.start && hasDragged(this.start.pointer, pointer))
      this.finish(this.start.corner, snapped(pointer));
  }

  key(key: string): boolean {
    if (!this.start) return false;
    const { corner } = this.start;
    if (key === 'Enter' && this.typed.text) {
      const size = this.typed.take(2);
      const toward = (axis: 'x' | 'y', length: number): number =>
        corner[axis] + (this.cursor[axis] < corner[axis] ? -length : length);
      if (size) {
        const opposite = { x: toward('x', size[0]), y: toward('y', size[1]) };
        this.finish(corner, opposite);
        showTyped([corner, opposite]);
      }
    } else if (!this.typed.accept(key)) return false;
    this.show();
    return true;
  }

  private finish(from: Vec, to: Vec): void {
    this.start = null;
    this.typed = new TypedLengths();
    this.show();
    addAndSelect((plan) => this.addTo(plan, rectangleBetween(from, to)));
  }

  private show(): void {
    const { start, cursor, typed } = this;
    showDraft({
      cursor,
      typed: typed.text,
      box: start ? { from: start.corner, to: cursor, measured: true } : undefined,
    });
  }
}
