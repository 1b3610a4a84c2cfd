import type { Job } from '../base/job';
import { meetingOf, pointAlong, type Segment } from '../geometry/segment';
import type { Vec } from '../geometry/vec';
import { isConvex, type Quad } from './perspective';
import { type Raster, resized } from './raster';

/** For the quick look: its pixels, the step in shade that is an edge, and how many places on edges it goes by. */
const QUICK_SIDE_PX = 700;
const EDGE_CONTRAST = 40;
const MOST_PLACES = 4000;
/** In radians: how far the outermost lines must converge, and how far lines may turn and fan out over the picture. */
const LEAST_CONVERGENCE = 0.045;
const MOST = { slope: 0.36, fan: 0.54 };
/** From coarse to fine: the step between the angles that are tried, and the width of a line in pixels. */
const ROUNDS = [
  { step: 0.018, width: 5 },
  { step: 0.005, width: 2 },
  { step: 0.0012, width: 1.2 },
];
/** Rays must gather the edges this much better than parallels do, or it is a wall that slants and not the view. */
const LEAST_GAIN = 1.2;
/** Of the longest line. */
const SHORTEST_LINE = 0.2;

/** Rays from one far point. Their slope is `slope` through the picture's middle, and grows by `fan` over its side. */
interface Pencil {
  slope: number;
  fan: number;
}

/** Places, from the picture's middle, on the edges that run roughly across; with `isFlipped`, down, and x for y. */
function edgesIn({ width, height, data }: Raster, isFlipped: boolean): Vec[] {
  const [columns, rows, right, down] = isFlipped ? [height, width, width, 1] : [width, height, 1, width];
  const stepAt = (at: number, way: number): number => Math.abs(data[at + way] - data[at - way]);
  const places: Vec[] = [];
  for (let y = 3; y < rows - 3; y++)
    for (let x = 3; x < columns - 3; x++) {
      const at = x * right + y * down;
      const step = stepAt(at, down);
      if (step < EDGE_CONTRAST || step < 2 * stepAt(at, right)) continue;
      const [before, after] = [stepAt(at - down, down), stepAt(at + down, down)];
      if (step > before && step >= after)
        places.push({
          x: x + 0.5 - columns / 2,
          y: y + 0.5 - rows / 2 + (after - before) / (2 * (2 * step - before - after)),
        });
    }
  const stride = Math.ceil(places.length / MOST_PLACES);
  return places.filter((_, i) => i % stride === 0);
}

/** How many of the places lie on each ray, by where it crosses the picture's middle. */
function countsAlong(places: readonly Vec[], { slope, fan }: Pencil, width: number): Float32Array {
  const counts = new Float32Array(Math.ceil((2 * QUICK_SIDE_PX) / width) + 1);
  for (const { x, y } of places) {
    const at = ((y - slope * x) / (1 + (fan * x) / QUICK_SIDE_PX) + QUICK_SIDE_PX) / width;
    const bin = Math.floor(at);
    counts[bin] += 1 - (at - bin);
    counts[bin + 1] += at - bin;
  }
  return counts;
}

/** The rays, of a fan up to `mostFan`, on the fewest of which the most places lie. */
function bestPencil(places: readonly Vec[], mostFan: number): Pencil & { merit: number } {
  let best = { slope: 0, fan: 0, merit: 0 };
  let reach = { slope: MOST.slope, fan: mostFan };
  for (const { step, width } of ROUNDS) {
    const from = best;
    best = { ...from, merit: 0 };
    // A change of fan moves the lines half as far as one of slope does.
    for (let fan = from.fan - reach.fan; fan <= from.fan + reach.fan; fan += 2 * step)
      for (let slope = from.slope - reach.slope; slope <= from.slope + reach.slope; slope += step) {
        const merit = countsAlong(places, { slope, fan }, width).reduce(
          (sum, count) => sum + count * count,
          0,
        );
        if (merit > best.merit) best = { slope, fan, merit };
      }
    reach = { slope: 1.5 * step, fan: Math.min(mostFan, 4 * step) };
  }
  return best;
}

/** The outermost two of the long lines that the places lie on, and whether they converge. */
function sidesOf(places: readonly Vec[]): { sides: Segment[]; converges: boolean } {
  const [fanned, parallel] = [MOST.fan, 0].map((mostFan) => bestPencil(places, mostFan));
  const pencil = fanned.merit > parallel.merit ? fanned : parallel;
  const { width } = ROUNDS[1];
  const counts = countsAlong(places, pencil, width);
  const least = SHORTEST_LINE * Math.max(...counts);
  const isLine = (count: number): boolean => count > least;
  const [top, bottom] = [counts.findIndex(isLine), counts.findLastIndex(isLine)].map(
    (bin) => bin * width - QUICK_SIDE_PX,
  );
  const turnAt = (y: number): number => (pencil.fan * y) / QUICK_SIDE_PX;
  return {
    sides: [top, bottom].map((y) => ({ x1: 0, y1: y, x2: 1, y2: y + pencil.slope + turnAt(y) })),
    converges:
      fanned.merit >= LEAST_GAIN * parallel.merit && Math.abs(turnAt(bottom - top)) >= LEAST_CONVERGENCE,
  };
}

const flipped = ({ x1, y1, x2, y2 }: Segment): Segment => ({ x1: y1, y1: x1, x2: y2, y2: x2 });

/** If its lines converge as in a photograph taken aslant: the corners of what is a rectangle round them on the paper. */
export function* slantedCorners(onPaper: Raster): Job<Quad | null> {
  const factor = QUICK_SIDE_PX / Math.max(onPaper.width, onPaper.height);
  const light = resized(onPaper, factor);
  const across = sidesOf(edgesIn(light, false));
  yield 0.5;
  const down = sidesOf(edgesIn(light, true));
  if (!across.converges && !down.converges) return null;
  const [[top, bottom], [left, right]] = [across.sides, down.sides.map(flipped)];
  const meet = (a: Segment, b: Segment): Vec => {
    const { x, y } = pointAlong(a, meetingOf(a, b)?.[0] ?? 0);
    return { x: (x + light.width / 2) / factor, y: (y + light.height / 2) / factor };
  };
  const corners: Quad = [meet(top, left), meet(top, right), meet(bottom, right), meet(bottom, left)];
  return isConvex(corners) ? corners : null;
}
