import { distance, plus, type Vec } from '../../geometry/vec';
import { anticlockwise, arc, lightPolyline, pointOf, pointsOf, spline } from './curves';
import { DxfRecord } from './records';

/** Cuts a record before each group with this code, and drops what comes before the first. */
function cutAt({ type, codes, values }: DxfRecord, code: number): DxfRecord[] {
  const parts: DxfRecord[] = [];
  codes.forEach((each, i) => {
    if (each === code) parts.push(new DxfRecord(type));
    parts.at(-1)?.codes.push(each);
    parts.at(-1)?.values.push(values[i]);
  });
  return parts;
}

const EDGE = { line: 1, arc: 2, ellipse: 3, spline: 4 };

function hatchEdge(edge: DxfRecord): Vec[] {
  const kind = edge.number(72);
  if (kind === EDGE.line) return [pointOf(edge, 10), pointOf(edge, 11)];
  if (kind === EDGE.spline) return spline(edge, edge.number(94, 3), edge.numbers(42));
  if (kind !== EDGE.arc && kind !== EDGE.ellipse) return [];
  const centre = pointOf(edge, 10);
  const [major, ratio] =
    kind === EDGE.arc ? [{ x: edge.number(40), y: 0 }, 1] : [pointOf(edge, 11), edge.number(40, 1)];
  // A clockwise edge has its angles measured clockwise too.
  const way = edge.number(73, 1) === 0 ? -1 : 1;
  const [from, to] = [edge.number(50), edge.number(51, 360)]
    .map((degrees) => ((degrees % 360) * Math.PI) / 180)
    .map((angle) => Math.atan2(Math.sin(angle) / ratio, Math.cos(angle)));
  return arc({ x: 0, y: 0 }, 1, way * from, way * anticlockwise(from, to)).map(({ x, y }) => ({
    x: centre.x + major.x * x - major.y * ratio * y,
    y: centre.y + major.y * x + major.x * ratio * y,
  }));
}

const PATH = { polyline: 2, textBox: 8 };

/** The boundaries of a HATCH, in its own plane. */
export function hatchOutlines(hatch: DxfRecord): Vec[][] {
  return cutAt(hatch, 92).flatMap((path) => {
    // The pattern and the seed points follow the last path, and use some of its codes.
    const end = path.codes.findIndex((code) => code === 75 || code === 98);
    if (end >= 0) path.codes.length = path.values.length = end;
    if (path.number(92) & PATH.textBox) return [];
    return path.number(92) & PATH.polyline ? [lightPolyline(path, true)] : cutAt(path, 72).map(hatchEdge);
  });
}

/** A SOLID or TRACE lists its corners in a zigzag. */
export const solidCorners = (solid: DxfRecord): Vec[] =>
  [10, 11, 13, 12].filter((code) => solid.text(code) !== undefined).map((code) => pointOf(solid, code));

export interface Corner3 extends Vec {
  z: number;
}

const cornerOf = (record: DxfRecord, code: number): Corner3 => ({
  ...pointOf(record, code),
  z: record.number(code + 20),
});

export const faceCorners = (face: DxfRecord): Corner3[] =>
  [10, 11, 12, 13].filter((code) => face.text(code) !== undefined).map((code) => cornerOf(face, code));

const MESH_CORNER = 64;

/** The faces of a polyface mesh. Each lists its corners from one, with a minus before a hidden edge. */
export function meshFaces(vertices: DxfRecord[]): Corner3[][] {
  const corners = vertices.filter((each) => each.number(70) & MESH_CORNER).map((each) => cornerOf(each, 10));
  return vertices
    .filter((each) => !(each.number(70) & MESH_CORNER))
    .map((face) => [71, 72, 73, 74].flatMap((code) => corners[Math.abs(face.number(code)) - 1] ?? []));
}

/** The line that an upright face stands on, or null if the face is not upright. */
export function footOf(corners: Corner3[]): Vec[] | null {
  if (corners.length < 3) return null;
  const furthestFrom = (p: Vec): Vec => corners.reduce((a, b) => (distance(b, p) > distance(a, p) ? b : a));
  const a = furthestFrom(corners[0]);
  const b = furthestFrom(a);
  const heights = corners.map(({ z }) => z);
  const leeway = 0.02 * (Math.max(...heights) - Math.min(...heights)) * distance(a, b);
  const isNear = (p: Vec): boolean =>
    Math.abs((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x)) < leeway;
  return corners.every(isNear) ? [a, b] : null;
}

const JUSTIFIED = { top: 0, bottom: 2 };

/** The two outer lines of an MLINE. `styleOffsets` serve where its vertices do not place the lines themselves. */
export function multiLineFaces(record: DxfRecord, styleOffsets = [0.5, -0.5]): Vec[][] {
  const points = pointsOf(record, 11);
  const isClosed = (record.number(71) & 2) !== 0;
  const [low, high] = [
    styleOffsets.reduce((a, b) => Math.min(a, b)),
    styleOffsets.reduce((a, b) => Math.max(a, b)),
  ];
  const justified = record.number(70, 1);
  const origin = justified === JUSTIFIED.top ? high : justified === JUSTIFIED.bottom ? low : 0;
  const byStyle = [low, high].map((offset) => (offset - origin) * record.number(40, 1));
  const leftOf = (i: number): Vec | undefined => {
    const [a, b] = [i, i + 1].map((k) => points[isClosed ? (k + points.length) % points.length : k]);
    const length = a && b ? distance(a, b) : 0;
    return length > 0 ? { x: (a.y - b.y) / length, y: (b.x - a.x) / length } : undefined;
  };
  const sides = cutAt(record, 11).map((vertex, i) => {
    // Each line's first parameter is its distance along the mitre, with scale and justification applied.
    const along = cutAt(vertex, 74)
      .flatMap((element) => element.numbers(41).slice(0, 1))
      .sort((a, b) => a - b);
    if (along.length > 0 && vertex.text(13) !== undefined)
      return [along[0], along[along.length - 1]].map((offset) =>
        plus(points[i], pointOf(vertex, 13), offset),
      );
    const after = leftOf(i) ?? leftOf(i - 1) ?? { x: 0, y: 0 };
    const before = leftOf(i - 1) ?? after;
    const stretch = 1 / Math.max(0.1, 1 + before.x * after.x + before.y * after.y);
    return byStyle.map((offset) => plus(points[i], plus(before, after, 1), offset * stretch));
  });
  return [0, 1].map((side) =>
    (isClosed ? [...sides, ...sides.slice(0, 1)] : sides).map((pair) => pair[side]),
  );
}
