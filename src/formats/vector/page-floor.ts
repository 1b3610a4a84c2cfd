import type { Box } from '../../geometry/box';
import { isNearAny } from '../../geometry/polygon';
import { pointAlong, type Segment, totalLength } from '../../geometry/segment';
import { plus } from '../../geometry/vec';
import type { MaterialSegment } from '../../plan/plan';
import { groupsOf } from '../../trace/choose';
import type { FloorPick } from '../../trace/floor/picks';
import { DOOR_REACH } from '../../trace/rate';
import { floorWithin, outlinesOf, withStairs } from '../pictures/find-floor';
import { captionsIn, labelsIn, stairSignsIn } from '../pictures/picture-labels';
import {
  movedLabel,
  movedPolygon,
  movedSegment,
  movedSheet,
  type Sheet,
  toMetresAt,
  toPixelsAt,
} from '../pictures/sheet';
import { floorsOnSheet } from '../pictures/sheet-floors';
import { drawn } from './drawn-lines';
import type { Sketch } from './sketch';

const PX_PER_METRE = 30;
const MOST_PIXELS = 5e6;
/** In metres. */
const USUAL_THICKNESS = 0.2;
const LONGEST_SYMBOL = 7;
const SYMBOL_GAP = 2;

/**
 * The walls with their floor and rooms, found from all the page's lines as a picture's are from its ink. The walls
 * are in metres from `box`; the picks and the result are in the page's pixels.
 */
export function sheetOfPage(
  { page, groups, texts = [] }: Sketch,
  walls: MaterialSegment[],
  box: Box,
  metresPerPx: number,
  picks: readonly FloorPick[] = [],
): Sheet {
  const inMetres = toMetresAt(metresPerPx);
  const corner = inMetres({ x: box.minX, y: box.minY });
  const placed = walls.map((wall) => ({
    ...movedSegment(wall, (at) => plus(at, corner)),
    thickness: USUAL_THICKNESS,
  }));
  const factor = Math.min(PX_PER_METRE * metresPerPx, Math.sqrt(MOST_PIXELS / (page.maxX * page.maxY)));
  // Dashes show what is overhead.
  const lines = groups.flatMap((group) => (group.kind === 'dashed' ? [] : group.lines));
  const drawing = {
    ink: { drawn: drawn(lines, page, factor), pxPerMetre: factor / metresPerPx },
    labels: labelsIn(texts).map((label) => movedLabel(label, inMetres)),
    picks: picks.map((pick) => ({ ...pick, ...inMetres(pick) })),
  };
  const outlines = outlinesOf(drawing, placed);
  const built = [...outlines.whole, ...outlines.picked];
  // A scale bar or a north arrow may be drawn just as the walls are.
  const isSymbol = (group: Segment[]): boolean =>
    totalLength(group) < LONGEST_SYMBOL &&
    !group.some((wall) => isNearAny(built, pointAlong(wall, 0.5), SYMBOL_GAP));
  const symbols = new Set(built.length > 0 ? groupsOf(placed, DOOR_REACH).filter(isSymbol).flat() : []);
  const floor = floorWithin(
    drawing,
    outlines,
    placed.filter((wall) => !symbols.has(wall)),
  );
  const { drawn: ink, pxPerMetre } = drawing.ink;
  const sheet = movedSheet(
    withStairs(floor, ink, pxPerMetre, stairSignsIn(texts).map(inMetres)),
    toPixelsAt(metresPerPx),
  );
  const drawings = outlines.whole.map((outline) => movedPolygon(outline, toPixelsAt(metresPerPx)));
  return { ...sheet, floors: floorsOnSheet(sheet.outlines, captionsIn(texts), drawings) };
}
