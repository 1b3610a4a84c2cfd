import { type Box, boxContains, growBox } from '../../geometry/box';
import { clamp, lerp, type Vec } from '../../geometry/vec';

const GAP_PX = 14;
const MARGIN_PX = 8;
const LINE_SAMPLES = 16;
/** Hiding a handle matters, but less than hiding any of the line. */
const HANDLE_WEIGHT = 0.1;

/** The top left corner, in pixels, for a card beside `at` that hides least of the line to `ap` and of the handles. */
export function cardPlace(size: Vec, within: Box, at: Vec, ap: Vec, handles: readonly Vec[]): Vec {
  const starts = (axis: 'x' | 'y', least: number, most: number): number[] =>
    [at[axis] + GAP_PX, at[axis] - GAP_PX - size[axis]].map((start) =>
      clamp(start, least, most - size[axis]),
    );
  const line = Array.from({ length: LINE_SAMPLES + 1 }, (_, i) => lerp(at, ap, i / LINE_SAMPLES));
  const hiddenBy = ({ x, y }: Vec): number => {
    const card = growBox({ minX: x, minY: y, maxX: x + size.x, maxY: y + size.y }, MARGIN_PX);
    const under = (places: readonly Vec[]): number =>
      places.filter((place) => boxContains(card, place)).length;
    return LINE_SAMPLES * under([at]) + under(line) + HANDLE_WEIGHT * under(handles);
  };
  return starts('x', within.minX, within.maxX)
    .flatMap((x) => starts('y', within.minY, within.maxY).map((y) => ({ x, y })))
    .reduce((best, corner) => (hiddenBy(corner) < hiddenBy(best) ? corner : best));
}
