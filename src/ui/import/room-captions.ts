import type { ImportedRoom } from '../../formats/imported';
import { type Box, widthOf } from '../../geometry/box';
import { areaOf, boxOfPolygon } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import { placeForName } from '../../paint/building/room-names';
import { boxRound } from '../../paint/tags';

/** Of the font's size. */
const LETTER_WIDTH = 0.7;
const SMALLEST = 0.7;
const FEWEST_LETTERS = 3;

interface RoomCaption extends Vec {
  size: number;
  text: string;
}

/** Each name high in its room, clear of the printed one and of the others. One that finds no place waits for a closer look. */
export function roomCaptionsOf(rooms: readonly ImportedRoom[], fontSize: number): RoomCaption[] {
  const taken: Box[] = [];
  return rooms
    .toSorted((a, b) => areaOf(b.polygon) - areaOf(a.polygon))
    .flatMap(({ polygon, name }) => {
      if (!name) return [];
      const width = 0.95 * widthOf(boxOfPolygon(polygon));
      for (const room of [width, 0.7 * width, 0.45 * width]) {
        const size = Math.min(fontSize, Math.max(SMALLEST * fontSize, room / (LETTER_WIDTH * name.length)));
        const most = Math.floor(room / (LETTER_WIDTH * size) + 1e-6);
        if (most < Math.min(name.length, FEWEST_LETTERS + 1)) break;
        const text = name.length > most ? `${name.slice(0, most - 1)}…` : name;
        const half = { x: (LETTER_WIDTH * size * text.length) / 2, y: 0.65 * size };
        const at = placeForName(polygon, [], half, taken);
        if (!at) continue;
        taken.push(boxRound(at, half.x, half.y));
        return { ...at, size, text };
      }
      return [];
    });
}
