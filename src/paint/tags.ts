import { type Box, boxesOverlap } from '../geometry/box';
import type { Vec } from '../geometry/vec';
import { faded, type Surface, type TextStyle, textWidth, writeTag, writeText } from './surface';

const TAG_HEIGHT = 15;
export const NAME_SIZE = 11;

export const boxRound = ({ x, y }: Vec, halfWidth: number, halfHeight: number): Box => ({
  minX: x - halfWidth,
  minY: y - halfHeight,
  maxX: x + halfWidth,
  maxY: y + halfHeight,
});

/** Places labels, in pixels, where they cover no other label, room name or marker, and draws them last. */
export class Tags {
  private readonly taken: Box[] = [];
  private readonly names: { text: string; at: Vec; isOnPicture: boolean }[] = [];
  private readonly placed: { text: string; at: Vec; style: TextStyle; plate: string }[] = [];

  constructor(private readonly surface: Surface) {}

  reserve(at: Vec, halfWidth: number, halfHeight = halfWidth): void {
    this.taken.push(boxRound(at, halfWidth, halfHeight));
  }

  takenWithin(box: Box): Box[] {
    return this.taken.filter((other) => boxesOverlap(box, other));
  }

  /** A room's name, at a place that is known to be free. */
  name(text: string, at: Vec, isOnPicture = false): void {
    this.reserve(at, textWidth(this.surface.pen, text, NAME_SIZE) / 2 + 1, NAME_SIZE / 2 + 1);
    this.names.push({ text, at, isOnPicture });
  }

  halfWidthOf(text: string, { size, weight }: TextStyle): number {
    return textWidth(this.surface.pen, text, size, weight) / 2 + 6;
  }

  /** At the first free place. A label with none is left out: zooming in makes room. A null plate only takes the room. */
  place(
    text: string,
    places: Vec[],
    style: TextStyle,
    plate: string | null = this.surface.palette.room,
  ): void {
    const halfWidth = this.halfWidthOf(text, style);
    const at = places.find((place) => {
      const box = boxRound(place, halfWidth, TAG_HEIGHT / 2);
      return !this.taken.some((other) => boxesOverlap(box, other));
    });
    if (!at) return;
    this.reserve(at, halfWidth, TAG_HEIGHT / 2);
    if (plate) this.placed.push({ text, at, style, plate });
  }

  paintNames(): void {
    const { pen, palette } = this.surface;
    faded(pen, 0.85, () => {
      const style = { colour: palette.ink, size: NAME_SIZE };
      // A plate keeps it apart from the picture's own print.
      for (const { text, at, isOnPicture } of this.names)
        if (isOnPicture) writeTag(pen, text, at.x, at.y, palette.room, style);
        else writeText(pen, text, at.x, at.y, style);
    });
  }

  paint(): void {
    for (const { text, at, style, plate } of this.placed)
      writeTag(this.surface.pen, text, at.x, at.y, plate, style);
  }
}
