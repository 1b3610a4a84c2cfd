import {
  boxOfSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  meetingOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentBetween,
  sideOf,
  sineBetween,
  totalLength,
} from '../geometry/segment';
import { SegmentGrid } from '../geometry/segment-grid';
import { distance, type Vec } from '../geometry/vec';

export interface Thick extends Segment {
  thickness: number;
}

/** In metres. */
const LONGEST_BREAK = 0.45;
const CORNER_REACH = 0.35;
/** Sines. */
const PARALLEL = 0.12;
const ASKEW = 0.2;

export const offsetFrom = (line: Segment, p: Vec): number => Math.abs(sideOf(line, p)) / lengthOf(line);

const isAlike = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 0.12 || Math.max(a, b) <= 1.7 * Math.min(a, b);

/** `long` with `short` taken into it, if that lies on its line and is hidden in it or carries it on. */
function absorbed(long: Thick, short: Thick): Thick | null {
  const length = lengthOf(long);
  const [from, to] = endsOf(short)
    .map((end) => projectOnto(long, end))
    .sort((a, b) => a - b);
  const offset = Math.max(...endsOf(short).map((end) => offsetFrom(long, end)));
  const [gap, overhang] = [Math.max(from - 1, -to) * length, Math.max(-from, to - 1, 0) * length];
  if (
    overhang <= 0.15 &&
    offset <= (long.thickness + short.thickness) / 2 + 0.12 &&
    sineBetween(long, short) < 0.5
  )
    return long;
  const isInLine =
    offset <= Math.max(0.1, long.thickness / 2) &&
    sineBetween(long, short) <= PARALLEL + 0.1 / lengthOf(short);
  if (!isInLine || gap > LONGEST_BREAK) return null;
  if (!isAlike(long.thickness, short.thickness) && lengthOf(short) > 1.2) return null;
  return {
    ...long,
    ...segmentBetween(pointAlong(long, Math.min(0, from)), pointAlong(long, Math.max(1, to))),
  };
}

/** Makes one wall of pieces that lie end to end or on top of each other. */
export function merged(pieces: readonly Thick[]): Thick[] {
  const walls: (Thick | null)[] = pieces.toSorted((a, b) => lengthOf(b) - lengthOf(a));
  const grid = new SegmentGrid(
    walls.flatMap((wall) => wall ?? []),
    0.01,
  );
  for (let i = 0; i < walls.length; i++)
    for (let grew = true; grew; ) {
      grew = false;
      const first = walls[i];
      for (const k of first ? grid.near(boxOfSegment(first, 1)) : []) {
        const [wall, other] = [walls[i], walls[k]];
        const both = k > i && wall && other && absorbed(wall, other);
        if (!both) continue;
        [walls[i], walls[k], grew] = [both, null, true];
      }
    }
  return walls.flatMap((wall) => wall ?? []);
}

/** Moves each end that is at another wall on to that wall's centre line, so that rooms close. */
export function joined(walls: readonly Thick[]): Thick[] {
  const grid = new SegmentGrid(walls, 0.01);
  const cornerFor = (own: number, end: Vec): Vec => {
    const wall = walls[own];
    let best = end;
    let least = Infinity;
    for (const index of grid.near(boxOfSegment(segmentBetween(end, end), 1.5))) {
      const other = walls[index];
      const meeting = sineBetween(wall, other) > ASKEW && meetingOf(wall, other);
      if (!meeting) continue;
      const corner = pointAlong(wall, meeting[0]);
      const reach = CORNER_REACH + Math.max(other.thickness, wall.thickness) / 2;
      const gap = distance(corner, end);
      if (
        gap > Math.min(reach, lengthOf(wall) / 2) ||
        distanceToSegment(other, corner) > reach ||
        gap >= least
      )
        continue;
      [best, least] = [corner, gap];
    }
    return best;
  };
  return walls.map((wall, own) => {
    const [start, end] = endsOf(wall).map((each) => cornerFor(own, each));
    return { ...wall, ...segmentBetween(start, end) };
  });
}

/** The value that this share of the segments' length is within; 1 if there are none. */
export function quantileByLength<T extends Segment>(
  segments: readonly T[],
  of: (segment: T) => number,
  share: number,
): number {
  let left = share * totalLength(segments);
  for (const segment of segments.toSorted((a, b) => of(a) - of(b))) {
    left -= lengthOf(segment);
    if (left <= 0) return of(segment);
  }
  return 1;
}
