import { type Box, boxAround, extremesOf } from '../../geometry/box';
import { type Corner, cornersOf, type Polygon } from '../../geometry/polygon';
import { endOf, type Segment, segmentBetween, startOf } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import type { FloorDoubt } from '../../plan/underlay';
import type { FloorPick } from '../../trace/floor/picks';
import type { FloorShape } from '../../trace/floor/shape';
import type { ImportedRoom, ImportedWall } from '../imported';
import type { PictureLabel } from './picture-labels';
import type { SheetFloors } from './sheet-floors';
import type { TouchUp } from './touch-ups';

export const STAIRS = 'Stairs';

/** What the user has changed in what was found, in the picture's pixels. */
export interface Mending {
  keenness?: number;
  touchUps?: TouchUp[];
  picks?: FloorPick[];
}

/** All that was found on a picture, in its pixels. */
export interface Sheet extends FloorShape {
  walls: ImportedWall[];
  rooms: ImportedRoom[];
  /** Stretches of the outlines where nothing is drawn. */
  gaps: Segment[];
  doubts: FloorDoubt[];
  /** If it seems to show several. */
  floors: SheetFloors | null;
  /** The parts that the user took away, with the names printed in them. */
  takenAway: { polygon: Polygon; names: string[] }[];
  /** The last click, if it found no part to add or to take away. */
  idlePick?: Pick<FloorPick, 'isFloor'>;
}

/** From one way of measuring the picture to another. */
export type Moving = (place: Vec) => Vec;

export const toMetresAt =
  (metresPerPx: number): Moving =>
  ({ x, y }) => ({ x: x * metresPerPx, y: y * metresPerPx });

export const toPixelsAt =
  (metresPerPx: number): Moving =>
  ({ x, y }) => ({ x: x / metresPerPx, y: y / metresPerPx });

export const movedSegment = <T extends Segment>(segment: T, move: Moving): T => ({
  ...segment,
  ...segmentBetween(move(startOf(segment)), move(endOf(segment))),
});

export const movedPolygon = (polygon: Polygon, move: Moving): Corner[] =>
  cornersOf(polygon)
    .map(move)
    .map(({ x, y }) => [x, y]);

export const movedBox = (box: Box, move: Moving): Box => boxAround(extremesOf(box).map(move)) ?? box;

export const movedLabel = (label: PictureLabel, move: Moving): PictureLabel => ({
  ...label,
  box: movedBox(label.box, move),
  middle: move(label.middle),
});

export const movedSheet = (
  { walls, outlines, holes, takenAway, rooms, gaps, doubts, ...rest }: Sheet,
  move: Moving,
): Sheet => ({
  walls: walls.map((wall) => movedSegment(wall, move)),
  outlines: outlines.map((outline) => movedPolygon(outline, move)),
  holes: holes.map((hole) => movedPolygon(hole, move)),
  takenAway: takenAway.map((part) => ({ ...part, polygon: movedPolygon(part.polygon, move) })),
  rooms: rooms.map((room) => ({ ...room, polygon: movedPolygon(room.polygon, move) })),
  gaps: gaps.map((gap) => movedSegment(gap, move)),
  doubts: doubts.map((doubt) => ({ ...doubt, ...move(doubt) })),
  ...rest,
});

export const movedMending = ({ keenness, touchUps = [], picks = [] }: Mending, move: Moving): Mending => ({
  keenness,
  touchUps: touchUps.map((each) =>
    'added' in each
      ? { added: movedSegment(each.added, move) }
      : { rubbed: each.rubbed.map((line) => movedSegment(line, move)) },
  ),
  picks: picks.map((pick) => ({ ...pick, ...move(pick) })),
});
