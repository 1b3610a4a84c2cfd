import { boxAt } from '../geometry/box';
import {
  distanceToSegment,
  endOf,
  endsOf,
  lengthOf,
  meetingOf,
  normalOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentBetween,
  sineBetween,
} from '../geometry/segment';
import { SegmentGrid } from '../geometry/segment-grid';
import { distance, plus, type Vec } from '../geometry/vec';
import { offsetFrom, type Thick } from './join';

/** In metres. */
const NARROWEST_DOOR = 0.55;
const WIDEST_DOOR = 1.3;
const WIDEST_DOUBLE_DOOR = 2;
const THINNEST_WITH_WINDOWS = 0.24;
export const WIDEST_WINDOW = 5;

export interface Opening extends Thick {
  kind: 'door' | 'window' | 'break';
}

interface Gap extends Segment {
  /** The wall carries on beyond it, and does not merely meet another. */
  isInLine: boolean;
}

function gapBeyond(
  walls: readonly Thick[],
  grid: SegmentGrid,
  wall: Thick,
  from: Vec,
  back: Vec,
): Gap | null {
  const ray = segmentBetween(
    from,
    plus(from, { x: from.x - back.x, y: from.y - back.y }, 1 / lengthOf(wall)),
  );
  let nearest: Gap | null = null;
  let least = WIDEST_WINDOW;
  for (const other of grid.near(boxAt(from, WIDEST_WINDOW)).map((index) => walls[index])) {
    if (other === wall) continue;
    const slack = 0.1 + Math.max(wall.thickness, other.thickness) / 2;
    if (sineBetween(wall, other) < 0.25) {
      const [near, far] = endsOf(other).sort((a, b) => projectOnto(ray, a) - projectOnto(ray, b));
      const metres = projectOnto(ray, near);
      // A wall in line wins over the cross wall at its end.
      if (offsetFrom(ray, near) > slack || projectOnto(ray, far) < 0.1 || metres - 0.3 >= least) continue;
      if (metres < -0.5 || distance(from, near) < 0.02) return null;
      [nearest, least] = [{ ...segmentBetween(from, near), isInLine: true }, metres - 0.3];
    } else {
      const metres = meetingOf(ray, other)?.[0] ?? -1;
      const at = pointAlong(ray, metres);
      if (metres > 0.1 && metres < least && distanceToSegment(other, at) <= slack)
        [nearest, least] = [{ ...segmentBetween(from, at), isInLine: false }, metres];
    }
  }
  return nearest;
}

/** A pier at a corner has a window on each of two sides, but is found lying one way. This is the other. */
function crosswise(pier: Thick): Thick[] {
  if (pier.thickness < THINNEST_WITH_WINDOWS || lengthOf(pier) > 2 * pier.thickness) return [];
  const [from, to] = [-0.5, 0.5].map((side) =>
    plus(pointAlong(pier, 0.5), normalOf(pier), side * pier.thickness),
  );
  return [{ ...pier, ...segmentBetween(from, to) }];
}

/** Fills the gaps in line with the walls' ends. `inkAlong` tells the share of a gap that has a line drawn along it. */
export function openingsIn(
  walls: readonly Thick[],
  inkAlong: (gap: Thick) => number,
  showsDoor: (gap: Thick) => boolean,
): Opening[] {
  const grid = new SegmentGrid(walls, 0.01);
  const openings: Opening[] = [];
  const atCorners: Opening[] = [];
  const turned = new Set(walls.flatMap(crosswise));
  for (const wall of [...walls.toSorted((a, b) => b.thickness - a.thickness), ...turned])
    for (const [from, back] of [endsOf(wall), endsOf(wall).toReversed()]) {
      const gap = gapBeyond(walls, grid, wall, from, back);
      if (!gap) continue;
      const width = lengthOf(gap);
      const isFree = grid
        .near(boxAt(from, 0.1))
        .every((index) => walls[index] === wall || distanceToSegment(walls[index], from) > 0.05);
      const isDrawn = inkAlong({ ...gap, thickness: wall.thickness }) >= 0.9;
      if (turned.has(wall) && !(isDrawn && width > WIDEST_DOOR)) continue;
      const isDoor =
        width <= WIDEST_DOOR || (gap.isInLine && isFree && width <= WIDEST_DOUBLE_DOOR && !isDrawn);
      // Past a corner there is as often a corridor as a door.
      const isPastCorner = !isFree && !(isDrawn && gap.isInLine) && width > NARROWEST_DOOR;
      if (
        !(isDrawn || isDoor) ||
        (isPastCorner && !(isDoor && showsDoor({ ...gap, thickness: wall.thickness })))
      )
        continue;
      const middle = pointAlong(gap, 0.5);
      const isDoubled = (other: Thick): boolean =>
        distanceToSegment(other, middle) < Math.min(0.3 + other.thickness / 2, 0.45 * width) &&
        sineBetween(other, gap) < 0.5;
      if (openings.some(isDoubled) || grid.near(boxAt(middle, 1)).some((index) => isDoubled(walls[index])))
        continue;
      const { x1, y1, x2, y2 } = turned.has(wall) ? segmentBetween(pointAlong(wall, 0.5), endOf(gap)) : gap;
      (isPastCorner ? atCorners : openings).push({
        x1,
        y1,
        x2,
        y2,
        thickness: wall.thickness,
        kind:
          width < NARROWEST_DOOR
            ? 'break'
            : isDoor && !(isDrawn && wall.thickness >= THINNEST_WITH_WINDOWS)
              ? 'door'
              : 'window',
      });
    }
  // A swing is seen from both sides of its corner, and a gap that a wall points at is the likelier door.
  for (const door of atCorners.sort((a, b) => lengthOf(a) - lengthOf(b))) {
    const middle = pointAlong(door, 0.5);
    if (
      !openings.some(
        (other) => other.kind === 'door' && distanceToSegment(other, middle) < 0.65 * lengthOf(door),
      )
    )
      openings.push(door);
  }
  return openings;
}
