import { type Box, boxAround, centreOf, extremesOf, heightOf, widthOf } from '../../geometry/box';
import { turned, type Vec } from '../../geometry/vec';
import { areasIn, sizesIn } from '../../trace/scale/printed';
import { letterHeightOf, readingsOf, type TextLine } from '../../trace/text/read-text';
import { asName, labelLine, namesRoom, readingOf } from '../labels/label-words';
import type { Label } from '../labels/room-names';
import { levelIn } from '../levels';
import { spelt } from './spelling';

/** A room's name on a picture, empty if only its size was read. `box` takes in that size. */
export interface PictureLabel extends Label {
  name: string;
  box: Box;
  /** In square metres, by what is printed with it. */
  area?: number;
  /** Where its leader line points, if it stands beside the building. */
  pointsAt?: Vec;
}

/** Such as "Ground floor". */
export interface Caption {
  name: string;
  level: number;
  box: Box;
}

/** A word that is not a known name must be read this surely to be taken for one. */
const SURE_OF_UNKNOWN = 90;
const SURE_OF_SHORT = 60;
const SURE_OF_USUAL = 45;
/** As is the text that a vector page holds. */
const CERTAIN = 100;
/** A line this many times as tall as the one above is a piece of the drawing, read as print. */
const UNLIKE_HEIGHTS = 2.5;

const around = (boxes: Box[]): Box => boxAround(boxes.flatMap(extremesOf)) ?? boxes[0];

/** As its reader sees it. */
const uprightBoxOf = ({ box, turn }: TextLine): Box =>
  boxAround(extremesOf(box).map((corner) => turned(corner, (-turn * Math.PI) / 2))) ?? box;

/** `widestGap` is in letter heights. */
function isUnder(line: TextLine, above: TextLine, widestGap = 0.95): boolean {
  const [a, b] = [above, line].map(uprightBoxOf);
  const height = Math.max(heightOf(a), heightOf(b));
  const isAlike = height <= UNLIKE_HEIGHTS * Math.min(heightOf(a), heightOf(b));
  const isAligned =
    Math.abs(centreOf(a).x - centreOf(b).x) <= 0.3 * Math.max(widthOf(a), widthOf(b)) ||
    Math.abs(a.minX - b.minX) <= height;
  return (
    line.turn === above.turn &&
    isAlike &&
    isAligned &&
    centreOf(b).y > a.maxY &&
    b.minY - a.maxY <= widestGap * height
  );
}

/** The line's words, without the stray marks that were read beside them. */
function wordsIn({ text, confidence }: TextLine): string {
  const mended = spelt(labelLine(text).text, confidence)
    .replace(/(?<=\p{L}{4} )[|Il]$/u, confidence >= SURE_OF_SHORT ? '1' : '')
    // What is left of a word whose capital was lost in a wall.
    .replace(/^\p{Ll}+ (?=\p{Lu})/u, (word) => (confidence === CERTAIN || namesRoom(word) ? word : ''));
  const tokens = mended
    .replaceAll('/', ' / ')
    .split(/\s+/)
    .map((token) => token.replace(/^[^\p{L}\d/]+|[^\p{L}\d/]+$/gu, ''));
  const isWord = (token: string): boolean =>
    /^\p{L}[\p{L}.'’-]{2,}\d{0,2}$/u.test(token) || (token.length < 4 && namesRoom(token));
  const [first, last] = [tokens.findIndex(isWord), tokens.findLastIndex(isWord)];
  const hasTail = /^(?:\d{1,3}|\/)$/.test(tokens[last + 1] ?? '') && sizesIn(text).length === 0;
  return first < 0 ? '' : tokens.slice(first, last + (hasTail ? 2 : 1)).join(' ');
}

function namesSomething(words: string, { text, confidence }: TextLine): boolean {
  // As in a table of areas.
  if (/gross|approx|total|internal|:$/i.test(text)) return false;
  // Furniture is misread as short words, and notes are set in small letters.
  const isCapital = /^\p{Lu}/u.test(words);
  if (readingOf(words) === 'room')
    return (
      words.length > 4 ||
      ((words.length === 4 || words === 'WC') && confidence >= SURE_OF_USUAL) ||
      (isCapital && confidence >= (words === words.toUpperCase() ? SURE_OF_SHORT : SURE_OF_UNKNOWN))
    );
  return readingOf(words) === 'unknown' && isCapital && words.length > 3 && confidence >= SURE_OF_UNKNOWN;
}

function captionIn(line: TextLine): Caption[] {
  const words = spelt(line.text, line.confidence)
    .replace(/\b(gross|approx|total|internal)\b.*|\bplan( du| de| of)?\b|[=(:].*/gi, '')
    // What is left of the raised letter of 4ª.
    .replace(/(?<=\d)[\p{S}?*"']+$/u, '')
    .trim();
  const level = levelIn(words);
  const isFloor =
    level &&
    !level.bare &&
    level.rest.split(' ').length <= 4 &&
    !namesRoom(level.rest) &&
    !/area|\d{3}/.test(level.rest);
  return isFloor && words.length > 4 ? [{ name: asName(words), level: level.level, box: line.box }] : [];
}

export const captionsIn = (lines: readonly TextLine[]): Caption[] => lines.flatMap(captionIn);

export const stairSignsIn = (lines: readonly TextLine[]): Vec[] =>
  lines.filter(({ text }) => /^\W*(up|dn|down)\W*$/i.test(text)).map(({ box }) => centreOf(box));

/** Two rooms with one number, and no other number for that name: one was misread, and nothing tells which. */
function withoutTwinNumbers(labels: PictureLabel[]): PictureLabel[] {
  const stemOf = ({ name }: PictureLabel): string => name.replace(/ \d$/, '');
  return labels.map((label) => {
    const alike = labels.filter((other) => stemOf(other) === stemOf(label) && stemOf(other) !== other.name);
    return alike.length === 2 && alike[0].name === alike[1].name ? { ...label, name: stemOf(label) } : label;
  });
}

/** Lines that stand under each other are read as one name, and the sizes after it. */
export function labelsIn(lines: readonly TextLine[]): PictureLabel[] {
  const blocks: { names: TextLine[]; all: TextLine[] }[] = [];
  // "Stairs to" and "vide sur" lead on to the name of another room than the one that they stand in.
  const leading = lines.filter(({ text }) => /\s(to|over|sur|vers|über|zum|zur|sobre)$/i.test(text));
  for (const line of lines.toSorted((a, b) => uprightBoxOf(a).minY - uprightBoxOf(b).minY)) {
    const words = wordsIn(line);
    const isName = namesSomething(words, line) && !leading.some((above) => isUnder(line, above, 1.6));
    const block = blocks.find(({ all }) => isUnder(line, all[all.length - 1]));
    if (block && (!isName || block.names.length === block.all.length)) {
      block.all.push(line);
      if (isName) block.names.push(line);
    } else if (isName || sizesIn(line.text).length > 0 || areasIn(line.text).length > 0)
      blocks.push({ names: isName ? [line] : [], all: [line] });
  }
  const labels = blocks.map(({ names, all }): PictureLabel => {
    const text = [...new Set(names.map(wordsIn))].reduce((sum, words) => {
      const isAnother =
        !sum.endsWith('/') && namesRoom(sum) && namesRoom(words) && !/^(room|bed|suite)/i.test(words);
      return `${sum}${isAnother ? ' /' : ''} ${words}`.trim();
    }, '');
    const name = asName(text.replace(/ \/$|^room$/i, ''));
    const [area] = all
      .toSorted((a, b) => b.confidence - a.confidence)
      .flatMap(readingsOf)
      .flatMap((each) => [
        ...sizesIn(each).map(({ value: [a, b] }) => a * b),
        ...areasIn(each).map(([{ value }]) => value),
      ]);
    const box = around(all.map((line) => line.box));
    const label = { name, box, area, middle: centreOf(box), height: letterHeightOf(all[0]) };
    return { ...label, reading: readingOf(name), isMarked: area !== undefined, style: '' };
  });
  return lines.every(({ confidence }) => confidence === CERTAIN) ? labels : withoutTwinNumbers(labels);
}
