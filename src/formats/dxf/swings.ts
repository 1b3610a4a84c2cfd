import { boxAt } from '../../geometry/box';
import { distanceToSegment, endsOf, lengthOf, segmentBetween } from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { distance, type Vec } from '../../geometry/vec';
import { type Layer, segmentsOfLayer } from './drawing';
import { namesDoor } from './layer-names';

/** About a quarter of a circle, in drawing units. */
interface Swing {
  hinge: Vec;
  width: number;
  ends: Vec[];
  /** Places in the layer of the arc's chords and the leaf's lines. */
  lines: number[];
  /** Where the door's edge is when it is shut, if the drawing tells. */
  latch?: Vec;
}

const LEAST_CHORDS = 4;
const MOST_CHORDS = 48;

/** Circles, bulges, ellipses and splines have all become chords by now, so one test finds a swing in any of them. */
function quarterOf(lines: Float64Array, from: number, to: number): Swing | null {
  const at = (i: number): Vec => ({ x: lines[i], y: lines[i + 1] });
  const [a, b, c] = [at(4 * from), at(4 * ((from + to) >> 1)), at(4 * to - 2)];
  const [bx, by, cx, cy] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y];
  const [b2, c2, twice] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  const hinge = { x: a.x + (cy * b2 - by * c2) / twice, y: a.y + (bx * c2 - cx * b2) / twice };
  const width = distance(hinge, a);
  const span = distance(a, c) / width;
  if (!(span > 0.7 && span < 1.65 && distance(a, b) < distance(a, c))) return null;
  const chords = Array.from({ length: to - from }, (_, i) => from + i);
  const isRound = chords.every((i) => Math.abs(distance(at(4 * i), hinge) - width) < 0.03 * width);
  return isRound ? { hinge, width, ends: [a, c], lines: chords } : null;
}

function quartersOf({ lines }: Layer): Swing[] {
  const quarters: Swing[] = [];
  const bendsGently = (i: number): boolean => {
    if (lines[i] !== lines[i - 2] || lines[i + 1] !== lines[i - 1]) return false;
    const ax = lines[i] - lines[i - 4];
    const ay = lines[i + 1] - lines[i - 3];
    const bx = lines[i + 2] - lines[i];
    const by = lines[i + 3] - lines[i + 1];
    return Math.abs(ax * by - ay * bx) < 0.45 * (ax * bx + ay * by);
  };
  for (let from = 0, to = 1; to <= lines.length / 4; to++) {
    if (bendsGently(4 * to)) continue;
    const quarter = to - from >= LEAST_CHORDS && to - from <= MOST_CHORDS && quarterOf(lines, from, to);
    if (quarter) quarters.push(quarter);
    from = to;
  }
  return quarters;
}

/** A rounded corner is a quarter circle too, but has no leaf from its centre. */
function findSwings(layer: Layer): Swing[] {
  const quarters = quartersOf(layer);
  if (quarters.length === 0) return [];
  const segments = segmentsOfLayer(layer);
  const grid = new SegmentGrid(segments, quarters[0].width * 1e-6);
  const isDoorLayer = namesDoor(layer.name);
  return quarters.flatMap((swing) => {
    const { hinge, width, ends } = swing;
    const near = grid.near(boxAt(hinge, 1.1 * width));
    const leaves = ends.map((end) => {
      const leaf = segmentBetween(hinge, end);
      const along = near.filter((i) =>
        endsOf(segments[i]).every((p) => distanceToSegment(leaf, p) < 0.08 * width),
      );
      return along.some((i) => lengthOf(segments[i]) > 0.85 * width) ? along : [];
    });
    const bare = ends.filter((_, i) => leaves[i].length === 0);
    if (bare.length === 2 && !isDoorLayer) return [];
    // With a line to each end, one is the threshold, and which cannot be told.
    return {
      ...swing,
      lines: [...swing.lines, ...leaves.flat()],
      latch: bare.length === 1 ? bare[0] : undefined,
    };
  });
}

const found = new WeakMap<Layer, Swing[]>();

export function swingsOf(layer: Layer): Swing[] {
  const swings = found.get(layer) ?? findSwings(layer);
  found.set(layer, swings);
  return swings;
}

/** Metres. */
const DOOR_WIDTHS = { least: 0.45, most: 1.5 };

export const doorsOf = (layer: Layer, scale: number): Swing[] =>
  swingsOf(layer).filter(
    ({ width }) => width * scale >= DOOR_WIDTHS.least && width * scale <= DOOR_WIDTHS.most,
  );

/** The layer less its door swings and open leaves. A layer of doors gets each one shut instead. */
export function withoutSwings(layer: Layer, scale: number, material: string | undefined): Layer {
  const doors = doorsOf(layer, scale);
  if (doors.length === 0) return layer;
  const gone = new Set(doors.flatMap(({ lines }) => lines));
  const lines = [...layer.lines.filter((_, i) => !gone.has(i >> 2))];
  const heights = [...layer.heights.filter((_, i) => !gone.has(i))];
  for (const door of material === 'door' ? doors : []) {
    if (!door.latch) continue;
    lines.push(door.hinge.x, door.hinge.y, door.latch.x, door.latch.y);
    heights.push(layer.heights[door.lines[0]]);
  }
  return { ...layer, lines: Float64Array.from(lines), heights: Float64Array.from(heights) };
}
