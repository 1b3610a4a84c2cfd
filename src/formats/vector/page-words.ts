import { type Box, longerSide } from '../../geometry/box';
import { footprintsOf } from '../../geometry/footprint';
import { areaOf } from '../../geometry/polygon';
import { lengthOf, pointAlong, type Segment } from '../../geometry/segment';
import type { MaterialSegment } from '../../plan/plan';
import { groupsOf } from '../../trace/choose';
import { type Raster, widenedMask } from '../../trace/raster';
import { DOOR_REACH } from '../../trace/rate';
import { isPossibleScale, roughSizeOf } from '../../trace/scale/likely';
import { type Vote, voteOn, votersIn } from '../../trace/scale/votes';
import { captionsIn, labelsIn } from '../pictures/picture-labels';
import { namedRooms } from '../pictures/picture-rooms';
import { movedLabel, movedSheet, type Sheet } from '../pictures/sheet';
import { floorsOnSheet } from '../pictures/sheet-floors';
import type { Sketch } from './sketch';

/** The page is drawn with this longer side, to be measured as a picture is. */
const SIDE_PX = 1600;
const HALF_WALL_PX = 2;
/** Of the largest building. */
const LEAST_BUILDING = 0.1;

function drawn(lines: readonly Segment[], page: Box, factor: number): Raster {
  const [width, height] = [page.maxX, page.maxY].map((side) => Math.ceil(side * factor) + 1);
  const data = new Uint8Array(width * height);
  for (const line of lines) {
    const steps = Math.ceil(2 * lengthOf(line) * factor);
    for (let step = 0; step <= steps; step++) {
      const { x, y } = pointAlong(line, step / steps);
      data[Math.floor(y * factor) * width + Math.floor(x * factor)] = 1;
    }
  }
  return { width, height, data };
}

/** The scale that the sizes printed on a page agree on. `walls` are the lines that were taken for such. */
export function voteOnPage({ page, groups, texts = [] }: Sketch, walls: readonly Segment[]): Vote | null {
  if (!texts.some(({ text }) => /\d/.test(text))) return null;
  const factor = SIDE_PX / longerSide(page);
  const ink = drawn(
    groups.flatMap(({ lines }) => lines),
    page,
    factor,
  );
  const linework = { factor, ink, structure: widenedMask(drawn(walls, page, factor), HALF_WALL_PX) };
  const size = roughSizeOf(linework, []);
  return voteOn(votersIn(linework, texts)(size.areas), (metresPerPx) => isPossibleScale(size, metresPerPx));
}

export const showsFloors = ({ texts = [] }: Sketch): boolean =>
  new Set(captionsIn(texts).map(({ level }) => level)).size > 1;

/** The walls with the rooms and floors that the page's words name; null if they name none. The walls are in metres from `box`. */
export function sheetOfPage(
  sketch: Sketch,
  walls: MaterialSegment[],
  box: Box,
  metresPerPx: number,
): Sheet | null {
  const { texts = [] } = sketch;
  const labels = labelsIn(texts).map((label) =>
    movedLabel(label, ({ x, y }) => ({ x: (x - box.minX) * metresPerPx, y: (y - box.minY) * metresPerPx })),
  );
  const isSplit = showsFloors(sketch);
  if (!isSplit && !labels.some(({ reading }) => reading === 'room')) return null;
  const drawings = isSplit
    ? groupsOf(
        walls.map((wall) => ({ ...wall, thickness: 0 })),
        DOOR_REACH,
      )
    : [walls];
  const all = drawings.flatMap(footprintsOf).sort((a, b) => areaOf(b) - areaOf(a));
  const outlines = all.filter((outline) => areaOf(outline) >= LEAST_BUILDING * areaOf(all[0]));
  const { rooms, strays } = namedRooms(walls, outlines, labels);
  const doubts = strays.map(({ middle, name }) => ({ ...middle, room: name }));
  const sheet = movedSheet({ walls, outlines, rooms, doubts, gaps: [], floors: null }, ({ x, y }) => ({
    x: box.minX + x / metresPerPx,
    y: box.minY + y / metresPerPx,
  }));
  return { ...sheet, floors: isSplit ? floorsOnSheet(sheet.outlines, captionsIn(texts)) : null };
}
