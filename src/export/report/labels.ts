import { type Box, boxAt, boxesOverlap, centreOf, heightOf, widthOf } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import { LIGHT } from '../../paint/palette';
import { faded, type Pen } from '../../paint/surface';
import type { Camera } from '../../scene/camera';
import { type Type, widthIn, write } from './text';

/** Keeps the words on a printed plan off each other, off its marks, and on the page. */
export class Labels {
  private readonly taken: Box[] = [];
  private readonly placed: { text: string; type: Type; box: Box }[] = [];

  constructor(private readonly camera: Camera) {}

  reserve(at: Vec, radius: number): void {
    this.taken.push(boxAt(at, radius));
  }

  /** Centred on the first free place. False if there is none. */
  place(text: string, type: Type, places: Vec[]): boolean {
    const { widthPx, heightPx } = this.camera;
    const [across, down] = [widthIn(type, text) / 2 + 1.5, type.size / 2 + 1];
    const box = places
      .map(({ x, y }) => ({ minX: x - across, minY: y - down, maxX: x + across, maxY: y + down }))
      .filter(({ minX, minY, maxX, maxY }) => minX >= 0 && minY >= 0 && maxX <= widthPx && maxY <= heightPx)
      .find((free) => !this.taken.some((other) => boxesOverlap(free, other)));
    if (!box) return false;
    this.taken.push(box);
    this.placed.push({ text, type, box });
    return true;
  }

  /** Each on a white plate of this opacity. */
  paint(pen: Pen, plate = 0.9): void {
    for (const { text, type, box } of this.placed) {
      pen.fillStyle = LIGHT.room;
      faded(pen, plate, () => pen.fillRect(box.minX, box.minY, widthOf(box), heightOf(box)));
      write(pen, text, centreOf(box).x, centreOf(box).y, { ...type, align: 'center' });
    }
  }
}
