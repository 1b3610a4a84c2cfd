import { areaOf, type Corner, innerPointOf, polygonContains, signedArea } from './polygon';
import {
  boxOfSegment,
  distanceToSegment,
  endsOf,
  meetingOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentBetween,
} from './segment';
import { SegmentGrid } from './segment-grid';
import { distance, type Vec } from './vec';

interface Vertex extends Vec {
  /** In order of angle, once the graph is complete. */
  neighbours: Vertex[];
}

/** Joins the segments wherever they cross or come within `tolerance` of each other. */
function planarGraph(segments: readonly Segment[], tolerance: number): Vertex[] {
  const vertices: Vertex[] = [];
  // Cells that share a key only lengthen each other's search.
  const cells = new Map<number, Vertex[]>();
  const keyOf = (column: number, row: number): number => (Math.imul(column, 40_503) + row) & 0x3fffffff;
  const vertexAt = (p: Vec): Vertex => {
    const column = Math.floor(p.x / tolerance);
    const row = Math.floor(p.y / tolerance);
    for (let i = 0; i < 9; i++) {
      const known = cells
        .get(keyOf(column + (i % 3) - 1, row + Math.floor(i / 3) - 1))
        ?.find((v) => distance(v, p) <= tolerance);
      if (known) return known;
    }
    const vertex = { x: p.x, y: p.y, neighbours: [] };
    if (!cells.get(keyOf(column, row))?.push(vertex)) cells.set(keyOf(column, row), [vertex]);
    vertices.push(vertex);
    return vertex;
  };
  const grid = new SegmentGrid(segments, tolerance);
  for (const segment of segments) endsOf(segment).forEach(vertexAt);
  for (const segment of segments) {
    const stops = new Set(endsOf(segment).map(vertexAt));
    for (const other of grid.near(boxOfSegment(segment, tolerance)).map((index) => segments[index])) {
      const touching = endsOf(other).filter((end) => distanceToSegment(segment, end) <= tolerance);
      const [along, alongOther] = meetingOf(segment, other) ?? [-1, -1];
      const crosses = along > 0 && along < 1 && alongOther > 0 && alongOther < 1;
      for (const p of touching.length === 0 && crosses ? [pointAlong(segment, along)] : touching)
        stops.add(vertexAt(p));
    }
    [...stops]
      .sort((a, b) => projectOnto(segment, a) - projectOnto(segment, b))
      .forEach((vertex, i, chain) => {
        if (i === 0 || vertex.neighbours.includes(chain[i - 1])) return;
        vertex.neighbours.push(chain[i - 1]);
        chain[i - 1].neighbours.push(vertex);
      });
  }
  for (const v of vertices)
    v.neighbours.sort((a, b) => Math.atan2(a.y - v.y, a.x - v.x) - Math.atan2(b.y - v.y, b.x - v.x));
  return vertices;
}

/** Walks every edge once each way, always taking the sharpest turn to one side. */
function walks(vertices: Vertex[]): Vertex[][] {
  const walked = new Map(vertices.map((vertex) => [vertex, new Set<Vertex>()]));
  const found: Vertex[][] = [];
  for (const start of vertices)
    for (const first of start.neighbours) {
      const walk: Vertex[] = [];
      for (let from = start, to = first; !walked.get(from)?.has(to); ) {
        walked.get(from)?.add(to);
        walk.push(from);
        [from, to] = [to, to.neighbours.at(to.neighbours.indexOf(from) - 1) ?? from];
      }
      found.push(walk);
    }
  return found;
}

/** A walk passes a vertex twice where it goes out along a stub or round an island; this cuts it there. */
function simpleLoops(walk: Vertex[]): Vertex[][] {
  const loops: Vertex[][] = [];
  const path: Vertex[] = [];
  const onPath = new Set<Vertex>();
  for (const vertex of walk) {
    if (onPath.has(vertex)) {
      const loop = path.splice(path.lastIndexOf(vertex));
      for (const each of loop) onPath.delete(each);
      loops.push(loop);
    }
    path.push(vertex);
    onPath.add(vertex);
  }
  return [...loops, path];
}

function withoutStraightCorners(loop: Vertex[]): Corner[] {
  const kept: Vec[] = [];
  loop.forEach((vertex, i) => {
    const chord = segmentBetween(kept.at(-1) ?? loop[loop.length - 1], loop[i + 1] ?? kept[0] ?? loop[0]);
    if (distanceToSegment(chord, vertex) > 0.005) kept.push(vertex);
  });
  return kept.map(({ x, y }) => [x, y]);
}

/** The outlines of the areas that the segments enclose. */
export function enclosedFaces(segments: readonly Segment[], tolerance: number): Corner[][] {
  return walks(planarGraph(segments, tolerance))
    .flatMap(simpleLoops)
    .filter((loop) => loop.length > 2)
    .map(withoutStraightCorners)
    .filter((outline) => signedArea(outline) > 0);
}

/** Of the areas that the segments enclose, those that are wanted, joined into as few outlines as they make. Holes are filled. */
export function facesWhere(
  segments: readonly Segment[],
  tolerance: number,
  isWanted: (inside: Vec) => boolean,
): Corner[][] {
  const next = new Map<Vertex, Set<Vertex>>();
  for (const loop of walks(planarGraph(segments, tolerance)).flatMap(simpleLoops)) {
    const face = loop.map(({ x, y }): Corner => [x, y]);
    if (signedArea(face) <= 0 || !isWanted(innerPointOf(face))) continue;
    loop.forEach((vertex, i) => {
      next.set(vertex, (next.get(vertex) ?? new Set<Vertex>()).add(loop[(i + 1) % loop.length]));
    });
  }
  const rim = [...next].flatMap(([from, ends]) =>
    [...ends].filter((to) => !next.get(to)?.has(from)).map((to) => segmentBetween(from, to)),
  );
  const outlines = enclosedFaces(rim, tolerance / 2);
  return outlines.filter(
    (outline) =>
      !outlines.some(
        (other) => areaOf(other) > areaOf(outline) && polygonContains(other, innerPointOf(outline)),
      ),
  );
}
