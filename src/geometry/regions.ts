import type { Job } from '../base/job';
import { type Box, boxAt, boxContains, heightOf, widthOf } from './box';
import type { Corner } from './polygon';
import { distanceToSegment, normalOf, segmentBetween } from './segment';
import { distance, lerp, plus, type Vec } from './vec';

/** The label of what belongs to no region. */
export const OUTSIDE = -2;

/** Borders are found to within a step of the grid divided by this. */
const FINENESS = 32;
const MOST_SPLITS = 4;
/** A loop through no more squares than this goes round a single sample. */
const SPECK = 4;
const QUARTERS = [
  { x: -1, y: -1 },
  { x: 1, y: -1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];

type LabelAt = (at: Vec) => number;

/** A piece of a border, within one square of the grid. It ends on the grid's edge `to`. */
interface Piece {
  corners: Vec[];
  to: number;
  meetsOthers: boolean;
}

/** Where, going clockwise round a square, `label` begins. */
interface BorderCrossing {
  edge: number;
  at: Vec;
  label: number;
}

/** Finds borders between the samples of a grid, by asking for more. */
class BorderFinder {
  readonly tolerance: number;

  constructor(
    private readonly labelAt: LabelAt,
    private readonly step: number,
  ) {
    this.tolerance = step / FINENESS;
  }

  /** Where `label`, which holds at `near`, ends on the way to `far`. */
  crossing(near: Vec, far: Vec, label: number): Vec {
    const middle = lerp(near, far, 0.5);
    if (distance(near, far) <= 1.01 * this.tolerance) return middle;
    return this.labelAt(middle) === label
      ? this.crossing(middle, far, label)
      : this.crossing(near, middle, label);
  }

  /** The corners between two places on a border, which has `left` on its left. They make a room's corner sharp. */
  bends(from: Vec, to: Vec, left: number, right: number, square: Box, splits = MOST_SPLITS): Vec[] {
    const { labelAt, tolerance } = this;
    const length = distance(from, to);
    if (splits === 0 || length < 3 * tolerance) return [];
    const [middle, toRight] = [lerp(from, to, 0.5), normalOf(segmentBetween(from, to))];
    const way =
      labelAt(plus(middle, toRight, tolerance)) === left
        ? 1
        : labelAt(plus(middle, toRight, -tolerance)) === right
          ? -1
          : 0;
    if (way === 0) return [];
    const [far, label] = [plus(middle, toRight, way * 0.75 * length), way > 0 ? left : right];
    if (labelAt(far) === label) return [];
    const bend = this.crossing(middle, far, label);
    if (!boxContains(square, bend)) return [];
    return [
      ...this.bends(from, bend, left, right, square, splits - 1),
      bend,
      ...this.bends(bend, to, left, right, square, splits - 1),
    ];
  }

  /** Where three regions meet: in the quarter whose corners show three labels, for as long as there is one. */
  junction(centre: Vec, corners: number[], half = this.step / 2): Vec | undefined {
    if (half <= this.tolerance) return centre;
    const labelAt = (x: number, y: number): number => this.labelAt(plus(centre, { x, y }, half));
    const [middle, sides] = [labelAt(0, 0), [labelAt(0, -1), labelAt(1, 0), labelAt(0, 1), labelAt(-1, 0)]];
    for (const [i, way] of QUARTERS.entries()) {
      const round = [corners[i], sides[i], middle, sides[(i + 3) % 4]];
      if (new Set(round).size < 3) continue;
      const inner = plus(centre, way, half / 2);
      const turned = round.map((_, k) => round[(k + 4 - i) % 4]);
      return this.junction(inner, turned, half / 2) ?? inner;
    }
    return undefined;
  }
}

function withoutStraights(loop: Vec[], tolerance: number): Corner[] {
  const kept = [loop[0]];
  for (let from = 0, i = 1; i < loop.length; i++) {
    const chord = segmentBetween(loop[from], loop[(i + 1) % loop.length]);
    let between = i;
    while (between > from && distanceToSegment(chord, loop[between]) <= tolerance) between--;
    if (between === from) continue;
    kept.push(loop[i]);
    from = i;
  }
  return kept.map(({ x, y }) => [x, y]);
}

function* loopsOf(pieces: Map<number, Piece>, tolerance: number): Job<Corner[][]> {
  const loops: Corner[][] = [];
  for (const start of pieces.keys()) {
    const loop: Piece[] = [];
    for (let edge = start, piece = pieces.get(edge); piece; piece = pieces.get(edge)) {
      loop.push(piece);
      pieces.delete(edge);
      edge = piece.to;
    }
    if (loop.length <= SPECK && !loop.some(({ meetsOthers }) => meetsOthers)) continue;
    loops.push(
      withoutStraights(
        loop.flatMap(({ corners }) => corners),
        tolerance,
      ),
    );
    yield 1;
  }
  return loops;
}

const meanOf = (changes: BorderCrossing[]): Vec =>
  changes.reduce((sum, { at }) => plus(sum, at, 1 / changes.length), { x: 0, y: 0 });

/**
 * The outlines of each label's region, by marching squares. Borders are followed between the samples, so they show
 * no steps, and neighbours share theirs. Holes run the other way round, so one path fills a region.
 */
export function* regionsOf(box: Box, step: number, labelAt: LabelAt): Job<Map<number, Corner[][]>> {
  const columns = Math.ceil(widthOf(box) / step) + 3;
  const rows = Math.ceil(heightOf(box) / step) + 3;
  const labels = new Int32Array(columns * rows).fill(OUTSIDE);
  const labelWithin: LabelAt = (at) => (boxContains(box, at) ? labelAt(at) : OUTSIDE);
  const finder = new BorderFinder(labelWithin, step);
  const placeOf = (node: number): Vec => ({
    x: box.minX + ((node % columns) - 0.513) * step,
    y: box.minY + (Math.floor(node / columns) - 0.513) * step,
  });
  const crossings = new Map<number, Vec>();
  const changeBetween = (a: number, b: number): BorderCrossing => {
    const edge = 2 * Math.min(a, b) + (Math.abs(a - b) === 1 ? 0 : 1);
    const at = crossings.get(edge) ?? finder.crossing(placeOf(a), placeOf(b), labels[a]);
    crossings.set(edge, at);
    return { edge, at, label: labels[b] };
  };
  const pieces = new Map<number, Map<number, Piece>>();
  const add = (
    { label, edge, at }: BorderCrossing,
    between: Vec[],
    end: BorderCrossing,
    meetsOthers = false,
  ): void => {
    if (label === OUTSIDE) return;
    if (!pieces.has(label)) pieces.set(label, new Map());
    pieces.get(label)?.set(edge, { corners: [at, ...between], to: end.edge, meetsOthers });
  };
  const march = (nodes: number[]): void => {
    const changes = nodes.flatMap((a, i) =>
      labels[a] === labels[nodes[(i + 1) % 4]] ? [] : [changeBetween(a, nodes[(i + 1) % 4])],
    );
    const after = (i: number, by = 1): BorderCrossing => changes[(i + by) % changes.length];
    const centre = lerp(placeOf(nodes[0]), placeOf(nodes[2]), 0.5);
    const square = boxAt(centre, step);
    const cutOff = (from: BorderCrossing, to: BorderCrossing): void => {
      const bends = finder.bends(from.at, to.at, from.label, to.label, square);
      add(from, bends, to);
      add(to, bends.toReversed(), from);
    };
    if (changes.length === 2) {
      cutOff(changes[0], changes[1]);
      return;
    }
    // A strip that crosses from corner to corner stays whole, or it would be a string of beads.
    const inner = changes.length === 4 && labelWithin(meanOf(changes));
    const first = [0, 1].find((i) => after(i).label === inner && after(i, 3).label === inner);
    if (first !== undefined) {
      for (const by of [0, 2]) cutOff(after(first, by), after(first, by + 1));
      return;
    }
    const corners = nodes.map((node) => labels[node]);
    const junction = finder.junction(centre, corners) ?? meanOf(changes);
    const spokes = changes.map(({ at, label }, i) =>
      finder.bends(at, junction, label, after(i, changes.length - 1).label, square),
    );
    for (const [i, change] of changes.entries())
      add(change, [...spokes[i], junction, ...spokes[(i + 1) % spokes.length].toReversed()], after(i), true);
  };
  for (let row = 1; row < rows; row++) {
    for (let column = 1; column < columns; column++) {
      const node = row * columns + column;
      if (row < rows - 1 && column < columns - 1) labels[node] = labelWithin(placeOf(node));
      const [label, above] = [labels[node], node - columns];
      if (label !== labels[node - 1] || label !== labels[above] || label !== labels[above - 1])
        march([above - 1, above, node, node - 1]);
    }
    yield row / rows;
  }
  const regions = new Map<number, Corner[][]>();
  for (const [label, own] of pieces) regions.set(label, yield* loopsOf(own, finder.tolerance));
  return regions;
}
