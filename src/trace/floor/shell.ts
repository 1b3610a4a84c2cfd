import { boxesOverlap } from '../../geometry/box';
import { edgesOf, isNearAny, type Polygon } from '../../geometry/polygon';
import {
  boxOfSegment,
  closestOnSegment,
  distanceToSegment,
  endOf,
  lengthOf,
  type Segment,
  segmentBetween,
  sineBetween,
  startOf,
  stretchesWhere,
} from '../../geometry/segment';
import { distance, type Vec } from '../../geometry/vec';
import { DEFAULT_MATERIAL, DOOR } from '../../plan/catalogues/materials';
import type { FoundWall, Ink } from '../find-walls';
import { inkAlong } from '../ink-along';

/** In metres. */
const STEP = 0.1;
const BESIDE_A_WALL = 0.3;
const JOINING = 0.65;
const SHORTEST = 0.15;
const NARROWEST_OPENING = 0.5;
const WIDEST_DOOR = 1.4;
const WINDOW_DEPTH = 0.5;
const OVERHANG = 0.45;
const LEAST_INKED = 0.7;

/** Where the outlines have no wall: a wall if heavy ink is there, a window if a line is drawn there, a door if it is narrow, and else a gap. */
export function shellOf(
  { drawn, heavy, pxPerMetre }: Ink,
  outlines: readonly Polygon[],
  walls: readonly FoundWall[],
): { added: FoundWall[]; gaps: Segment[] } {
  const bare = outlines.flatMap(edgesOf).flatMap((edge) => {
    const isBeside = (wall: FoundWall, at: Vec): boolean =>
      distanceToSegment(wall, at) <=
      (sineBetween(wall, edge) < 0.6 ? BESIDE_A_WALL + wall.thickness / 2 : STEP / 2);
    const reach = boxOfSegment(edge, 1);
    const near = walls.filter((wall) => boxesOverlap(reach, boxOfSegment(wall)));
    return stretchesWhere(edge, STEP, (at) => !near.some((wall) => isBeside(wall, at))).filter(
      (each) => lengthOf(each) >= SHORTEST,
    );
  });
  const added: FoundWall[] = [];
  const gaps: Segment[] = [];
  const onWall = (end: Vec): Vec =>
    walls
      .map((wall) => closestOnSegment(wall, end))
      .filter((p) => distance(p, end) <= JOINING)
      .sort((a, b) => distance(a, end) - distance(b, end))[0] ?? end;
  for (const stretch of bare) {
    const joined = segmentBetween(onWall(startOf(stretch)), onWall(endOf(stretch)));
    if (lengthOf(joined) < SHORTEST) continue;
    const isWall =
      lengthOf(stretch) < NARROWEST_OPENING ||
      (heavy && inkAlong(heavy, pxPerMetre, { ...stretch, thickness: WINDOW_DEPTH }) >= LEAST_INKED);
    const isDrawn = inkAlong(drawn, pxPerMetre, { ...stretch, thickness: WINDOW_DEPTH }) >= LEAST_INKED;
    if (isDrawn || lengthOf(stretch) <= WIDEST_DOOR)
      added.push({ ...joined, thickness: 0, material: isWall ? DEFAULT_MATERIAL : isDrawn ? 'glass' : DOOR });
    else gaps.push(joined);
  }
  return { added, gaps };
}

/** What lies on the floor of these walls. The rest are dimension lines, frames and the like. */
export function partsOnFloor(outlines: readonly Polygon[], wall: FoundWall): FoundWall[] {
  const isOn = (at: Vec): boolean => isNearAny(outlines, at, OVERHANG);
  return stretchesWhere(wall, STEP, isOn)
    .filter((part) => lengthOf(part) > Math.min(3 * OVERHANG, 0.7 * lengthOf(wall)))
    .map((part) => ({ ...wall, ...part }));
}
