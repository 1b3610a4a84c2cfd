import { boxAt } from '../../geometry/box';
import { segmentBetween } from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { minus, type Vec } from '../../geometry/vec';
import {
  asName,
  isForOtherFacts,
  isForOtherText,
  isForRooms,
  type LabelLine,
  labelLine,
  type Reading,
  readingOf,
} from '../labels/label-words';
import type { Label as RoomLabel } from '../labels/room-names';
import type { Drawing } from './drawing';
import { remembered } from './layer-names';
import { LINE_PITCH, type PlacedText, type Writing, writingOf } from './texts';

/** In drawing units. */
export interface Label extends RoomLabel, Omit<Writing, 'lines' | 'along'> {
  layer: string;
  z: number;
}

interface Text extends Writing, Pick<PlacedText, 'layer' | 'z'> {
  isMarked: boolean;
}

/** No building has a use for more, and each is matched against many words. */
const MOST_TEXTS = 100_000;

function textsOf({ texts, hiddenLayers }: Drawing): Text[] {
  const [forRooms, forOtherText, forOtherFacts] = [isForRooms, isForOtherText, isForOtherFacts].map(
    remembered,
  );
  return texts
    .flatMap((placed) => {
      const { record, layer, block = '' } = placed;
      const tag = record.type === 'ATTRIB' ? (record.text(2) ?? '') : '';
      const isMarked = forRooms(layer) || (tag !== '' && (forRooms(tag) || forRooms(block)));
      const isOther = forOtherText(layer) || hiddenLayers.has(layer.toUpperCase());
      const isOfDoor = tag !== '' && forOtherText(block);
      return (isOther && !isMarked) || isOfDoor || forOtherFacts(tag) ? [] : { placed, isMarked };
    })
    .slice(0, MOST_TEXTS)
    .flatMap(({ placed, isMarked }) => {
      const writing = writingOf(placed);
      return writing ? { ...writing, layer: placed.layer, z: placed.z, isMarked } : [];
    });
}

const depthOf = ({ height, lines }: Text): number => height * (1 + (lines.length - 1) * LINE_PITCH);
const dot = (a: Vec, b: Vec): number => a.x * b.x + a.y * b.y;
const downFrom = ({ along, middle }: Text, other: Text): number =>
  dot(minus(other.middle, middle), { x: -along.y, y: along.x });

/** Heights of a letter between two lines of one label. */
const WIDEST_LEADING = 1.4;
/** Keeps a heap of texts from taking time by its square. */
const MOST_NEIGHBOURS = 500;

function isNextLine(upper: Text, lower: Text): boolean {
  const gap = downFrom(upper, lower) - (depthOf(upper) + depthOf(lower)) / 2;
  const height = Math.max(upper.height, lower.height);
  return (
    upper.layer === lower.layer &&
    upper.z === lower.z &&
    dot(upper.along, lower.along) > 0.99 &&
    gap > -0.3 * height &&
    gap < WIDEST_LEADING * height &&
    Math.abs(dot(minus(lower.middle, upper.middle), upper.along)) < Math.max(upper.width, lower.width) / 2
  );
}

/** Texts that stand line under line, each from the top down. */
function stacksOf(texts: Text[]): Text[][] {
  const sized = texts.filter(({ height }) => height > 0);
  const grid = new SegmentGrid(
    sized.map(({ middle }) => segmentBetween(middle, middle)),
    sized[0]?.height ?? 1,
  );
  const next = new Map<Text, Text>();
  const followers = new Set<Text>();
  for (const text of sized) {
    const [below] = grid
      .near(boxAt(text.middle, text.width / 2 + depthOf(text) + 4 * text.height))
      .slice(0, MOST_NEIGHBOURS)
      .map((index) => sized[index])
      .filter((other) => !followers.has(other) && isNextLine(text, other))
      .sort((a, b) => downFrom(text, a) - downFrom(text, b));
    if (!below) continue;
    next.set(text, below);
    followers.add(below);
  }
  return texts
    .filter((text) => !followers.has(text))
    .map((top) => {
      const stack = [top];
      for (let text = next.get(top); text; text = next.get(text)) stack.push(text);
      return stack;
    });
}

/** A name may run over several lines, and be followed by a finish such as "Carpet". */
function nameIn(lines: string[]): { name: string; reading: Reading } {
  const joined = (count: number): string => lines.slice(0, count).join(' ');
  const finish = lines.findIndex(
    (line, i) =>
      i > 0 && /\p{L}{3}/u.test(line) && readingOf(line) === 'thing' && readingOf(joined(i)) === 'room',
  );
  const name = joined(finish < 0 ? lines.length : finish);
  return { name, reading: readingOf(name) };
}

const MOST_LINES = 8;

function labelOf(stack: Text[]): Label[] {
  const lines = stack.flatMap((text) =>
    text.lines.map((line): LabelLine & { of: Text } => ({ ...labelLine(line), of: text })),
  );
  const worded = lines.filter(({ kind }) => kind === 'words');
  const tallest = worded.reduce((most, { of }) => Math.max(most, of.height), 0);
  const heading = worded.filter(({ of }) => of.height >= 0.9 * tallest);
  const number = lines.find(({ kind }) => kind === 'number');
  const first = heading[0] ?? number;
  if (!first || lines.length > MOST_LINES) return [];
  // What follows an area or a size is some other fact.
  const end = lines.findIndex((line, i) => i > lines.indexOf(first) && line.kind === 'measure');
  const named = heading.filter((line) => end < 0 || lines.indexOf(line) < end).map(({ text }) => text);
  const { name, reading } = named.length > 0 ? nameIn(named) : { name: '', reading: 'unknown' as const };
  const { anchor, middle, width, height, layer, z } = first.of;
  return [
    {
      name: name ? asName(name) : undefined,
      number: number?.text,
      reading,
      isMarked: first.of.isMarked || lines.some(({ hasArea }) => hasArea),
      style: `${layer} ${height.toPrecision(2)}`,
      ...{ anchor, middle, width, height, layer, z },
    },
  ];
}

const read = new WeakMap<Drawing, Label[]>();

export function labelsOf(drawing: Drawing): Label[] {
  const labels = read.get(drawing) ?? stacksOf(textsOf(drawing)).flatMap(labelOf);
  read.set(drawing, labels);
  return labels;
}
