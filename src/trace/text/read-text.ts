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
}

/** What the reader of a plan expects to find on it. */
export interface Vocabulary {
  /** The room's name that some doubtful print holds. */
  nameIn(text: string): string | undefined;
  isPieceOfName(text: string): boolean;
}

/** The recogniser is given letters of this many pixels, with a margin. */
const LETTER_PX = 30;
const MARGIN_PX = 10;
/** In letter heights: room for accents, tails and the small 2 of m². */
const BLEED = { across: 0.24, along: 0.35 };
/** How much is read, in letter heights of line. Each line counts for a few more. */
const MOST_LENGTH = 700;
const LINE_LENGTH = 2;
const LEAST_MERIT = 0.8;
const SURE = 70;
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

export const letterHeightOf = ({ box, turn }: TextLine): number => (turn % 2 ? widthOf(box) : heightOf(box));

/** Catmull and Rom's curve, which keeps small print sharper than a straight blend does. */
const curve = (a: number, b: number, c: number, d: number, t: number): number =>
  b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));

function sharpAt({ width, height, data }: Raster, x: number, y: number): number {
  const left = Math.floor(x - 0.5);
  const top = Math.floor(y - 0.5);
  const alongRow = (j: number): number => {
    const row = clamp(top + j, 0, height - 1) * width;
    return curve(
      data[row + clamp(left - 1, 0, width - 1)],
      data[row + clamp(left, 0, width - 1)],
      data[row + clamp(left + 1, 0, width - 1)],
      data[row + clamp(left + 2, 0, width - 1)],
      x - 0.5 - left,
    );
  };
  return curve(alongRow(-1), alongRow(0), alongRow(1), alongRow(2), y - 0.5 - top);
}

/** The row upright and alone, black on white. */
function cutOut(onPaper: Raster, { factor, light, rules }: Marks, row: Row, turn: number): Raster {
  const [source, perMark] = factor > 1 ? [onPaper, 1 / factor] : [light, 1];
  const zoom = LETTER_PX / row.height;
  const length = row.isVertical ? heightOf(row.box) : widthOf(row.box);
  const [across, down] = [
    length * zoom + 2 * BLEED.along * LETTER_PX,
    (1 + 2 * BLEED.across) * LETTER_PX,
  ].map(Math.round);
  const [cos, sin] = [[1, 0, -1, 0][turn], [0, 1, 0, -1][turn]];
  const middle = centreOf(row.box);
  const shades = new Float32Array(across * down);
  const seen: number[] = [];
  const beside = [0, 1, -1, rules.width, -rules.width];
  for (let v = 0, at = 0; v < down; v++)
    for (let u = 0; u < across; u++, at++) {
      const [s, t] = [(u + 0.5 - across / 2) / zoom, (v + 0.5 - down / 2) / zoom];
      const [x, y] = [middle.x + s * cos - t * sin, middle.y + s * sin + t * cos];
      const mark = Math.floor(y) * rules.width + Math.floor(x);
      const isRule = beside.some((step) => rules.data[mark + step] === 1);
      shades[at] = isRule ? 255 : sharpAt(source, x * perMark, y * perMark);
      if (!isRule && at % 7 === 0) seen.push(shades[at]);
    }
  seen.sort((a, b) => a - b);
  const [black, white] = [0.02, 0.75].map((share) => seen[Math.floor(share * seen.length)] ?? 255);
  const width = across + 2 * MARGIN_PX;
  const data = new Uint8Array(width * (down + 2 * MARGIN_PX)).fill(255);
  shades.forEach((shade, at) => {
    data[(Math.floor(at / across) + MARGIN_PX) * width + (at % across) + MARGIN_PX] = clamp(
      (255 * (shade - black)) / Math.max(20, white - black),
      0,
      255,
    );
  });
  return { width, height: down + 2 * MARGIN_PX, data };
}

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
): Job<TextLine[]> {
  const rows = marks.glyphSets
    .flatMap((glyphs, i) =>
      rowsOf(glyphs).map((row) => ({
        ...row,
        merit: row.merit * (i ? 0.6 : 1) * (isHatching(marks, row) ? 0.2 : 1),
      })),
    )
    .filter(({ merit }) => merit >= LEAST_MERIT);
  const read: TextLine[] = [];
  const illegible: TextLine[] = [];
  const scores = [0, 1, 2, 3].map(() => ({ tries: 0, sure: 0 }));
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
      const found = recognise(cutOut(onPaper, marks, row, turn));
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
      read.some(({ box }) => boxContains(growBox(box, 1), centreOf(glyph)));
    if (row.glyphs.filter(isTaken).length > row.glyphs.length / 3) continue;
    const done = Math.max(i / ordered.length, spent / MOST_LENGTH);
    yield* asPart(readRow(row), done, done);
  }
  const pieces = [...read, ...illegible]
    .filter(({ text }) => vocabulary.isPieceOfName(text))
    .sort((a, b) => letterHeightOf(b) - letterHeightOf(a));
  for (const piece of pieces.slice(0, MOST_PIECES)) {
    const whole = wholeOf(piece, vocabulary, (row, turn) => recognise(cutOut(onPaper, marks, row, turn)));
    const isNew = whole && !read.some(({ text, box }) => text === whole.text && boxesOverlap(box, piece.box));
    if (isNew) read[read.includes(piece) ? read.indexOf(piece) : read.length] = whole;
    yield 1;
  }
  return read.map((line) => ({ ...line, box: scaledBox(line.box, 1 / marks.factor) }));
}
