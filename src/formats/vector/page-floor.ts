import type { Box } from '../../geometry/box';
import type { MaterialSegment } from '../../plan/plan';
import type { FloorPick } from '../../trace/floor/outline';
import { floorWithin, outlinesOf } from '../pictures/find-floor';
import { captionsIn, labelsIn } from '../pictures/picture-labels';
import { type Moving, movedLabel, movedSegment, movedSheet, type Sheet } from '../pictures/sheet';
import { floorsOnSheet } from '../pictures/sheet-floors';
import { drawn } from './drawn-lines';
import type { Sketch } from './sketch';

const PX_PER_METRE = 30;
const MOST_PIXELS = 5e6;
/** In metres. */
const USUAL_THICKNESS = 0.2;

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
  const inMetres: Moving = ({ x, y }) => ({ x: x * metresPerPx, y: y * metresPerPx });
  const corner = inMetres({ x: box.minX, y: box.minY });
  const placed = walls.map((wall) => ({
    ...movedSegment(wall, ({ x, y }) => ({ x: x + corner.x, y: y + corner.y })),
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
  const sheet = movedSheet(floorWithin(drawing, outlinesOf(drawing, placed), placed), ({ x, y }) => ({
    x: x / metresPerPx,
    y: y / metresPerPx,
  }));
  return { ...sheet, floors: floorsOnSheet(sheet.outlines, captionsIn(texts)) };
}
