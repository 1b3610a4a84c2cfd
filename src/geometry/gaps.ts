import { boxAt } from './box';
import {
  closestOnSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  meetingOf,
  pointAlong,
  type Segment,
  segmentBetween,
  segmentsCross,
} from './segment';
import { SegmentGrid } from './segment-grid';
import { distance, lerp, type Vec } from './vec';

/** Metres: a door; and a double door, a shop window or a garage door between two walls in line. */
const DOOR = 1.6;
const WIDE_OPENING = 5.2;
const OUT_OF_LINE = 0.3;
const NEAR_MISS = 0.35;

interface LooseEnd {
  at: Vec;
  /** From the end onwards, one metre long. */
  onward: Segment;
  wall: number;
}

/** Segments that close door-sized gaps: from each wall end that touches nothing to what it points at. */
export function bridgesOver(walls: readonly Segment[], tolerance: number): Segment[] {
  const grid = new SegmentGrid(walls, tolerance);
  const othersNear = (p: Vec, radius: number, wall: number): Segment[] =>
    grid.near(boxAt(p, radius)).flatMap((index) => (index === wall ? [] : [walls[index]]));
  const loose = walls.flatMap((segment, wall) =>
    endsOf(segment).flatMap((at, i, ends): LooseEnd[] =>
      othersNear(at, tolerance, wall).some((other) => distanceToSegment(other, at) <= tolerance)
        ? []
        : [{ at, wall, onward: segmentBetween(at, lerp(at, ends[1 - i], -1 / lengthOf(segment))) }],
    ),
  );
  const looseGrid = new SegmentGrid(
    loose.map(({ at }) => segmentBetween(at, at)),
    tolerance,
  );
  const pointsAt = ({ onward }: LooseEnd, p: Vec): boolean =>
    distanceToSegment(segmentBetween(pointAlong(onward, 0.01), pointAlong(onward, WIDE_OPENING)), p) <=
      OUT_OF_LINE && distance(pointAlong(onward, 0.01), p) < distance(pointAlong(onward, 0), p);

  return loose.flatMap((end) => {
    const { at, wall, onward } = end;
    const others = othersNear(at, WIDE_OPENING, wall);
    const ends = looseGrid
      .near(boxAt(at, WIDE_OPENING))
      .map((index) => loose[index])
      .filter((other) => other.wall !== wall);
    const ahead = others.flatMap((other) => {
      const [metres, along] = meetingOf(onward, other) ?? [-1, -1];
      return metres > 0 && metres <= DOOR && along >= 0 && along <= 1 ? [pointAlong(onward, metres)] : [];
    });
    const inLine = others.flatMap(endsOf).filter((p) => pointsAt(end, p));
    const choices = [
      [
        ...ahead,
        ...inLine.filter((p) => distance(p, at) <= DOOR),
        ...ends.filter((other) => pointsAt(end, other.at) && pointsAt(other, at)).map((other) => other.at),
      ],
      others.map((other) => closestOnSegment(other, at)).filter((p) => distance(p, at) <= NEAR_MISS),
      ends.map((other) => other.at).filter((p) => distance(p, at) <= DOOR),
      inLine.filter((p) => distance(p, at) <= 2 * DOOR),
    ];
    const isClear = (p: Vec): boolean =>
      !others.some((other) => segmentsCross(other, segmentBetween(at, lerp(at, p, 0.98))));
    const [target] = choices
      .flatMap((places) => places.sort((a, b) => distance(a, at) - distance(b, at)))
      .filter(isClear);
    return target ? [segmentBetween(at, target)] : [];
  });
}
