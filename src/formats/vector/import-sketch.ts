import { type Box, longerSide } from '../../geometry/box';
import {
  boxOfSegment,
  boxOfSegments,
  clipSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  totalLength,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { isSoundWall, roundWall } from '../../plan/edits/add';
import { InputError } from '../../plan/input-error';
import type { MaterialSegment } from '../../plan/plan';
import type { FloorPick } from '../../trace/floor/picks';
import { mainDrawing } from '../dxf/guesses';
import { singleWalls } from '../dxf/single-walls';
import { SLACK } from '../dxf/wall-outlines';
import type { Sheet } from '../pictures/sheet';
import { guessScale, type Scale, withoutFrame } from './choose';
import { sheetOfPage } from './page-floor';
import { showsFloors, voteOnPage } from './page-words';
import type { Sketch } from './sketch';

export interface SketchChoices {
  /** By each group's place in the sketch. */
  materials: Map<number, string>;
  /** Null takes everything; without it the main drawing is taken. */
  crop?: Box | null;
  metresPerPx?: number;
  thickestWall?: number;
  /** In the page's pixels. */
  picks?: FloorPick[];
}

export interface SketchWalls {
  /** In metres from the corner of `box`. */
  walls: MaterialSegment[];
  /** The same with their floor and rooms, in the page's pixels. */
  sheet: Sheet;
  /** Of the lines that were taken, in the page's pixels. */
  box: Box;
  scale: Scale;
  thickestWall: number;
  /** The share of the chosen lines' length that lies outside the crop. */
  leftOut: number;
  /** Set if the page states a scale that its doors or walls speak against. */
  doubtsStated: boolean;
}

const THICKEST_WALL = 0.55;
const RESIZED = 0.12;
/** Metres. Anything smaller would merge into one wall. */
export const LEAST_BUILDING = 2;

const LONGEST_SPECK = 0.45;

/** Letters and symbols drawn like the walls leave short pieces that touch no wall. */
function withoutSpecks(walls: MaterialSegment[]): MaterialSegment[] {
  const long = walls.filter((wall) => lengthOf(wall) > LONGEST_SPECK);
  if (long.length === 0) return walls;
  const grid = new SegmentGrid(long, SLACK);
  const isByAWall = (wall: MaterialSegment): boolean =>
    grid
      .near(boxOfSegment(wall, LONGEST_SPECK))
      .some((index) => endsOf(wall).some((end) => distanceToSegment(long[index], end) < LONGEST_SPECK));
  // The chords of a curved wall are short too, but many.
  const specks = new Set(walls.filter((wall) => lengthOf(wall) <= LONGEST_SPECK && !isByAWall(wall)));
  const all = [...specks];
  const around = new SegmentGrid(all, SLACK);
  const reaches = (wall: MaterialSegment): boolean =>
    around.near(boxOfSegment(wall, 2 * LONGEST_SPECK)).some((index) => {
      const apart = distanceToSegment(all[index], endsOf(wall)[0]);
      return apart > LONGEST_SPECK && apart < 2 * LONGEST_SPECK;
    });
  return walls.filter((wall) => !specks.has(wall) || reaches(wall));
}

export function wallsOfSketch(sketch: Sketch, choices: SketchChoices): SketchWalls {
  const { groups, page, stated } = sketch;
  const drawn = [...choices.materials].flatMap(([index, material]) =>
    groups[index].lines.map((line) => ({ ...line, material })),
  );
  if (drawn.length === 0) throw new InputError('Tick the lines that are walls.');
  const inFrame = choices.crop === null ? drawn : withoutFrame(drawn, page);
  const all = inFrame.length > 0 ? inFrame : drawn;
  const crop = choices.crop === undefined && !showsFloors(sketch) ? mainDrawing(all) : choices.crop;
  const lines = crop ? all.flatMap((line) => clipSegment(line, crop) ?? []) : all;
  const box = boxOfSegments(lines);
  if (!box || longerSide(box) === 0) throw new InputError('None of the ticked lines is in the box.');

  const guess = guessScale(lines, groups[Math.min(...choices.materials.keys())].width);
  const vote = choices.metresPerPx ? null : voteOnPage(sketch, lines);
  // A page that was resized keeps its "1:100", and its printed sizes stay true.
  const isOutvoted =
    vote?.isSure && Math.abs(Math.log(vote.metresPerPx / (stated?.metresPerPx ?? 1))) > RESIZED;
  const printed: Scale | null = vote && { metresPerPx: vote.metresPerPx, from: 'sizes', vote };
  const suggested: Scale =
    stated && !isOutvoted ? { metresPerPx: stated.metresPerPx, from: 'page' } : (printed ?? guess);
  const scale: Scale = choices.metresPerPx ? { metresPerPx: choices.metresPerPx, from: 'user' } : suggested;
  const { metresPerPx } = scale;
  const leeway = guess.from === 'doors' ? 1.35 : guess.from === 'walls' ? 3 : Infinity;
  const thickestWall = choices.thickestWall ?? Math.min(THICKEST_WALL, (longerSide(box) * metresPerPx) / 8);
  const inMetres = lines.map(({ x1, y1, x2, y2, material }) => ({
    x1: (x1 - box.minX) * metresPerPx,
    y1: (y1 - box.minY) * metresPerPx,
    x2: (x2 - box.minX) * metresPerPx,
    y2: (y2 - box.minY) * metresPerPx,
    material,
  }));
  const walls = withoutSpecks(singleWalls(inMetres, thickestWall).map(roundWall).filter(isSoundWall));
  return {
    walls,
    sheet: sheetOfPage(sketch, walls, box, metresPerPx, choices.picks),
    box,
    scale,
    thickestWall,
    leftOut: 1 - totalLength(lines) / totalLength(drawn),
    doubtsStated:
      scale.from === 'page' && Math.abs(Math.log(metresPerPx / guess.metresPerPx)) > Math.log(leeway),
  };
}
