import { asPart, type Job } from '../../base/job';
import {
  type Box,
  boxContains,
  boxesOverlap,
  centreOf,
  growBox,
  heightOf,
  scaledBox,
  widthOf,
} from '../../geometry/box';
import { clamp } from '../../geometry/vec';
import type { Raster } from '../raster';
import { cutOut, PLAIN_LOOK, SECOND_LOOK } from './cut-out';
import type { Recogniser } from './engine';
import type { Marks } from './marks';
import { type Row, rowsOf, transposed } from './rows';

/** A line of print. `box` is in the picture's pixels, and `turn` the quarter turns clockwise by which it is set. */
export interface TextLine {
  text: string;
  box: Box;
  turn: number;
  /** From 0 to 100. */
  confidence: number;
  /** What another look made of it. */
  alsoRead?: string;
}

/** What the reader of a plan expects to find on it. */
export interface Vocabulary {
  /** The room's name that some doubtful print holds. */
  nameIn(text: string): string | undefined;
  isPieceOfName(text: string): boolean;
}

/** In pixels. A second look takes lower rows of a shrunk picture, as they are read from the picture itself. */
const LEAST_HEIGHT = 6;
/** How much is read, in letter heights of line. Each line counts for a few more. */
const MOST_LENGTH = 700;
const LINE_LENGTH = 2;
const LEAST_MERIT = 0.8;
const SURE = 70;
const SURE_OF_FIGURES = 85;
const LEAST_CONFIDENCE = 20;
/** After so many lines, a turn in which none was read surely is given up. */
const TRIES = 4;
/** In letter heights, before and after a piece of a word. */
const WIDENINGS = [
  [2, 2],
  [0, 3.5],
  [3.5, 0],
];
const MOST_PIECES = 10;
/** What counts beside confidence between two readings, since print is more often missed than made up. */
const WORTH = { letter: 5, point: 30, name: 100 };

export const readingsOf = ({ text, alsoRead }: TextLine): string[] => (alsoRead ? [text, alsoRead] : [text]);

export const letterHeightOf = ({ box, turn }: TextLine): number => (turn % 2 ? widthOf(box) : heightOf(box));

/** Hatching stands in rows too, but between two lines that it touches. */
function isHatching({ rules }: Marks, { box, isVertical }: Row): boolean {
  const { minX, minY, maxX, maxY } = isVertical ? transposed(box) : box;
  const [along, across] = isVertical ? [rules.width, 1] : [1, rules.width];
  return [minY, maxY].every((side) => {
    let ruled = 0;
    for (let x = Math.ceil(minX); x < maxX; x++)
      if ([-3, -2, -1, 0, 1, 2].some((by) => rules.data[x * along + (Math.round(side) + by) * across]))
        ruled++;
    return ruled >= 0.6 * (maxX - minX);
  });
}

/** The whole of a word of which only a piece was read, as its other letters touch a line or the furniture. */
function wholeOf(
  piece: TextLine,
  { nameIn }: Vocabulary,
  read: (row: Row, turn: number) => ReturnType<Recogniser>,
): TextLine | undefined {
  const [isVertical, height] = [piece.turn % 2 === 1, letterHeightOf(piece)];
  const flat = isVertical ? transposed(piece.box) : piece.box;
  for (const [before, after] of WIDENINGS) {
    const wide = { ...flat, minX: flat.minX - before * height, maxX: flat.maxX + after * height };
    const box = isVertical ? transposed(wide) : wide;
    const { text, confidence } = read({ box, isVertical, height, glyphs: [], merit: 0 }, piece.turn);
    const name = nameIn(text);
    if (name) return { ...piece, text: name, confidence, box };
  }
  return undefined;
}

/** The picture's lines of print, whichever way up, the clearest first and as many as take a few seconds. */
export function* readText(
  onPaper: Raster,
  marks: Marks,
  recognise: Recogniser,
  vocabulary: Vocabulary,
  look = PLAIN_LOOK,
  settled: readonly TextLine[] = [],
): Job<TextLine[]> {
  const skipped = settled.map(({ box }) => scaledBox(box, marks.factor));
  const readAt = (row: Row, turn: number): ReturnType<Recogniser> =>
    recognise(cutOut(onPaper, marks, row, turn, look));
  const leastHeight = LEAST_HEIGHT * (look === SECOND_LOOK ? clamp(marks.factor, 0.7, 1) : 1);
  const rows = marks.glyphSets
    .flatMap((glyphs, i) =>
      rowsOf(glyphs, leastHeight).map((row) => ({
        ...row,
        merit: row.merit * (i ? 0.6 : 1) * (isHatching(marks, row) ? 0.2 : 1),
      })),
    )
    .filter(({ merit }) => merit >= LEAST_MERIT);
  const read: TextLine[] = [];
  const illegible: TextLine[] = [];
  const scores = [0, 1, 2, 3].map((turn) => ({
    tries: 0,
    sure: settled.filter((line) => line.turn === turn).length,
  }));
  const lengthOf = ({ box, height }: Row): number =>
    (widthOf(box) * heightOf(box)) / height ** 2 + LINE_LENGTH;
  let spent = 0;
  function* readRow(row: Row): Job {
    const turns = (row.isVertical ? [3, 1] : [0, 2]).sort((a, b) => scores[b].sure - scores[a].sure);
    const [first, second] = turns.map((turn) => scores[turn]);
    let best = { text: '', confidence: -1, turn: 0 };
    for (const turn of first.sure >= 2 || second.tries >= TRIES ? turns.slice(0, 1) : turns) {
      const score = scores[turn];
      if (best.confidence >= SURE || (turn > 0 && score.tries >= TRIES * (1 + 3 * score.sure))) continue;
      const found = readAt(row, turn);
      spent += lengthOf(row);
      score.tries++;
      if (found.confidence >= SURE && /[\p{L}\d][.,]?[\p{L}\d]{2}/u.test(found.text)) score.sure++;
      if (found.confidence > best.confidence) best = { ...found, turn };
      yield 0;
    }
    // The recogniser is never sure of sizes, which are no words, nor of a word that a line runs through.
    const isLegible =
      best.turn === 0
        ? best.confidence >= LEAST_CONFIDENCE ||
          /\d.{0,3}x.?\d/i.test(best.text) ||
          vocabulary.nameIn(best.text)
        : best.confidence >= 0.8 * SURE;
    if (isLegible && /[\p{L}\d].*[\p{L}\d]/u.test(best.text)) read.push({ ...best, box: row.box });
    else if (best.turn === 0) illegible.push({ ...best, box: row.box });
  }
  // Letters that stand above each other make rows too, so those across the page go first.
  const ordered = rows.toSorted(
    (a, b) => b.merit * (b.isVertical ? 0.55 : 1) - a.merit * (a.isVertical ? 0.55 : 1),
  );
  for (const [i, row] of ordered.entries()) {
    if (spent > MOST_LENGTH) break;
    const isTaken = (glyph: Box): boolean =>
      [...skipped, ...read.map(({ box }) => box)].some((box) =>
        boxContains(growBox(box, 1), centreOf(glyph)),
      );
    if (row.glyphs.filter(isTaken).length > row.glyphs.length / 3) continue;
    const done = Math.max(i / ordered.length, spent / MOST_LENGTH);
    yield* asPart(readRow(row), done, done);
  }
  const pieces = [...read, ...illegible]
    .filter(({ text }) => vocabulary.isPieceOfName(text))
    .sort((a, b) => letterHeightOf(b) - letterHeightOf(a));
  for (const piece of pieces.slice(0, MOST_PIECES)) {
    const whole = wholeOf(piece, vocabulary, readAt);
    const isNew = whole && !read.some(({ text, box }) => text === whole.text && boxesOverlap(box, piece.box));
    if (isNew) read[read.includes(piece) ? read.indexOf(piece) : read.length] = whole;
    yield 1;
  }
  return read.map((line) => ({ ...line, box: scaledBox(line.box, 1 / marks.factor) }));
}

/** Reads once more what was doubtful or was left for want of time, and keeps both readings of a line. */
export function* readAgain(
  onPaper: Raster,
  marks: Marks,
  recognise: Recogniser,
  vocabulary: Vocabulary,
  first: readonly TextLine[],
): Job<TextLine[]> {
  const settled = first.filter(
    ({ text, confidence }) => confidence >= (/\d\d/.test(text) ? SURE_OF_FIGURES : SURE),
  );
  const worthOf = ({ text, confidence }: TextLine): number =>
    confidence +
    WORTH.letter * text.length +
    (/\d[.,]\d/.test(text) ? WORTH.point : 0) +
    (vocabulary.nameIn(text) ? WORTH.name : 0);
  const lines = [...first];
  for (const line of yield* readText(onPaper, marks, recognise, vocabulary, SECOND_LOOK, settled)) {
    const at = first.findIndex(
      ({ box }) => boxContains(box, centreOf(line.box)) || boxContains(line.box, centreOf(box)),
    );
    if (at < 0) lines.push(line);
    else {
      const [better, worse] = [first[at], line].sort((a, b) => worthOf(b) - worthOf(a));
      if (!lines[at].alsoRead) lines[at] = { ...better, alsoRead: worse.text };
    }
  }
  return lines;
}
