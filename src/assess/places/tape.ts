import { boxAt } from '../../geometry/box';
import { distanceToOutline, edgesOf } from '../../geometry/polygon';
import {
  boxOfSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  meetingOf,
  normalOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentBetween,
  sineBetween,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { distance, lerp, minus, plus, type Vec } from '../../geometry/vec';
import { OPEN } from '../../plan/catalogues/materials';
import { roomContains } from '../../plan/lookup';
import type { MaterialSegment, Plan, Room } from '../../plan/plan';
import { effectiveWalls } from '../../radio/effective-walls';
import { type Compass, compassOf, HEADINGS } from './compass';

/** Metres: the longest usual tape. */
const TAPE_LENGTH = 30;
/** Metres that one person can tape with ease. */
const EASY_REACH = 8;
/** Two lines that meet at under 30° fix a place badly. */
const LEAST_SINE = 0.5;
/** Metres within which two walls count as joined. */
const JOINED = 0.03;
/** A curve is drawn as pieces of at most this length, each turning a little from the last. */
const LONGEST_CURVE_PIECE = 2.5;
/** The sine of 3°. */
const LEAST_BEND = 0.05;
const NEAR_A_DOOR = 2;
export const WIDEST_CORRIDOR = 3.2;

/** What each drawback of a measurement is worth, in metres of tape. */
const PENALTY = { door: 1, curve: 3, stub: 8, oblique: 12, narrowAngle: 10, otherRoom: 100 };

/** One measurement: a straight line from the AP that meets no wall on its way. */
export interface Tape {
  to: Vec;
  metres: number;
  towards: Compass;
  /** `edge` is that of an area with no walls. */
  target: 'wall' | 'curved wall' | 'door frame' | 'corner' | 'edge';
  /** Taken along `towards`, and not square to the wall. */
  isOblique: boolean;
}

interface Candidate extends Tape {
  /** Moving along this keeps the measurement as it is. */
  line: Segment;
  score: number;
}

const isDoor = ({ material }: MaterialSegment): boolean => /\bdoor\b/i.test(material);

/** The first wall that the line meets short of its end. A wall's very tip counts, so that no line slips through a joint. */
function firstHit(
  walls: MaterialSegment[],
  from: Vec,
  to: Vec,
): { wall: MaterialSegment; at: Vec } | undefined {
  const line = segmentBetween(from, to);
  const slack = 0.002 / lengthOf(line);
  let first: MaterialSegment | undefined;
  let least = 1 - slack;
  for (const wall of walls) {
    const [along, onWall] = meetingOf(line, wall) ?? [-1, -1];
    if (along > slack && along < least && onWall >= -1e-6 && onWall <= 1 + 1e-6)
      [first, least] = [wall, along];
  }
  return first && { wall: first, at: lerp(from, to, least) };
}

/** Traced walls have slight kinks, which make no curve: that takes a short piece that turns the same way at both ends. */
function isCurved(walls: MaterialSegment[], wall: Segment): boolean {
  const bendsAt = (piece: Segment, end: Vec): Segment[] =>
    walls.filter(
      (other) =>
        !isDoor(other) &&
        sineBetween(piece, other) > LEAST_BEND &&
        sineBetween(piece, other) < 0.6 &&
        endsOf(other).some((its) => distance(end, its) < JOINED),
    );
  const isChord = (piece: Segment): boolean => {
    const { x, y } = normalOf(piece);
    const [before, after] = endsOf(piece).map((end) =>
      bendsAt(piece, end).map((other) => {
        const away = minus(pointAlong(other, 0.5), end);
        return Math.sign(away.x * x + away.y * y);
      }),
    );
    return lengthOf(piece) < LONGEST_CURVE_PIECE && before.some((side) => after.includes(side));
  };
  return (
    lengthOf(wall) < LONGEST_CURVE_PIECE &&
    [wall, ...endsOf(wall).flatMap((end) => bendsAt(wall, end))].some(isChord)
  );
}

const footOn = (wall: Segment, p: Vec): Vec | undefined => {
  const along = projectOnto(wall, p);
  return along >= 0 && along <= 1 ? pointAlong(wall, along) : undefined;
};

/** From a place that lies on the wall itself, the wall is on the side away from the room. */
function headingTo(to: Vec, from: Vec, wall: Segment, room?: Room): Compass {
  if (distance(from, to) > 0.001) return compassOf(minus(to, from));
  const normal = normalOf(wall);
  const isInward = room && roomContains(room, plus(from, normal, 0.05));
  return compassOf(isInward ? { x: -normal.x, y: -normal.y } : normal);
}

function bestPair(candidates: Candidate[]): Candidate[] | undefined {
  let best: Candidate[] | undefined;
  let least = Infinity;
  for (const [i, a] of candidates.entries())
    for (const b of candidates.slice(i + 1)) {
      const sine = sineBetween(a.line, b.line);
      const score = a.score + b.score + PENALTY.narrowAngle * (1 - sine);
      if (sine >= LEAST_SINE && a.towards !== b.towards && score < least) [best, least] = [[a, b], score];
    }
  return best?.sort((a, b) => a.metres - b.metres);
}

/** Finds what an installer can measure from, on one floor. */
export class TapeMeasure {
  private readonly walls: MaterialSegment[];
  private readonly grid: SegmentGrid;
  private readonly holes: Room[];

  constructor(floor: Plan) {
    this.walls = effectiveWalls(floor);
    this.grid = new SegmentGrid(this.walls, 0.001);
    this.holes = floor.rooms.filter((room) => room.void);
  }

  /**
   * Two measurements that fix the place, the nearer wall first: to two walls that are not parallel or, failing that, to a
   * wall and a door frame or corner, or to the edges of an area that has no walls. Fewer if there are no such two.
   * A near door frame or corner also takes the place of a wall that is hard to tape.
   */
  from(at: Vec, room?: Room): Tape[] {
    const walls = this.wallsNear(at, TAPE_LENGTH);
    const toWalls = this.toWalls(at, walls, room);
    const [nearest] = toWalls.toSorted((a, b) => a.score - b.score);
    const withLandmark = (): Tape[] | undefined => {
      const landmark = nearest && this.toLandmark(at, walls, nearest.line);
      return landmark && [nearest, landmark];
    };
    const pair = bestPair(toWalls);
    const tapes = pair
      ? this.eased(pair, at, walls, room)
      : (withLandmark() ?? bestPair([...toWalls, ...this.toEdges(at, walls, room)]));
    return (tapes ?? (nearest ? [nearest] : [])).map(({ to, metres, towards, target, isOblique }) => ({
      to,
      metres,
      towards,
      target,
      isOblique,
    }));
  }

  isInSight(from: Vec, to: Vec): boolean {
    const near = this.grid.near(boxOfSegment(segmentBetween(from, to)));
    return !firstHit(
      near.map((index) => this.walls[index]),
      from,
      to,
    );
  }

  isNearDoor(at: Vec): boolean {
    const walls = this.wallsNear(at, NEAR_A_DOOR);
    return walls.some((wall) => isDoor(wall) && !firstHit(walls, at, pointAlong(wall, 0.5)));
  }

  /** Between two walls that face each other closely, with a long way clear along them. */
  isInCorridor(at: Vec): boolean {
    const walls = this.wallsNear(at, 4 * WIDEST_CORRIDOR);
    const clear = HEADINGS.map((heading) => {
      const far = plus(at, heading, 4 * WIDEST_CORRIDOR);
      return distance(at, firstHit(walls, at, far)?.at ?? far);
    });
    const span = (i: number): number => clear[i % 4] + clear[(i % 4) + 4];
    return [0, 1, 2, 3].some((i) => span(i) <= WIDEST_CORRIDOR && span(i + 2) >= 4 * WIDEST_CORRIDOR);
  }

  private wallsNear(at: Vec, radius: number): MaterialSegment[] {
    return this.grid
      .near(boxAt(at, radius))
      .map((index) => this.walls[index])
      .filter((wall) => distanceToSegment(wall, at) <= radius);
  }

  /** A tape can leave a room by a doorway that has no door, or hang over a stairwell. */
  private staysIn(room: Room | undefined, from: Vec, to: Vec): boolean {
    return [0.2, 0.4, 0.6, 0.8, 0.99].every((share) => {
      const p = lerp(from, to, share);
      const isInside = !room || roomContains(room, p) || distanceToOutline(room.polygon, p) < 0.2;
      return isInside && !this.holes.some((hole) => hole !== room && roomContains(hole, p));
    });
  }

  private toWalls(at: Vec, walls: MaterialSegment[], room?: Room): Candidate[] {
    const candidate = (wall: MaterialSegment, to: Vec, isOblique: boolean): Candidate => {
      const [metres, curved] = [distance(at, to), isCurved(walls, wall)];
      const penalties = [
        isDoor(wall) && PENALTY.door,
        curved ? PENALTY.curve : lengthOf(wall) < 0.4 && PENALTY.stub,
        isOblique && PENALTY.oblique,
        !this.staysIn(room, at, to) && PENALTY.otherRoom,
      ];
      const score = penalties.reduce((sum: number, penalty) => sum + Number(penalty), metres);
      const towards = headingTo(to, at, wall, room);
      return { to, metres, towards, target: curved ? 'curved wall' : 'wall', isOblique, line: wall, score };
    };
    const square = walls.flatMap((wall) => {
      const foot = footOn(wall, at);
      return foot && !firstHit(walls, at, foot) ? [candidate(wall, foot, false)] : [];
    });
    // In a round room only two feet exist, and they face each other.
    const oblique = HEADINGS.flatMap((heading) => {
      const hit = firstHit(walls, at, plus(at, heading, TAPE_LENGTH));
      if (!hit || sineBetween(hit.wall, segmentBetween(at, hit.at)) < LEAST_SINE) return [];
      // At a junction, the wall that was met may be one behind the wall in sight.
      const isJunction = walls.some(
        (other) => distanceToSegment(other, hit.at) < JOINED && sineBetween(other, hit.wall) >= LEAST_SINE,
      );
      return isJunction ? [] : [candidate(hit.wall, hit.at, true)];
    });
    return [...square, ...oblique];
  }

  /** Swaps a wall that is far off, or not met squarely, for a door frame or corner that is easier to reach. */
  private eased(pair: Candidate[], at: Vec, walls: MaterialSegment[], room?: Room): Tape[] {
    const [kept, other] = pair[0].isOblique ? pair.toReversed() : pair;
    if (kept.isOblique || (other.metres <= EASY_REACH && !other.isOblique)) return pair;
    const landmark = this.toLandmark(at, walls, kept.line);
    const isEasier =
      landmark &&
      landmark.metres <= Math.max(EASY_REACH, other.metres / 2) &&
      this.staysIn(room, at, landmark.to);
    return isEasier ? [kept, landmark] : pair;
  }

  /** The nearest door frame or corner in sight that tells how far along `line` the place is. */
  private toLandmark(at: Vec, walls: MaterialSegment[], line: Segment): Tape | undefined {
    const across = segmentBetween(at, plus(at, normalOf(line)));
    const goesOn = (wall: MaterialSegment, end: Vec): boolean =>
      walls.some(
        (other) =>
          other !== wall &&
          isDoor(other) === isDoor(wall) &&
          sineBetween(wall, other) < LEAST_SINE &&
          distanceToSegment(other, end) < JOINED,
      );
    const found = walls
      .flatMap((wall) => endsOf(wall).map((end) => ({ wall, end, metres: distance(at, end) })))
      .filter(
        ({ end, metres }) =>
          metres <= TAPE_LENGTH && sineBetween(across, segmentBetween(at, end)) >= LEAST_SINE,
      )
      .sort((a, b) => a.metres - b.metres)
      .find(({ wall, end }) => {
        // The end of a partition behind the wall touches it, but cannot be seen.
        const justInside = lerp(end, pointAlong(wall, 0.5), Math.min(1, 0.2 / lengthOf(wall)));
        return !firstHit(walls, at, end) && !firstHit(walls, at, justInside) && !goesOn(wall, end);
      });
    if (!found) return undefined;
    const { end, metres } = found;
    const isFrame = walls.some((wall) => isDoor(wall) && distanceToSegment(wall, end) < JOINED);
    const target = isFrame ? 'door frame' : 'corner';
    return { to: end, metres, towards: compassOf(minus(end, at)), target, isOblique: false };
  }

  private toEdges(at: Vec, walls: MaterialSegment[], room?: Room): Candidate[] {
    if (room?.material !== OPEN) return [];
    return edgesOf(room.polygon).flatMap((edge): Candidate[] => {
      const to = footOn(edge, at);
      if (!to || firstHit(walls, at, to) || !this.staysIn(room, at, to)) return [];
      const [metres, towards] = [distance(at, to), headingTo(to, at, edge, room)];
      const isBuilt = this.wallsNear(to, JOINED).length > 0;
      return [
        {
          to,
          metres,
          towards,
          target: isBuilt ? 'wall' : 'edge',
          isOblique: false,
          line: edge,
          score: metres,
        },
      ];
    });
  }
}
