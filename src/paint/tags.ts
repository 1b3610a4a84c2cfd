import type { Vec } from '../geometry/vec';
import { type Surface, type TextStyle, textWidth, writeTag } from './surface';

const TAG_HEIGHT = 15;

interface Area extends Vec {
  halfWidth: number;
  halfHeight: number;
}

/** Places small labels where they cover no other label or marker, and draws them last. */
export class Tags {
  private readonly taken: Area[] = [];
  private readonly avoided: Area[] = [];
  private readonly placed: { text: string; at: Vec; style: TextStyle }[] = [];

  constructor(private readonly surface: Surface) {}

  reserve(at: Vec, halfWidth: number, halfHeight = halfWidth): void {
    this.taken.push({ ...at, halfWidth, halfHeight });
  }

  /** Text that a label may cover, but only if it must. */
  avoid(at: Vec, halfWidth: number): void {
    this.avoided.push({ ...at, halfWidth, halfHeight: 6 });
  }

  /** At the first free place. A label with none is left out: zooming in makes room. */
  place(text: string, places: Vec[], style: TextStyle): void {
    const halfWidth = textWidth(this.surface.pen, text, style.size, style.weight) / 2 + 4;
    const clearOf =
      (areas: Area[]) =>
      ({ x, y }: Vec): boolean =>
        areas.every(
          (other) =>
            Math.abs(other.x - x) >= other.halfWidth + halfWidth ||
            Math.abs(other.y - y) >= other.halfHeight + TAG_HEIGHT / 2,
        );
    const free = places.filter(clearOf(this.taken));
    const at = free.find(clearOf(this.avoided)) ?? free[0];
    if (!at) return;
    this.reserve(at, halfWidth, TAG_HEIGHT / 2);
    this.placed.push({ text, at, style });
  }

  paint(): void {
    const { pen, palette } = this.surface;
    for (const { text, at, style } of this.placed) writeTag(pen, text, at.x, at.y, palette.room, style);
  }
}
