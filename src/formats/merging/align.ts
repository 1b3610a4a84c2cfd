import { boxAt, centreOf } from '../../geometry/box';
import { type Corner, cornersOf, type Polygon } from '../../geometry/polygon';
import {
  boxOfSegments,
  endOf,
  lengthOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentBetween,
  sineBetween,
  startOf,
  totalLength,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { clamp, distance, minus, plus, turned, type Vec } from '../../geometry/vec';
import type { ImportedFloor } from '../imported';

/** A clockwise turn about the origin, and then a shift. */
export interface Move extends Vec {
  radians?: number;
}

/** Metres within which two walls stand on each other. */
const NEAR = 0.25;
const SAMPLES = 200;
const ANCHOR_WALLS = 16;

const moved = (p: Vec, { radians = 0, ...shift }: Move): Vec => plus(shift, turned(p, radians));

export function movedFloor<T extends ImportedFloor>(floor: T, move: Move): T {
  const { walls, points, existing, voids, areas, readings, rooms, outlines, underlay } = floor;
  const place = <P extends Vec>(point: P): P => ({ ...point, ...moved(point, move) });
  const placeAll = (polygon: Polygon): Corner[] =>
    cornersOf(polygon)
      .map(place)
      .map(({ x, y }) => [x, y]);
  const turnDeg = ((move.radians ?? 0) * 180) / Math.PI;
  return {
    ...floor,
    walls: walls.map((wall) => ({ ...wall, ...segmentBetween(place(startOf(wall)), place(endOf(wall))) })),
    points: points.map(place),
    existing: existing?.map(place),
    voids: voids?.map((corners) => corners.map(place)),
    areas: areas?.map((area) => ({ ...area, corners: area.corners.map(place) })),
    readings: readings?.map(place),
    rooms: rooms?.map((room) => ({ ...room, polygon: placeAll(room.polygon) })),
    outlines: outlines?.map(placeAll),
    underlay: underlay && { ...place(underlay), rotationDeg: (underlay.rotationDeg + turnDeg + 360) % 360 },
  };
}

/** The move that lays each `from` best on its `to`, by least squares, and the greatest miss. */
export function moveOnto(pairs: { from: Vec; to: Vec }[]): { move: Move; miss: number } {
  const [from, to] = (['from', 'to'] as const).map((end) =>
    pairs.reduce((sum, pair) => plus(sum, pair[end], 1 / pairs.length), { x: 0, y: 0 }),
  );
  let [sine, cosine] = [0, 0];
  for (const pair of pairs) {
    const [a, b] = [minus(pair.from, from), minus(pair.to, to)];
    sine += a.x * b.y - a.y * b.x;
    cosine += a.x * b.x + a.y * b.y;
  }
  // Marks are set by hand, so within a degree of square is square.
  const exact = Math.atan2(sine, cosine);
  const square = (Math.round(exact / (Math.PI / 2)) * Math.PI) / 2;
  const radians = Math.abs(exact - square) < Math.PI / 180 ? square : exact;
  const move = { ...minus(to, moved(from, { x: 0, y: 0, radians })), radians };
  return {
    move,
    miss: pairs.reduce((most, pair) => Math.max(most, distance(moved(pair.from, move), pair.to)), 0),
  };
}

/** For a shift of `walls`, the share of their length that then stands on `base`. */
export function overlapOn(base: Segment[], walls: Segment[]): (shift: Vec) => number {
  const grid = new SegmentGrid(base, NEAR);
  const step = totalLength(walls) / SAMPLES;
  const samples: { at: Vec; wall: Segment }[] = [];
  let along = step / 2;
  for (const wall of walls) {
    const length = lengthOf(wall);
    for (; along < length; along += step) samples.push({ at: pointAlong(wall, along / length), wall });
    along -= length;
  }
  return (shift) =>
    samples.reduce((sum, { at, wall }) => {
      const p = plus(at, shift);
      const gap = grid.near(boxAt(p, NEAR)).reduce((least, index) => {
        const other = base[index];
        if (sineBetween(wall, other) > 0.05) return least;
        return Math.min(least, distance(p, pointAlong(other, clamp(projectOnto(other, p), 0, 1))));
      }, NEAR);
      return sum + (1 - (gap / NEAR) ** 2) / SAMPLES;
    }, 0);
}

/** The shift that stands most of `walls` on `base`. It tries the boxes' corners and the ends of long parallel walls: the `others`. */
export function bestOverlap(base: Segment[], walls: Segment[]): { shift: Vec; share: number; others: Vec[] } {
  const [under, over] = [boxOfSegments(base), boxOfSegments(walls)];
  if (!under || !over) return { shift: { x: 0, y: 0 }, share: 0, others: [] };
  const shifts = [under.minX - over.minX, under.maxX - over.maxX].flatMap((x) =>
    [under.minY - over.minY, under.maxY - over.maxY].map((y) => ({ x, y })),
  );
  shifts.push(minus(centreOf(under), centreOf(over)));
  const [anchors, longest] = [base, walls].map((list) =>
    list.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, ANCHOR_WALLS),
  );
  for (const anchor of anchors)
    for (const wall of longest.filter((each) => sineBetween(each, anchor) < 0.02))
      for (const to of [startOf(anchor), endOf(anchor)])
        for (const from of [startOf(wall), endOf(wall)]) shifts.push(minus(to, from));
  const shareAt = overlapOn(base, walls);
  const others = [
    ...new Map(shifts.map((shift) => [`${shift.x.toFixed(2)} ${shift.y.toFixed(2)}`, shift])).values(),
  ];
  return others
    .map((shift) => ({ shift, share: shareAt(shift), others }))
    .reduce((best, each) => (each.share > best.share + 1e-9 ? each : best));
}
