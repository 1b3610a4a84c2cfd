import { type Box, centreOf } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import type { Raster } from '../raster';
import type { Linework } from '../text/marks';
import type { Guessed } from './printed';

const RAYS = 21;
/** A side of a room stops at least this share of the rays. */
const LEAST_SUPPORT = 0.12;
/** Of the picture's longer side: ink this deep is a wall, and not a line. */
const WALL_DEPTH = 0.005;
const PARTITION_SHARE = 0.45;
/** A thin line is as often a worktop or a wardrobe as a side of the room. */
const WORTH = { wall: 0.6, line: 0.45 };

/** How far it is to ink that is `depth` pixels deep; Infinity if the picture ends first. */
function reach({ width, height, data }: Raster, from: Vec, way: Vec, depth: number): number {
  let [x, y] = [Math.floor(from.x), Math.floor(from.y)];
  for (
    let steps = 0, inked = 0;
    x >= 0 && y >= 0 && x < width && y < height;
    steps++, x += way.x, y += way.y
  ) {
    inked = data[y * width + x] ? inked + 1 : 0;
    if (inked >= depth) return steps - inked + 0.5;
  }
  return Infinity;
}

/** The distances at which many of some parallel rays end. */
function sidesTowards(structure: Raster, middle: Vec, way: Vec, wallPx: number): Guessed<number>[] {
  const across = { x: Math.abs(way.y), y: Math.abs(way.x) };
  const hits = [1, Math.max(3, Math.round(PARTITION_SHARE * wallPx)), wallPx].flatMap((depth) => {
    const [back, ahead] = [-1, 1].map((sign) => {
      const [toLine, toWall] = [1, depth].map((each) =>
        reach(structure, middle, { x: sign * across.x, y: sign * across.y }, each),
      );
      return toWall < Infinity ? toWall : toLine < Infinity ? toLine : 0;
    });
    return Array.from({ length: RAYS }, (_, i) => {
      const offset = ((back + ahead) * (i + 0.5)) / RAYS - back;
      const from = { x: middle.x + offset * across.x, y: middle.y + offset * across.y };
      return { px: reach(structure, from, way, depth), worth: (depth > 1 ? WORTH.wall : WORTH.line) / RAYS };
    });
  });
  const sides: Guessed<number>[] = [];
  for (const { px, worth } of hits
    .filter((hit) => hit.px > 1 && hit.px < Infinity)
    .sort((a, b) => a.px - b.px)) {
    const last = sides.at(-1);
    if (last && px - last.value <= 1 + 0.6 * wallPx) last.likelihood += worth;
    else sides.push({ value: px, likelihood: worth });
  }
  return sides
    .filter(({ likelihood }) => likelihood >= LEAST_SUPPORT)
    .map(({ value, likelihood }) => ({ value, likelihood: Math.sqrt(Math.min(1, likelihood)) }));
}

/** The widths and heights, in the picture's pixels, that the room round a label may have between its walls. */
export function spansAround({ structure, factor }: Linework, label: Box): Guessed<[number, number]>[] {
  const { x, y } = centreOf(label);
  const middle = { x: x * factor, y: y * factor };
  const wallPx = Math.max(3, Math.round(WALL_DEPTH * Math.max(structure.width, structure.height)));
  const [widths, heights] = [
    { x: 1, y: 0 },
    { x: 0, y: 1 },
  ].map((way) => {
    const behind = sidesTowards(structure, middle, { x: -way.x, y: -way.y }, wallPx);
    return sidesTowards(structure, middle, way, wallPx).flatMap((a) =>
      behind.map((b) => ({ px: (a.value + b.value) / factor, likelihood: a.likelihood * b.likelihood })),
    );
  });
  return widths.flatMap((width) =>
    heights.map(
      (height): Guessed<[number, number]> => ({
        value: [width.px, height.px],
        likelihood: Math.sqrt(width.likelihood * height.likelihood),
      }),
    ),
  );
}
