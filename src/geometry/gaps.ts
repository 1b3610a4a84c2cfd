import { boxAt } from './box';
import {
  closestOnSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  meetingOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentBetween,
  segmentsCross,
  sideOf,
  sineBetween,
} from './segment';
import { SegmentGrid } from './segment-grid';
import { distance, lerp, type Vec } from './vec';

/** Metres: a door; and a double door, a shop window or a garage door between two walls in line. */
const DOOR = 1.6;
const WIDE_OPENING = 5.2;
/** Metres: the mouth of a closet, a stair or a passage. A wider recess is part of its room. */
const MOUTH = 2.6;
const OUT_OF_LINE = 0.3;
const NEAR_MISS = 0.35;
/** Below this sine two walls run the same way. */
const PARALLEL = 0.2;

/** Where a wall stops, and no other carries on from it or runs past it. */
interface End {
  at: Vec;
  /** From the end onwards, one metre long. */
  onward: Segment;
  wall: number;
  /** At a corner, the side to which the next wall leaves: 1 or -1. At a loose end, 0. */
  turn: number;
}

const pointsAt = ({ at, onward }: End, p: Vec): boolean =>
  Math.abs(sideOf(onward, p)) <= OUT_OF_LINE &&
  projectOnto(onward, p) > 0.005 &&
  distance(at, p) <= WIDE_OPENING;

const face = (a: End, b: End): boolean => pointsAt(a, b.at) && pointsAt(b, a.at);

/** Such as the two sides of a booth. */
const areAbreast = (a: End, b: End): boolean =>
  Math.abs(projectOnto(a.onward, b.at)) <= OUT_OF_LINE &&
  sineBetween(a.onward, b.onward) < PARALLEL &&
  projectOnto(a.onward, pointAlong(b.onward, 1)) > 0;

const nearestFirst = (places: Vec[], to: Vec): Vec[] =>
  places.sort((a, b) => distance(a, to) - distance(b, to));

class Gaps {
  private readonly grid: SegmentGrid;
  private readonly ends: End[];
  private readonly endGrid: SegmentGrid;
  /** How many each wall has. */
  private readonly looseEnds: Uint8Array;

  constructor(
    private readonly walls: readonly Segment[],
    private readonly tolerance: number,
  ) {
    this.grid = new SegmentGrid(walls, tolerance);
    this.ends = walls.flatMap((segment, wall) =>
      endsOf(segment).flatMap((at, i, both) => {
        const onward = segmentBetween(at, lerp(at, both[1 - i], -1 / lengthOf(segment)));
        const turn = this.turnAt(at, onward, wall);
        return turn === undefined ? [] : { at, onward, wall, turn };
      }),
    );
    this.looseEnds = new Uint8Array(walls.length);
    for (const { wall, turn } of this.ends) if (turn === 0) this.looseEnds[wall]++;
    this.endGrid = new SegmentGrid(
      this.ends.map(({ at }) => segmentBetween(at, at)),
      tolerance,
    );
  }

  bridges(): Segment[] {
    const corners = this.ends.filter(({ turn }) => turn !== 0);
    return [
      ...this.ends.filter(({ turn }) => turn === 0).flatMap((end) => this.fromLooseEnd(end)),
      ...corners.flatMap((corner) => this.overCrack(corner)),
      ...this.overMouths(corners),
    ];
  }

  /** A wall that only doubles this one, as a door or a second leaf may, does not hold its end. */
  private turnAt(at: Vec, onward: Segment, wall: number): number | undefined {
    const sides = this.wallsNear(at, this.tolerance, wall)
      .filter((other) => distanceToSegment(other, at) <= this.tolerance)
      .flatMap(endsOf)
      .filter((far) => distance(far, at) > this.tolerance)
      .flatMap((far) => {
        const side = sideOf(onward, far);
        if (Math.abs(side) > PARALLEL * distance(far, at)) return Math.sign(side);
        return projectOnto(onward, far) < 0 ? [] : [1, -1];
      });
    return sides.every((side) => side === sides[0]) ? (sides[0] ?? 0) : undefined;
  }

  private wallsNear(p: Vec, radius: number, except: number): Segment[] {
    return this.grid.near(boxAt(p, radius)).flatMap((index) => (index === except ? [] : this.walls[index]));
  }

  private endsNear({ at }: End, radius: number): End[] {
    return this.endGrid
      .near(boxAt(at, radius))
      .map((index) => this.ends[index])
      .filter((other) => distance(other.at, at) <= radius && distance(other.at, at) > this.tolerance);
  }

  /** To the first of the places that no wall stands before. */
  private bridgeTo({ at, wall }: End, places: Vec[]): Segment[] {
    const target = places.find((p) => {
      const way = segmentBetween(lerp(at, p, 0.02), lerp(at, p, 0.98));
      return !this.wallsNear(at, distance(at, p), wall).some((other) => segmentsCross(other, way));
    });
    return target ? [segmentBetween(at, target)] : [];
  }

  private fromLooseEnd(end: End): Segment[] {
    const { at, wall, onward } = end;
    const others = this.wallsNear(at, 2 * DOOR, wall);
    const ends = this.endsNear(end, WIDE_OPENING).filter((other) => other.wall !== wall);
    const loose = ends.filter(({ turn }) => turn === 0);
    const placesOf = (some: End[]): Vec[] => some.map((other) => other.at);
    const within = (metres: number, places: Vec[]): Vec[] =>
      places.filter((p) => distance(p, at) <= metres && distance(p, at) > this.tolerance);
    const ahead = others.flatMap((other) => {
      const [metres, along] = meetingOf(onward, other) ?? [-1, -1];
      return metres > 0 && along >= 0 && along <= 1 ? [pointAlong(onward, metres)] : [];
    });
    const inLine = others.flatMap(endsOf).filter((p) => pointsAt(end, p));
    const beside = others.map((other) => closestOnSegment(other, at));
    const likely = [
      [...within(DOOR, [...ahead, ...inLine]), ...placesOf(loose.filter((other) => face(end, other)))],
      within(NEAR_MISS, beside),
      within(DOOR, placesOf(loose)).filter((p) => projectOnto(onward, p) >= -OUT_OF_LINE),
      // A pier between two sliding doors. A stub that far from a wall may as well divide nothing.
      this.looseEnds[wall] === 2 ? within(MOUTH, ahead) : [],
      [...within(2 * DOOR, inLine), ...placesOf(ends.filter((other) => face(end, other)))],
    ];
    const bridge = this.bridgeTo(
      end,
      likely.flatMap((places) => nearestFirst(places, at)),
    );
    if (bridge.length > 0) return bridge;
    const closesBay = (other: End): boolean =>
      areAbreast(end, other) &&
      distance(at, other.at) <=
        Math.max(MOUTH, 2 * Math.min(lengthOf(this.walls[wall]), lengthOf(this.walls[other.wall])));
    const abreast = placesOf(ends.filter(closesBay));
    return [1, -1].flatMap((side) =>
      this.bridgeTo(
        end,
        nearestFirst(abreast, at).filter((p) => Math.sign(sideOf(onward, p)) === side),
      ),
    );
  }

  /** Where walls of two thicknesses meet, their centre lines may pass each other by. */
  private overCrack(corner: End): Segment[] {
    const { at, wall, onward, turn } = corner;
    const outside = this.wallsNear(at, NEAR_MISS, wall)
      .map((other) => closestOnSegment(other, at))
      .filter((p) => distance(p, at) <= NEAR_MISS && distance(p, at) > this.tolerance)
      .filter((p) => projectOnto(onward, p) > 0.005 && turn * sideOf(onward, p) < 0.005);
    return this.bridgeTo(corner, nearestFirst(outside, at));
  }

  /** Two corners that face each other, and turn away to the same side. Each takes its narrowest. */
  private overMouths(corners: End[]): Segment[] {
    const pairs = corners.flatMap((a) =>
      this.endsNear(a, MOUTH)
        .filter((b) => b.turn === -a.turn && a.wall < b.wall && face(a, b))
        .map((b) => ({ a, b, width: distance(a.at, b.at) })),
    );
    const taken = new Set<string>();
    return pairs
      .sort((p, q) => p.width - q.width)
      .flatMap(({ a, b }) => {
        const keys = [a, b].map(({ at }) => `${at.x} ${at.y}`);
        const bridge = keys.some((key) => taken.has(key)) ? [] : this.bridgeTo(a, [b.at]);
        if (bridge.length > 0) for (const key of keys) taken.add(key);
        return bridge;
      });
  }
}

/** Segments that close the openings between rooms: from loose wall ends, and from corner to corner. */
export const bridgesOver = (walls: readonly Segment[], tolerance: number): Segment[] =>
  new Gaps(walls, tolerance).bridges();
