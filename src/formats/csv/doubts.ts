import { boxAround, longerSide } from '../../geometry/box';
import { withCommas } from '../../plan/words';
import type { Imported } from '../imported';

/** Metres. Few buildings are longer, and pixels come as whole numbers. */
const LONGEST = { whole: 300, any: 1000 };
/** Degrees: some 5 km. */
const WIDEST_SITE = 0.05;

/** For positions with no unit, which were read as metres. */
export function unitDoubts({ points, walls }: Imported): string[] {
  const places = [
    ...points,
    ...walls.flatMap(({ x1, y1, x2, y2 }) => [
      { x: x1, y: y1 },
      { x: x2, y: y2 },
    ]),
  ];
  const box = boxAround(places);
  if (!box) return [];
  const span = longerSide(box);
  if (span > 0 && span < WIDEST_SITE && Math.max(Math.abs(box.maxX), Math.abs(box.maxY)) <= 180)
    return [
      'The positions look like degrees of latitude and longitude: read as metres, all lie within 5 cm.',
    ];
  const areWhole = places.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  return span > (areWhole ? LONGEST.whole : LONGEST.any)
    ? [
        `Read as metres, the positions span ${withCommas(Math.round(span))} m. They may be pixels, or in a smaller unit.`,
      ]
    : [];
}
