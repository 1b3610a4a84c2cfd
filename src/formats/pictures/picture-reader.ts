import { medianOf } from '../../base/averages';
import { asPart, type Job } from '../../base/job';
import { timesApart } from '../../base/ratios';
import type { Box } from '../../geometry/box';
import { type Polygon, polygonContains } from '../../geometry/polygon';
import { type Segment, totalLength } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { type Tracing, tracePicture, wallsIn } from '../../trace/find-walls';
import type { Quad } from '../../trace/perspective';
import { onPaperOf, type Pixels, type Raster } from '../../trace/raster';
import { type ScaleGuess, scaleByDoors } from '../../trace/scale/doors';
import {
  isPossibleScale,
  likelihoodOfScale,
  type RoughSize,
  roughSizeOf,
  scaleByRooms,
} from '../../trace/scale/likely';
import { sizesIn } from '../../trace/scale/printed';
import { linesBehind, type Vote, voteOn, votersIn } from '../../trace/scale/votes';
import { slantedCorners } from '../../trace/slant';
import type { Recogniser } from '../../trace/text/engine';
import { type Marks, marksOf } from '../../trace/text/marks';
import { letterHeightOf, readAgain, readText, type TextLine } from '../../trace/text/read-text';
import { redrawnMap } from '../../trace/vacuum-map';
import { namesMinorRoom } from '../labels/label-words';
import { sheetOf, type Words } from './find-sheet';
import { innerAreaOf } from './inner-area';
import { captionsIn, labelsIn, stairSignsIn } from './picture-labels';
import type { Mending, Sheet } from './sheet';
import { ROOM_WORDS } from './spelling';

/** A scale that changes by no more than this share resizes the walls found, which the user may have checked. */
const MODEST_CORRECTION = 1 / 3;
const SLIGHT_CORRECTION = 0.08;
/** A coloured picture is a map if, taken as this many metres across, its colours give this many times the wall that its ink does. */
const USUAL_SIDE = 18;
const MAP_LEAD = 2;
/** Print that was read less surely may be a piece of the drawing. */
const SURELY_PRINT = 50;
const SURELY_LETTERS = 85;
/** In metres. No plan is lettered larger. */
const TALLEST_LETTER = 0.75;

/** The factor within which a guess from doors mostly falls. */
const DOORS_ERR_BY = 1.5;

/** A picture's scale, and what it rests on: what is printed, or else the doors, or else the size of the named rooms. */
export interface FoundScale extends Vote {
  doors: Segment[];
}

/** The vote on what is printed: `first` before any wall is traced, and again with the traced areas in pixels. */
interface Ballot {
  size: RoughSize;
  first: Vote | null;
  recount: (floorsPx: number[], roomPxAt?: (place: Vec) => number | undefined) => Vote | null;
}

/** It rests on one figure, which may have been misread. A stated scale is one of few, and so is not. */
function isFlimsy(vote: Vote): boolean {
  const [line, another] = linesBehind(vote);
  return !another && line.confidence < SURELY_LETTERS && vote.voters[0].kind !== 'ratio';
}

const areAtOdds = (a: number, b: number): boolean => timesApart(a, b) > DOORS_ERR_BY;

/** Reads one picture: its words, then its scale, then its walls, floor and rooms. All is in its pixels. */
export class PictureReader {
  private readonly onPaper: Raster;
  private drawing?: Raster;
  private marks?: Marks;
  private lines: TextLine[] = [];
  private words: Words = { labels: [], captions: [], stairSigns: [] };
  private traced?: { tracing: Tracing; metresPerPx: number };

  constructor(private readonly pixels: Pixels) {
    this.onPaper = onPaperOf(pixels);
  }

  *readWords(recognise: Recogniser): Job {
    const marks = yield* asPart(this.findMarks(), 0, 0.15);
    this.takeWords(yield* asPart(readText(this.onPaper, marks, recognise, ROOM_WORDS), 0.15, 0.8));
    if (!this.ballotOn(marks).first?.isSure)
      this.takeWords(
        yield* asPart(readAgain(this.onPaper, marks, recognise, ROOM_WORDS, this.lines), 0.8, 1),
      );
  }

  /** For a page that has its text already. */
  takeWords(lines: TextLine[]): void {
    this.lines = lines;
    this.words = { labels: labelsIn(lines), captions: captionsIn(lines), stairSigns: stairSignsIn(lines) };
    this.traced = this.drawing = undefined;
  }

  *findScale(): Job<FoundScale | null> {
    const ballot = this.ballotOn(yield* asPart(this.findMarks(), 0, 0.1));
    const { size, first } = ballot;
    const vote = first && (yield* asPart(this.recounted(ballot, first), 0.1, 0.5));
    if (vote && !isFlimsy(vote)) return { ...vote, doors: [] };
    const byDoors = yield* asPart(this.guessByDoors(size), 0.5, 1);
    if (vote && !(byDoors && areAtOdds(vote.metresPerPx, byDoors.metresPerPx))) return { ...vote, doors: [] };
    this.traced = undefined;
    const metresPerPx = byDoors?.metresPerPx ?? scaleByRooms(size);
    return metresPerPx ? { metresPerPx, doors: byDoors?.doors ?? [], voters: [], isSure: false } : null;
  }

  /** If it is a photograph taken aslant: the corners of what should be a rectangle. */
  findSlant(): Job<Quad | null> {
    return slantedCorners(this.onPaper);
  }

  *sheetAt(metresPerPx: number, mending?: Mending): Job<Sheet> {
    const { traced } = this;
    const isKept =
      traced?.tracing.strokes.length && Math.abs(metresPerPx / traced.metresPerPx - 1) <= MODEST_CORRECTION;
    const now = isKept
      ? traced
      : {
          metresPerPx,
          tracing: yield* asPart(
            tracePicture(yield* this.findDrawing(), metresPerPx, this.lettering),
            0,
            0.9,
          ),
        };
    this.traced = now;
    return sheetOf(now.tracing, now.metresPerPx, this.words, mending);
  }

  /** Areas are judged better once the walls round them are traced. */
  private *recounted({ recount }: Ballot, first: Vote): Job<Vote> {
    if (first.isSure && !first.voters.some(({ kind }) => kind === 'total')) return first;
    const { metresPerPx } = first;
    const { outlines, rooms } = yield* this.sheetAt(metresPerPx);
    const pxIn = (outline: Polygon): number =>
      innerAreaOf({ outlines: [outline], holes: [] }, metresPerPx) / metresPerPx ** 2;
    const roomPxAt = (place: Vec): number | undefined => {
      const room = rooms.find(({ polygon }) => polygonContains(polygon, place));
      return room && pxIn(room.polygon);
    };
    const vote = recount(outlines.map(pxIn), roomPxAt) ?? first;
    if (Math.abs(vote.metresPerPx / metresPerPx - 1) <= SLIGHT_CORRECTION)
      return vote.voters.length < first.voters.length ? { ...vote, voters: first.voters } : vote;
    // Nobody has seen these walls yet, so they need not be kept.
    this.traced = undefined;
    return vote;
  }

  private *guessByDoors(size: RoughSize): Job<ScaleGuess | null> {
    const letterPx = medianOf(
      this.lines.filter(({ confidence }) => confidence >= SURELY_LETTERS).map(letterHeightOf),
    );
    const isPossible = (metresPerPx: number): boolean =>
      isPossibleScale(size, metresPerPx) && !(letterPx * metresPerPx > TALLEST_LETTER);
    return yield* scaleByDoors(yield* this.findDrawing(), this.lettering, isPossible);
  }

  private ballotOn(marks: Marks): Ballot {
    const rooms = this.words.labels.filter(
      ({ reading, name }) => reading === 'room' && !namesMinorRoom(name),
    );
    const size = roughSizeOf(
      marks,
      rooms.map(({ box }) => box),
    );
    const votersFor = votersIn(marks, this.lines);
    const recount: Ballot['recount'] = (floorsPx, roomPxAt) => {
      const voters = votersFor(floorsPx, roomPxAt);
      const open = voteOn(voters, (metresPerPx) =>
        likelihoodOfScale({ ...size, roomSpan: undefined }, metresPerPx),
      );
      // Many printed sizes that agree outweigh our notion of how large a room is.
      return open && open.voters.length > 2
        ? open
        : voteOn(voters, (metresPerPx) => likelihoodOfScale(size, metresPerPx));
    };
    return { size, first: recount(size.areas), recount };
  }

  /** What the walls are looked for in. A robot vacuum's map has no ink to speak of, and is redrawn from its colours. */
  private *findDrawing(): Job<Raster> {
    if (this.drawing) return this.drawing;
    // No such map prints its rooms' lengths and widths, as an agent's plan in colour does.
    const printsSizes = this.lines.some(({ text }) => sizesIn(text).length > 0);
    const map = printsSizes ? null : redrawnMap(this.pixels);
    const metresPerPx = USUAL_SIDE / Math.max(this.onPaper.width, this.onPaper.height);
    function* lengthIn(drawing: Raster): Job<number> {
      return totalLength(wallsIn(yield* asPart(tracePicture(drawing, metresPerPx), 0, 0)));
    }
    const isMap = map && (yield* lengthIn(map)) > MAP_LEAD * (yield* lengthIn(this.onPaper));
    this.drawing = isMap ? map : this.onPaper;
    return this.drawing;
  }

  private get lettering(): Box[] {
    return this.lines
      .filter(({ confidence, text }) => confidence >= SURELY_PRINT && text.length > 2)
      .map(({ box }) => box);
  }

  private *findMarks(): Job<Marks> {
    this.marks ??= yield* marksOf(this.onPaper);
    return this.marks;
  }
}
