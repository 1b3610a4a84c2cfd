import { distanceToOutline, edgesOf, type Polygon } from '../../geometry/polygon';
import { distanceToSegment, endsOf, lengthOf, pointAlong, sineBetween } from '../../geometry/segment';
import { DEFAULT_MATERIAL, DOOR } from '../../plan/catalogues/materials';
import type { FoundWall, Tracing } from '../../trace/find-walls';
import { isOneLine } from '../../trace/ink-along';
import type { ImportedWall } from '../imported';
import { ON_THE_EDGE } from './find-floor';
import { runsAlong } from './touch-ups';

/** In metres. */
const WIDEST_DOOR = 1.3;
const WIDEST_FRAME = 3;
const BY_THE_JAMB = 0.35;
const ON_THE_OUTLINE = 0.3;

/** A thin stretch between two jambs that are several times as thick. */
const isFrame = (wall: FoundWall, all: readonly FoundWall[]): boolean =>
  wall.material === DEFAULT_MATERIAL &&
  lengthOf(wall) <= WIDEST_FRAME &&
  endsOf(wall).every((end) =>
    all.some(
      (jamb) =>
        jamb.thickness >= 2.5 * wall.thickness &&
        sineBetween(jamb, wall) < 0.2 &&
        distanceToSegment(jamb, end) <= BY_THE_JAMB,
    ),
  );

/**
 * What a wall is, now that it is known whether it stands indoors. There, a narrow window is the sill of a doorway, and a
 * wide one that is a single thin line is a dimension line or a beam.
 */
export function asBuilt(
  wall: FoundWall,
  all: readonly FoundWall[],
  outlines: readonly Polygon[],
  { ink, pxPerMetre, pen }: Tracing,
): FoundWall[] {
  const isOuter = outlines.some(
    (outline) => distanceToOutline(outline, pointAlong(wall, 0.5)) <= ON_THE_EDGE,
  );
  if (isOuter) return [isFrame(wall, all) ? { ...wall, material: 'glass' } : wall];
  if (wall.material !== 'glass') return [wall];
  if (lengthOf(wall) <= WIDEST_DOOR) return [{ ...wall, material: DOOR }];
  return isOneLine(ink, pxPerMetre, wall, pen) ? [] : [wall];
}

/** A thick wall indoors is masonry. An outer one may be of anything, and so takes what the user says of outer walls. */
export function withOuterWallsUnsaid(
  walls: readonly ImportedWall[],
  outlines: readonly Polygon[],
): ImportedWall[] {
  const edges = outlines.flatMap(edgesOf);
  return walls.map((wall) =>
    wall.material === 'brick' && runsAlong(wall, edges, ON_THE_OUTLINE)
      ? { ...wall, materialGiven: false }
      : wall,
  );
}
