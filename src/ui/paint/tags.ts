import type { Vec } from '../../geometry/vec';
import { type Surface, type TextStyle, textWidth, writeTag } from './surface';

const TAG_HEIGHT = 15;

/** Places small labels where they cover no other label or marker, and draws them last. */
export class Tags {
  private readonly taken: (Vec & { halfWidth: number; halfHeight: number })[] = [];
  private readonly placed: { text: string; at: Vec; style: TextStyle }[] = [];

  constructor(private readonly surface: Surface) {}

  reserve(at: Vec, halfWidth: number, halfHeight = halfWidth): void {
    this.taken.push({ ...at, halfWidth, halfHeight });
  }

  /** At the first free place. A label with none is left out: zooming in makes room. */
  place(text: string, places: Vec[], style: TextStyle): void {
    const halfWidth = textWidth(this.surface.pen, text, style.size, style.weight) / 2 + 4;
    const at = places.find(({ x, y }) =>
      this.taken.every(
        (other) =>
          Math.abs(other.x - x) >= other.halfWidth + halfWidth ||
          Math.abs(other.y - y) >= other.halfHeight + TAG_HEIGHT / 2,
      ),
    );
    if (!at) return;
    this.reserve(at, halfWidth, TAG_HEIGHT / 2);
    this.placed.push({ text, at, style });
  }

  paint(): void {
    const { pen, palette } = this.surface;
    for (const { text, at, style } of this.placed) writeTag(pen, text, at.x, at.y, palette.room, style);
  }
}
