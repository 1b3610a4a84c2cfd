import type { Job } from '../base/job';
import { type Box, heightOf, widthOf } from './box';
import type { Corner } from './polygon';
import { distanceToSegment, segmentBetween } from './segment';
import { lerp, type Vec } from './vec';

/** The label of what belongs to no region. */
export const OUTSIDE = -2;

const BISECTIONS = 5;

/** A piece of a border, within one square of the grid. It ends on the grid's edge `to`. */
interface Piece {
  corners: Vec[];
  to: number;
}

function withoutStraights(loop: Vec[], tolerance: number): Corner[] {
  const kept = [loop[0]];
  for (let from = 0, i = 1; i < loop.length; i++) {
    const chord = segmentBetween(loop[from], loop[(i + 1) % loop.length]);
    if (loop.slice(from + 1, i + 1).every((p) => distanceToSegment(chord, p) <= tolerance)) continue;
    kept.push(loop[i]);
    from = i;
  }
  return kept.map(({ x, y }) => [x, y]);
}

function loopsOf(pieces: Map<number, Piece>, tolerance: number): Corner[][] {
  const loops: Corner[][] = [];
  for (const start of pieces.keys()) {
    const loop: Vec[] = [];
    for (let edge = start, piece = pieces.get(edge); piece; piece = pieces.get(edge)) {
      loop.push(...piece.corners);
      pieces.delete(edge);
      edge = piece.to;
    }
    // Round a single sample there is only a speck.
    if (loop.length > 4) loops.push(withoutStraights(loop, tolerance));
  }
  return loops;
}

/**
 * The outlines of each label's region, by marching squares. Each crossing is found by bisection, so borders show no
 * steps, and neighbours share theirs. Holes run the other way round, so one path fills a region.
 */
export function* regionsOf(
  box: Box,
  step: number,
  labelAt: (at: Vec) => number,
): Job<Map<number, Corner[][]>> {
  const columns = Math.ceil(widthOf(box) / step) + 3;
  const rows = Math.ceil(heightOf(box) / step) + 3;
  const labels = new Int32Array(columns * rows).fill(OUTSIDE);
  const placeOf = (node: number): Vec => ({
    x: box.minX + ((node % columns) - 0.513) * step,
    y: box.minY + (Math.floor(node / columns) - 0.513) * step,
  });
  const edgeOf = (a: number, b: number): number => 2 * Math.min(a, b) + (Math.abs(a - b) === 1 ? 0 : 1);
  const crossings = new Map<number, Vec>();
  const crossingOf = (a: number, b: number): Vec => {
    const known = crossings.get(edgeOf(a, b));
    if (known) return known;
    let [near, far] = [placeOf(a), placeOf(b)];
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = lerp(near, far, 0.5);
      if (labelAt(middle) === labels[a]) near = middle;
      else far = middle;
    }
    const found = lerp(near, far, 0.5);
    crossings.set(edgeOf(a, b), found);
    return found;
  };
  const pieces = new Map<number, Map<number, Piece>>();
  const march = (nodes: number[]): void => {
    const changes = nodes.flatMap((a, i) => {
      const b = nodes[(i + 1) % 4];
      return labels[a] === labels[b] ? [] : [{ edge: edgeOf(a, b), at: crossingOf(a, b), label: labels[b] }];
    });
    const mean = (axis: keyof Vec): number =>
      changes.reduce((sum, { at }) => sum + at[axis], 0) / changes.length;
    const junction = changes.length > 2 ? [{ x: mean('x'), y: mean('y') }] : [];
    changes.forEach(({ edge, at, label }, i) => {
      if (label === OUTSIDE) return;
      if (!pieces.has(label)) pieces.set(label, new Map());
      pieces
        .get(label)
        ?.set(edge, { corners: [at, ...junction], to: changes[(i + 1) % changes.length].edge });
    });
  };
  for (let row = 1; row < rows; row++) {
    for (let column = 1; column < columns; column++) {
      const node = row * columns + column;
      if (row < rows - 1 && column < columns - 1) labels[node] = labelAt(placeOf(node));
      const [label, above] = [labels[node], node - columns];
      if (label !== labels[node - 1] || label !== labels[above] || label !== labels[above - 1])
        march([above - 1, above, node, node - 1]);
    }
    yield row / rows;
  }
  const regions = new Map<number, Corner[][]>();
  for (const [label, own] of pieces) {
    regions.set(label, loopsOf(own, step / 16));
    yield 1;
  }
  return regions;
}
