import { asPart, type Job } from '../../base/job';
import type { Box } from '../../geometry/box';
import { type Segment, scaledSegment } from '../../geometry/segment';
import { chooseWalls } from '../../trace/choose';
import { DEFAULT_KEENNESS, type Tracing, tracePicture } from '../../trace/find-walls';
import { type Quad, slantedCorners } from '../../trace/perspective';
import { onPaperOf, type Pixels, type Raster } from '../../trace/raster';
import { scaleByDoors } from '../../trace/scale/doors';
import { isPossibleScale, roughSizeOf, scaleByRooms } from '../../trace/scale/likely';
import { type Vote, voteOn, votersIn } from '../../trace/scale/votes';
import type { Recogniser } from '../../trace/text/engine';
import { type Marks, marksOf } from '../../trace/text/marks';
import { readText, type TextLine } from '../../trace/text/read-text';
import { redrawnMap } from '../../trace/vacuum-map';
import { namesMinorRoom } from '../labels/label-words';
import { sheetOf, type Words } from './find-sheet';
import { innerAreaOf } from './inner-area';
import { captionsIn, labelsIn } from './picture-labels';
import type { Mending, Sheet } from './sheet';

/** A scale that changes by no more than this share resizes the walls found, which the user may have checked. */
const MODEST_CORRECTION = 1 / 3;
/** A slant shows in the long walls, which a quick look at a made-up scale finds: metres across the picture, and pixels. */
const USUAL_SIDE = 20;
const PIXELS_FOR_SLANT = 0.4e6;
/** Print that was read less surely may be a piece of the drawing. */
const SURELY_PRINT = 50;

/** A picture's scale, and what it rests on: what is printed, or else the doors, or else the size of the named rooms. */
export interface FoundScale extends Vote {
  doors: Segment[];
}

/** Reads one picture: its words, then its scale, then its walls, floor and rooms. All is in its pixels. */
export class PictureReader {
  private readonly onPaper: Raster;
  /** What the walls are looked for in. */
  private readonly drawing: Raster;
  private marks?: Marks;
  private lines: TextLine[] = [];
  private words: Words = { labels: [], captions: [] };
  private traced?: { tracing: Tracing; metresPerPx: number };

  constructor(pixels: Pixels) {
    this.onPaper = onPaperOf(pixels);
    this.drawing = redrawnMap(pixels) ?? this.onPaper;
  }

  *readWords(recognise: Recogniser): Job {
    const marks = yield* asPart(this.findMarks(), 0, 0.15);
    this.takeWords(yield* asPart(readText(this.onPaper, marks, recognise), 0.15, 1));
  }

  /** For a page that has its text already. */
  takeWords(lines: TextLine[]): void {
    this.lines = lines;
    this.words = { labels: labelsIn(lines), captions: captionsIn(lines) };
    this.traced = undefined;
  }

  *findScale(): Job<FoundScale | null> {
    const marks = yield* asPart(this.findMarks(), 0, 0.1);
    const rooms = this.words.labels.filter(
      ({ reading, name }) => reading === 'room' && !namesMinorRoom(name),
    );
    const size = roughSizeOf(
      marks,
      rooms.map(({ box }) => box),
    );
    const isPossible = (metresPerPx: number): boolean => isPossibleScale(size, metresPerPx);
    const votersFor = votersIn(marks, this.lines);
    const voters = votersFor(size.areas);
    // Many printed sizes that agree outweigh our notion of how large a room is.
    const open = voteOn(voters, (metresPerPx) =>
      isPossibleScale({ ...size, roomSpan: undefined }, metresPerPx),
    );
    const first = open?.isSure && open.voters.length > 2 ? open : voteOn(voters, isPossible);
    if (first) {
      if (!first.voters.some(({ kind }) => kind === 'total')) return { ...first, doors: [] };
      const { outlines } = yield* asPart(this.sheetAt(first.metresPerPx), 0.1, 1);
      const areas = outlines.map(
        (outline) => innerAreaOf([outline], first.metresPerPx) / first.metresPerPx ** 2,
      );
      return { ...(voteOn(votersFor(areas), isPossible) ?? first), doors: [] };
    }
    const byDoors = yield* asPart(scaleByDoors(this.drawing, this.lettering, isPossible), 0.1, 1);
    const metresPerPx = byDoors?.metresPerPx ?? scaleByRooms(size);
    return metresPerPx ? { metresPerPx, doors: byDoors?.doors ?? [], voters: [], isSure: false } : null;
  }

  /** If it is a photograph taken aslant: the corners of what should be a rectangle. */
  *findSlant(): Job<Quad | null> {
    const { width, height } = this.drawing;
    const toPx = Math.max(width, height) / USUAL_SIDE;
    const tracing = yield* tracePicture(this.drawing, 1 / toPx, [], PIXELS_FOR_SLANT);
    return slantedCorners(
      chooseWalls(tracing.strokes, DEFAULT_KEENNESS).map((stroke) => scaledSegment(stroke, toPx)),
    );
  }

  *sheetAt(metresPerPx: number, mending?: Mending): Job<Sheet> {
    const { traced } = this;
    const isKept =
      traced?.tracing.strokes.length && Math.abs(metresPerPx / traced.metresPerPx - 1) <= MODEST_CORRECTION;
    const now = isKept
      ? traced
      : {
          metresPerPx,
          tracing: yield* asPart(tracePicture(this.drawing, metresPerPx, this.lettering), 0, 0.9),
        };
    this.traced = now;
    return sheetOf(now.tracing, now.metresPerPx, this.words, mending);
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
