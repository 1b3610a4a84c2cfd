import { distanceToSegment, endsOf, totalLength } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { type FoundWall, type Tracing, wallsIn } from '../../trace/find-walls';
import { partsOnFloor } from '../../trace/floor/shell';
import { offsetFrom } from '../../trace/join';
import { asBuilt, withOuterWallsUnsaid } from './as-built';
import { floorWithin, ON_THE_EDGE, outlinesOf, withStairs } from './find-floor';
import type { Caption, PictureLabel } from './picture-labels';
import {
  type Mending,
  movedLabel,
  movedMending,
  movedPolygon,
  movedSheet,
  type Sheet,
  toMetresAt,
  toPixelsAt,
} from './sheet';
import { floorsOnSheet } from './sheet-floors';
import { type TouchUp, touchedUp } from './touch-ups';

/** In metres: walls this near each other are the same wall. */
const SAME_WALL = 0.12;
const THINNEST_OUTER_WALL = 0.065;

export interface Words {
  labels: readonly PictureLabel[];
  captions: readonly Caption[];
  stairSigns: readonly Vec[];
}

/** Roof lines and kerbs pass for the thinnest walls, so those shelter no floor where most are thicker. */
function firmOf(walls: FoundWall[]): FoundWall[] {
  const firm = walls.filter(({ thickness }) => thickness >= THINNEST_OUTER_WALL);
  // Where fittings stand along an outlined wall, only its outer face may be found.
  const carriesOn = (face: FoundWall, wall: FoundWall): boolean =>
    endsOf(face).every((end) => offsetFrom(wall, end) <= wall.thickness / 2 + SAME_WALL) &&
    endsOf(face).some((end) => distanceToSegment(wall, end) <= ON_THE_EDGE);
  return totalLength(firm) > totalLength(walls) / 3
    ? walls.filter(
        (face) => face.thickness >= THINNEST_OUTER_WALL || firm.some((wall) => carriesOn(face, wall)),
      )
    : walls;
}

/** `tracing` is of the picture at `metresPerPx`. */
export function sheetOf(
  tracing: Tracing,
  metresPerPx: number,
  { labels: printed, captions, stairSigns }: Words,
  mending: Mending = {},
): Sheet {
  const inMetres = toMetresAt(metresPerPx);
  const labels = printed.map((label) => movedLabel(label, inMetres));
  const { keenness, picks = [], touchUps: drawn = [] } = movedMending(mending, inMetres);
  const touchUps = drawn.map(
    (each): TouchUp<FoundWall> =>
      'added' in each ? { added: { ...each.added, thickness: SAME_WALL } } : each,
  );
  const found = wallsIn(tracing, keenness);
  const mended = touchedUp(found, touchUps, SAME_WALL);
  const drawing = { ink: tracing, labels, picks };
  const outlines = outlinesOf(drawing, firmOf(mended), mended);
  const { whole, picked } = outlines;
  // A part that is taken away needs no signal, but its walls still stand.
  const built = [...new Set([...whole, ...picked])];
  const kept =
    whole.length === 0
      ? mended
      : mended.flatMap((wall) =>
          found.includes(wall)
            ? asBuilt(wall, found, whole, tracing).flatMap((each) => partsOnFloor(built, each))
            : wall,
        );
  const rubbings = touchUps.filter((each) => 'rubbed' in each);
  const floor = floorWithin(drawing, outlines, kept, (added) => touchedUp(added, rubbings, SAME_WALL));
  const walls = withOuterWallsUnsaid(floor.walls, whole);
  const sheet = movedSheet(
    withStairs({ ...floor, walls }, tracing.ink, tracing.pxPerMetre, stairSigns.map(inMetres)),
    toPixelsAt(metresPerPx),
  );
  const drawings = whole.map((outline) => movedPolygon(outline, toPixelsAt(metresPerPx)));
  return { ...sheet, floors: floorsOnSheet(sheet.outlines, captions, drawings) };
}
