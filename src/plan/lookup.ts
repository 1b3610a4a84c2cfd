import { boxAt, boxContains } from '../geometry/box';
import { areaOf, boxOfPolygon, polygonContains } from '../geometry/polygon';
import { distanceToSegment } from '../geometry/segment';
import { SegmentGrid } from '../geometry/segment-grid';
import type { Vec } from '../geometry/vec';
import { type MaterialSegment, type Plan, type Room, segmentsOf } from './plan';

interface SegmentIndex extends Pick<Plan, 'rooms' | 'walls'> {
  segments: MaterialSegment[];
  grid: SegmentGrid;
}

/** Three, because a drag asks about the plan before it, the plan during it and the floor below. */
let recent: SegmentIndex[] = [];

function indexOf({ rooms, walls }: Plan): SegmentIndex {
  const known = recent.find((index) => index.rooms === rooms && index.walls === walls);
  if (known && known === recent[0]) return known;
  const segments = known?.segments ?? segmentsOf({ rooms, walls });
  recent = [
    known ?? { rooms, walls, segments, grid: new SegmentGrid(segments, 0.001) },
    ...recent.filter((index) => index !== known).slice(0, 2),
  ];
  return recent[0];
}

/** Room edges and walls within `radius` of `p`: nearest first, and of equals the uppermost first. */
export function segmentsNear(plan: Plan, p: Vec, radius: number): MaterialSegment[] {
  const { segments, grid } = indexOf(plan);
  return grid
    .near(boxAt(p, radius))
    .map((index) => ({ index, gap: distanceToSegment(segments[index], p) }))
    .filter(({ gap }) => gap <= radius)
    .sort((a, b) => Math.round((a.gap - b.gap) * 1000) || b.index - a.index)
    .map(({ index }) => segments[index]);
}

export const roomContains = (room: Room, p: Vec): boolean =>
  boxContains(boxOfPolygon(room.polygon), p) && polygonContains(room.polygon, p);

/** The innermost room around `p`. */
export function roomAt(plan: Plan, p: Vec): Room | undefined {
  return plan.rooms
    .filter((room) => roomContains(room, p))
    .sort((a, b) => areaOf(a.polygon) - areaOf(b.polygon))[0];
}
