import type { Vec } from '../../geometry/vec';
import type { DxfRecord } from './records';

const TURN = 2 * Math.PI;
const ARC_STEP = TURN / 72;
const SAMPLES_PER_SPAN = 8;
const MOST_SPLINE_DEGREE = 11;

/** Angles from `from` through `sweep`. Between the ends they are multiples of the step, so concentric arcs get parallel chords. */
function anglesOf(from: number, sweep: number): number[] {
  const low = Math.min(from, from + sweep) % TURN;
  const high = low + Math.min(TURN, Math.abs(sweep));
  const angles = [low];
  for (let step = Math.ceil(low / ARC_STEP + 0.01); step * ARC_STEP < high - ARC_STEP / 100; step++)
    angles.push(step * ARC_STEP);
  angles.push(high);
  return sweep < 0 ? angles.reverse() : angles;
}

export const anticlockwise = (from: number, to: number): number =>
  (((to - from) % TURN) + TURN) % TURN || TURN;

export const arc = (centre: Vec, radius: number, from: number, sweep: number): Vec[] =>
  anglesOf(from, sweep).map((angle) => ({
    x: centre.x + radius * Math.cos(angle),
    y: centre.y + radius * Math.sin(angle),
  }));

export const pointOf = (record: DxfRecord, code: number): Vec => ({
  x: record.number(code),
  y: record.number(code + 10),
});

export function pointsOf(record: DxfRecord, code: number): Vec[] {
  const ys = record.numbers(code + 10);
  return record.numbers(code).map((x, i) => ({ x, y: ys[i] }));
}

interface Bulged extends Vec {
  /** The tangent of a quarter of the arc to the next vertex. */
  bulge: number;
}

function throughBulges(vertices: Bulged[], closed: boolean): Vec[] {
  const run = closed && vertices.length > 0 ? [...vertices, vertices[0]] : vertices;
  return run.flatMap((a, i) => {
    const b = run[i + 1];
    if (!b || Math.abs(a.bulge) < 1e-6) return [a];
    const aside = (1 / a.bulge - a.bulge) / 4;
    const centre = { x: (a.x + b.x) / 2 - (b.y - a.y) * aside, y: (a.y + b.y) / 2 + (b.x - a.x) * aside };
    const from = Math.atan2(a.y - centre.y, a.x - centre.x);
    return [
      a,
      ...arc(centre, Math.hypot(a.x - centre.x, a.y - centre.y), from, 4 * Math.atan(a.bulge)).slice(1, -1),
    ];
  });
}

export function lightPolyline(record: DxfRecord, closed = (record.number(70) & 1) !== 0): Vec[] {
  const vertices: Bulged[] = [];
  record.codes.forEach((code, i) => {
    const last = vertices.at(-1);
    if (code === 10) vertices.push({ x: Number(record.values[i]), y: 0, bulge: 0 });
    else if (last && code === 20) last.y = Number(record.values[i]);
    else if (last && code === 42) last.bulge = Number(record.values[i]);
  });
  return throughBulges(vertices, closed);
}

const SPLINE_FRAME_VERTEX = 16;

export function heavyPolyline(record: DxfRecord, vertices: DxfRecord[]): Vec[] {
  const drawn = vertices.filter((vertex) => (vertex.number(70) & SPLINE_FRAME_VERTEX) === 0);
  return throughBulges(
    drawn.map((vertex) => ({ ...pointOf(vertex, 10), bulge: vertex.number(42) })),
    (record.number(70) & 1) !== 0,
  );
}

function ellipse(record: DxfRecord): Vec[] {
  const centre = pointOf(record, 10);
  const major = pointOf(record, 11);
  // The minor axis is the extrusion crossed with the major one, so it flips with a mirrored extrusion.
  const ratio = record.number(40, 1) * record.number(230, 1);
  const from = record.number(41);
  const sweep = anticlockwise(from, record.number(42, TURN));
  return arc({ x: 0, y: 0 }, 1, from, sweep < 1e-4 ? TURN : sweep).map(({ x, y }) => ({
    x: centre.x + major.x * x - major.y * ratio * y,
    y: centre.y + major.y * x + major.x * ratio * y,
  }));
}

const SHARES = Array.from({ length: SAMPLES_PER_SPAN }, (_, i) => (i + 1) / SAMPLES_PER_SPAN);

/** A Catmull-Rom curve, for a spline that gives only points to pass through. */
function throughFitPoints(points: Vec[]): Vec[] {
  const spans = points.slice(1).flatMap((c, i) => {
    const [a, b, d] = [points[i - 1] ?? points[i], points[i], points[i + 2] ?? c];
    const at = (k: 'x' | 'y', t: number): number =>
      b[k] +
      (t *
        (c[k] - a[k] + t * (2 * a[k] - 5 * b[k] + 4 * c[k] - d[k] + t * (3 * (b[k] - c[k]) + d[k] - a[k])))) /
        2;
    return SHARES.map((t) => ({ x: at('x', t), y: at('y', t) }));
  });
  return [...points.slice(0, 1), ...spans];
}

/** A rational B-spline, by de Boor's algorithm. */
export function spline(
  record: DxfRecord,
  degree = record.number(71, 3),
  weights = record.numbers(41),
): Vec[] {
  const controls = pointsOf(record, 10);
  const knots = record.numbers(40);
  if (degree < 1 || degree > MOST_SPLINE_DEGREE || knots.length !== controls.length + degree + 1)
    return throughFitPoints(pointsOf(record, 11));
  const at = (span: number, u: number): Vec => {
    const d = controls
      .slice(span - degree, span + 1)
      .map(({ x, y }, j) => [x, y, 1].map((value) => value * (weights[span - degree + j] ?? 1)));
    for (let round = 1; round <= degree; round++)
      for (let j = degree; j >= round; j--) {
        const from = knots[span - degree + j];
        const share = (u - from) / (knots[span + 1 + j - round] - from);
        d[j] = d[j].map((value, k) => (1 - share) * d[j - 1][k] + share * value);
      }
    return { x: d[degree][0] / d[degree][2], y: d[degree][1] / d[degree][2] };
  };
  const points: Vec[] = [];
  for (let span = degree; span < controls.length; span++) {
    const width = knots[span + 1] - knots[span];
    if (width > 0)
      for (const t of points.length > 0 ? SHARES : [0, ...SHARES])
        points.push(at(span, knots[span] + width * t));
  }
  return points;
}

function circularArc(record: DxfRecord): Vec[] {
  const [from, to] = [record.number(50), record.number(51, 360)].map((degrees) => (degrees * Math.PI) / 180);
  return arc(pointOf(record, 10), record.number(40), from, anticlockwise(from, to));
}

/** How to trace each kind of entity, and whether its coordinates are in the plane of its extrusion. */
export const CURVES = new Map<string, { trace: (record: DxfRecord) => Vec[]; inOwnPlane: boolean }>([
  ['LINE', { trace: (record) => [pointOf(record, 10), pointOf(record, 11)], inOwnPlane: false }],
  ['LWPOLYLINE', { trace: lightPolyline, inOwnPlane: true }],
  ['ARC', { trace: circularArc, inOwnPlane: true }],
  ['CIRCLE', { trace: circularArc, inOwnPlane: true }],
  ['ELLIPSE', { trace: ellipse, inOwnPlane: false }],
  ['SPLINE', { trace: spline, inOwnPlane: false }],
]);
