import type { Job } from '../base/job';
import { boxAround, centreOf } from '../geometry/box';
import {
  endsOf,
  lengthOf,
  meetingOf,
  pointAlong,
  type Segment,
  scaledSegment,
  totalLength,
} from '../geometry/segment';
import { distance, type Vec } from '../geometry/vec';
import { mapped, type Pixels, paperOf, type Raster, resized } from './raster';
import { StrokeFinder } from './strokes';

/** Clockwise from the top left. */
export type Quad = [Vec, Vec, Vec, Vec];

/** In radians: how far the outermost walls must converge, and how near to its ray each wall must lie. */
const LEAST_CONVERGENCE = 0.045;
const ON_ITS_RAY = 0.012;
const LEAST_AGREEMENT = 0.8;
const PARALLEL_BIAS = 1.2;
const LINES_PAIRED = 16;
/** For the quick look: its pixels, the metres that it takes them for, and of 255. */
const QUICK_SIDE_PX = 700;
const USUAL_SIDE = 20;
const INK_CONTRAST = 60;
/** Of the building's longer side. */
const SHORTEST_WALL = 0.1;
const MARGIN = 0.12;
/** A phone's focal length, in diagonals of its picture. */
const FOCAL_LENGTH = 0.75;

const flipped = ({ x1, y1, x2, y2 }: Segment): Segment => ({ x1: y1, y1: x1, x2: y2, y2: x2 });

/** Walls that run roughly across, as rays from one far point: the outermost two, and whether they converge. */
function pencilOf(walls: Segment[], middleX: number): { sides: Segment[]; converges: boolean } | null {
  const lines = walls.map((wall) => {
    const slope = (wall.y2 - wall.y1) / (wall.x2 - wall.x1);
    return { slope, y: wall.y1 + slope * (middleX - wall.x1), weight: lengthOf(wall) / totalLength(walls) };
  });
  const weightOf = (some: typeof lines): number => some.reduce((sum, { weight }) => sum + weight, 0);
  const longest = lines.toSorted((a, b) => b.weight - a.weight).slice(0, LINES_PAIRED);
  // Each pair of long lines proposes a pencil, and each line alone a set of parallels.
  const [best] = longest
    .flatMap((a, i) =>
      longest.slice(i).map((b) => {
        const rate = a === b ? 0 : (b.slope - a.slope) / (b.y - a.y);
        const agreeing = lines.filter(
          ({ y, slope }) => Math.abs(slope - a.slope - rate * (y - a.y)) <= ON_ITS_RAY,
        );
        return { agreeing, weight: weightOf(agreeing) * (a === b ? PARALLEL_BIAS : 1) };
      }),
    )
    .sort((a, b) => b.weight - a.weight);
  if (!best || weightOf(best.agreeing) < LEAST_AGREEMENT) return null;
  const { agreeing } = best;
  const mean = (of: (line: (typeof lines)[number]) => number): number =>
    agreeing.reduce((sum, line) => sum + line.weight * of(line), 0) / weightOf(agreeing);
  const [y, slope] = [mean((line) => line.y), mean((line) => line.slope)];
  const rate = mean((line) => (line.y - y) * (line.slope - slope)) / mean((line) => (line.y - y) ** 2);
  const [top, bottom] = [Math.min, Math.max].map((pick) => pick(...agreeing.map((line) => line.y)));
  // Any two walls meet somewhere. It takes a third between them to tell a slanting view from a slanting wall.
  const hasThird = agreeing.some((line) => Math.min(line.y - top, bottom - line.y) > 0.25 * (bottom - top));
  if (!(bottom - top > 1)) return null;
  return {
    sides: [top, bottom].map((at) => ({
      x1: middleX,
      y1: at,
      x2: middleX + 1,
      y2: at + slope + rate * (at - y),
    })),
    converges: hasThird && Math.abs(rate) * (bottom - top) >= LEAST_CONVERGENCE,
  };
}

/** The picture's long straight lines, from a quick look at a made-up scale. */
export function* longLinesOf(onPaper: Raster): Job<Segment[]> {
  const factor = Math.min(1, QUICK_SIDE_PX / Math.max(onPaper.width, onPaper.height));
  const light = resized(onPaper, factor);
  const pxPerMetre = Math.max(light.width, light.height) / USUAL_SIDE;
  const paper = paperOf(light, pxPerMetre, 2);
  const ink = mapped(paper, (shade, at) => (shade - light.data[at] >= INK_CONTRAST ? 1 : 0));
  const strokes = yield* new StrokeFinder(ink, pxPerMetre).find();
  return strokes.filter(({ even }) => even >= 0.5).map((stroke) => scaledSegment(stroke, 1 / factor));
}

/** If the walls converge as in a photograph taken aslant: the corners of what is a rectangle round them on the paper. */
export function slantedCorners(walls: readonly Segment[]): Quad | null {
  const box = boxAround(walls.flatMap(endsOf));
  if (!box) return null;
  const long = walls.filter(
    (wall) => lengthOf(wall) >= SHORTEST_WALL * Math.max(box.maxX - box.minX, box.maxY - box.minY),
  );
  const runsAcross = ({ x1, y1, x2, y2 }: Segment): boolean => Math.abs(y2 - y1) < 0.7 * Math.abs(x2 - x1);
  const middle = centreOf(box);
  const [across, down] = [
    pencilOf(long.filter(runsAcross), middle.x),
    pencilOf(long.map(flipped).filter(runsAcross), middle.y),
  ];
  if (!across || !down || !(across.converges || down.converges)) return null;
  const [[top, bottom], [left, right]] = [across.sides, down.sides.map(flipped)];
  const meet = (a: Segment, b: Segment): Vec => pointAlong(a, meetingOf(a, b)?.[0] ?? 0);
  return [meet(top, left), meet(top, right), meet(bottom, right), meet(bottom, left)];
}

/** Whether the corners go round a convex shape, clockwise. */
export const isConvex = (quad: Quad): boolean =>
  quad.every((a, i) => {
    const [b, c] = [quad[(i + 1) % 4], quad[(i + 2) % 4]];
    return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x) > 1;
  });

/** The picture as seen from straight above, with the quad made a rectangle of about its size and a margin round that. */
export function straightened({ width, height, data }: Pixels, [a, b, c, d]: Quad): Pixels {
  // Heckbert's mapping of the unit square on to a quadrilateral.
  const [sumX, sumY] = [a.x - b.x + c.x - d.x, a.y - b.y + c.y - d.y];
  const determinant = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
  const g = (sumX * (d.y - c.y) - (d.x - c.x) * sumY) / determinant;
  const h = ((b.x - c.x) * sumY - sumX * (b.y - c.y)) / determinant;
  const along = { x: b.x * (1 + g) - a.x, y: b.y * (1 + g) - a.y };
  const down = { x: d.x * (1 + h) - a.x, y: d.y * (1 + h) - a.y };
  // A side that runs away from the camera is longer than it looks.
  const focal = FOCAL_LENGTH * Math.hypot(width, height);
  const trueLength = ({ x, y }: Vec, depth: number): number =>
    Math.hypot(x - (depth * width) / 2, y - (depth * height) / 2, depth * focal);
  const shape = trueLength(along, g) / trueLength(down, h);
  const area = ((distance(a, b) + distance(d, c)) * (distance(a, d) + distance(b, c))) / 4;
  const [wide, tall] = [Math.sqrt(area * shape), Math.sqrt(area / shape)];
  const margin = Math.min(
    MARGIN * Math.max(wide, tall),
    (Math.sqrt((wide - tall) ** 2 + 6 * width * height) - wide - tall) / 4,
  );
  const [columns, rows] = [wide, tall].map((side) => Math.ceil(side + 2 * Math.max(0, margin)));
  const to = new Uint8ClampedArray(4 * columns * rows).fill(255);
  for (let row = 0, at = 0; row < rows; row++)
    for (let column = 0; column < columns; column++, at += 4) {
      const [u, v] = [(column - (columns - wide) / 2) / wide, (row - (rows - tall) / 2) / tall];
      const depth = 1 + g * u + h * v;
      // Past the picture's edge, its last pixels go on, so that no new edge is taken for a wall.
      const x = Math.min(width - 1.001, Math.max(0, (a.x + along.x * u + down.x * v) / depth));
      const y = Math.min(height - 1.001, Math.max(0, (a.y + along.y * u + down.y * v) / depth));
      const [from, s, t] = [4 * ((y | 0) * width + (x | 0)), x % 1, y % 1];
      for (let i = from; i < from + 4 && depth > 0; i++)
        to[at + i - from] =
          (data[i] * (1 - s) + data[i + 4] * s) * (1 - t) +
          (data[i + 4 * width] * (1 - s) + data[i + 4 * width + 4] * s) * t;
    }
  return { width: columns, height: rows, data: to };
}
