import { type Box, boxAt, boxesOverlap, growBox, longerSide } from '../../geometry/box';
import {
  boxOfSegments,
  lengthOf,
  pointAlong,
  projectOnto,
  type Segment,
  sideOf,
  sineBetween,
  totalLength,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';

const THICKNESS_SAMPLE = 400;

/** The gaps between the long lines and their twins, ascending; none if most lines have no twin. */
export function twinGaps(segments: Segment[]): number[] {
  const grid = new SegmentGrid(
    segments,
    1e-9 * (lengthOf(segments[0] ?? { x1: 0, y1: 0, x2: 1, y2: 0 }) || 1),
  );
  const least = new Float64Array(segments.map(lengthOf)).sort().at(-THICKNESS_SAMPLE) ?? 0;
  const sample = segments
    .filter((line) => lengthOf(line) >= least)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, Math.min(THICKNESS_SAMPLE, Math.ceil(segments.length / 2)));
  const gaps = sample.flatMap((line) => {
    const middle = pointAlong(line, 0.43);
    const most = lengthOf(line) / 4;
    const gap = grid.near(boxAt(middle, most)).reduce((least, index) => {
      const other = segments[index];
      const across = Math.abs(sideOf(other, middle)) / lengthOf(other);
      const beside = sineBetween(line, other) < 0.02 && Math.abs(projectOnto(other, middle) - 0.5) <= 0.5;
      return beside && across > most * 1e-3 ? Math.min(least, across) : least;
    }, most);
    return gap < most ? [gap] : [];
  });
  return gaps.length > sample.length * 0.6 ? gaps.sort((a, b) => a - b) : [];
}

const MAIN_SHARE = 0.8;
/** Of the main drawing's lines. With as many, another is a building or a floor, and no stray. */
const PEER_SHARE = 0.5;

interface Cluster {
  box: Box;
  length: number;
}

function lastUpTo(ascending: Float64Array, value: number): number {
  let [low, high] = [0, ascending.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** Splits the lines at every clear lane, either way, that is wider than `gap`. */
export function clustersOf(segments: Segment[], gap: number, across = true, triedOther = false): Cluster[] {
  const least = (s: Segment): number => (across ? Math.min(s.x1, s.x2) : Math.min(s.y1, s.y2));
  const most = (s: Segment): number => (across ? Math.max(s.x1, s.x2) : Math.max(s.y1, s.y2));
  // Starts and ends are sorted apart, as numbers, which is several times quicker than sorting the lines.
  const [starts, ends] = [new Float64Array(segments.length), new Float64Array(segments.length)];
  segments.forEach((segment, i) => {
    starts[i] = least(segment);
    ends[i] = most(segment);
  });
  starts.sort();
  ends.sort();
  const lanes = starts.filter((start, i) => i === 0 || start > ends[i - 1] + gap);
  const parts = lanes.length === 1 ? [segments] : Array.from(lanes, (): Segment[] => []);
  if (lanes.length > 1) for (const segment of segments) parts[lastUpTo(lanes, least(segment))].push(segment);
  const box = boxOfSegments(segments);
  if (parts.length === 1 && triedOther && box) return [{ box, length: totalLength(segments) }];
  return parts.flatMap((part) => clustersOf(part, gap, !across, true));
}

const found = new WeakMap<Segment[], Cluster[]>();

/** The separate drawings on a sheet, the fullest first. Both the crop and the unit ask for them. */
export function drawingsOf(segments: Segment[]): Cluster[] {
  const drawings = found.get(segments) ?? findDrawings(segments);
  found.set(segments, drawings);
  return drawings;
}

function findDrawings(segments: Segment[]): Cluster[] {
  const lengths = new Float64Array(segments.map(lengthOf)).sort();
  return clustersOf(segments, lengths[Math.floor(lengths.length * 0.9)] / 2).sort(
    (a, b) => b.length - a.length,
  );
}

/**
 * The box of the main drawing on a sheet that also holds details or strays, or null if there is nothing to leave out.
 * Unless one drawing holds most of the lines, only far strays go: the rest may be free-standing walls or a second building.
 */
export function mainDrawing(segments: Segment[]): Box | null {
  const clusters = drawingsOf(segments);
  const [main] = clusters;
  const size = longerSide(main.box);
  const leeway = main.length >= MAIN_SHARE * totalLength(segments) ? 0.05 : 4;
  const belongs = ({ box, length }: Cluster): boolean =>
    boxesOverlap(box, growBox(main.box, size * (length >= PEER_SHARE * main.length ? 30 : leeway)));
  const kept = clusters.filter(belongs);
  if (kept.length === clusters.length) return null;
  const box = boxOfSegments(
    kept.map(({ box: { minX, minY, maxX, maxY } }) => ({ x1: minX, y1: minY, x2: maxX, y2: maxY })),
  );
  return box && growBox(box, size * 0.01);
}
