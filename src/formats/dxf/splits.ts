import { type Box, boxContains, heightOf, widthOf } from '../../geometry/box';
import { boxOfSegments, lengthOf, type Segment, startOf, totalLength } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { MAX_FLOORS } from '../../plan/floors';
import { rounded } from '../../plan/words';
import type { SplitKind } from '../imported';
import { levelIn } from '../levels';
import { bestOverlap, overlapOn } from '../merging/align';
import type { Layer } from './drawing';
import { clustersOf } from './guesses';
import { remembered } from './layer-names';

/** In metres, where it is on the sheet. */
export interface SheetLine extends Segment {
  layer: Layer;
  z: number;
}

export interface Part {
  name: string;
  lines: SheetLine[];
  /** Metres, where the drawing has it. */
  elevation?: number;
  /** What its layers' names say. */
  level?: number;
}

/** One way to read a drawing as floors, from the bottom up. */
export interface Split {
  kind: SplitKind;
  parts: Part[];
  likely: boolean;
}

/** Metres. */
const LEAST_FLOOR_HEIGHT = 2;
const LEAST_LANE = 1;
const LEAST_SIDE = 2.5;
/** Of the largest part's lines: less is a detail. */
const LEAST_SHARE = 0.15;
/** Of a floor's walls, at least so much stands on those of another. */
const LIKELY_OVERLAP = 0.35;

function groupBy<T, K>(items: T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const twoLargest = (parts: Part[]): SheetLine[][] =>
  parts
    .map(({ lines }) => lines)
    .sort((a, b) => totalLength(b) - totalLength(a))
    .slice(0, 2);

/** A layer that names no floor is on all of them. If none does, each layer may be a floor. */
function byLayers(lines: SheetLine[]): Split {
  const layers = [...groupBy(lines, ({ layer }) => layer)].map(([{ name }, own]) => ({
    name,
    lines: own,
    found: levelIn(name),
  }));
  const worded = layers.filter(({ found }) => found && !found.bare);
  const numbered = worded.length > 1 ? worded : layers.filter(({ found }) => found);
  const levels = [...groupBy(numbered, ({ found }) => found?.level ?? 0)].sort(([a], [b]) => a - b);
  if (levels.length < 2) return { kind: 'layers', parts: layers, likely: false };
  const parts = levels.map(([level, own]) => ({
    name: own[0].found?.bare === false ? floorName(own[0].found.words) : `Floor ${level}`,
    level,
    lines: own.flatMap((layer) => layer.lines),
  }));
  const [base, other] = twoLargest(parts);
  const shared = layers.filter((layer) => !numbered.includes(layer)).flatMap((layer) => layer.lines);
  return {
    kind: 'layers',
    parts: parts.map((part) => ({ ...part, lines: part.lines.concat(shared) })),
    likely: numbered === worded || overlapOn(base, other)({ x: 0, y: 0 }) > LIKELY_OVERLAP,
  };
}

const floorName = (words: string): string =>
  words.length <= 3 ? words.toUpperCase() : words[0].toUpperCase() + words.slice(1);

/** `wallTops` are heights at which upright lines end and none starts: the upper edges of a wire model. */
function byHeight(lines: SheetLine[], wallTops: number[]): Split {
  if (lines.every(({ z }) => z === lines[0].z)) return { kind: 'height', parts: [], likely: false };
  const levels = [...groupBy(lines, ({ z }) => Math.round(z * 10))]
    .map(([, own]) => ({ z: own[0].z, length: totalLength(own) }))
    .filter(({ z }) => Number.isFinite(z) && !wallTops.some((top) => Math.abs(top - z) < 0.05))
    .sort((a, b) => a.z - b.z);
  const most = levels.reduce((longest, { length }) => Math.max(longest, length), 0);
  const floors: number[] = [];
  for (const { z, length } of levels)
    if (length >= LEAST_SHARE * most && z >= (floors.at(-1) ?? -Infinity) + LEAST_FLOOR_HEIGHT)
      floors.push(z);
  const groups = groupBy(lines, ({ z }) =>
    Math.max(
      0,
      floors.findLastIndex((floor) => floor <= z + 0.1),
    ),
  );
  return {
    kind: 'height',
    parts: floors.map((z, i) => ({
      name: `At ${rounded(z, 2)} m`,
      elevation: z,
      lines: groups.get(i) ?? [],
    })),
    // A survey may leave parts of one floor at any height.
    likely: floors.every((z, i) => i === 0 || z - floors[i - 1] < 15),
  };
}

/** Left to right; drawings one above the other go up the sheet. */
function sheetOrder(a: Box, b: Box): number {
  return a.minY < b.maxY && b.minY < a.maxY ? a.minX - b.minX : b.minY - a.minY;
}

function sideBySide(lines: SheetLine[]): Split {
  const clusters = clustersOf(lines, LEAST_LANE).filter(
    ({ box }) => Math.min(widthOf(box), heightOf(box)) >= LEAST_SIDE,
  );
  const most = clusters.reduce((longest, { length }) => Math.max(longest, length), 0);
  const boxes = clusters.filter(({ length }) => length >= LEAST_SHARE * most).map(({ box }) => box);
  if (boxes.length < 2 || boxes.length > MAX_FLOORS) return { kind: 'side', parts: [], likely: false };
  const parts = boxes.sort(sheetOrder).map((box, i) => ({
    name: `Floor ${i + 1}`,
    lines: lines.filter((line) => boxContains(box, startOf(line))),
  }));
  const [base, other] = twoLargest(parts);
  const isEnclosed = (own: SheetLine[]): boolean => {
    const box = boxOfSegments(own);
    return box !== null && totalLength(own) >= 1.6 * (widthOf(box) + heightOf(box));
  };
  return {
    kind: 'side',
    parts,
    likely: isEnclosed(base) && isEnclosed(other) && bestOverlap(base, other).share > LIKELY_OVERLAP,
  };
}

/** The ways in which the lines fall into two or more floors, the likeliest first. */
export function splitsOf(all: SheetLine[], wallTops: number[]): Split[] {
  const lines = all.filter((line) => lengthOf(line) > 0);
  const [layers, height, side] = [byLayers(lines), byHeight(lines, wallTops), sideBySide(lines)];
  if (layers.likely && layers.parts.length === height.parts.length) {
    const lowest = layers.parts.map((part) => part.lines[0].z);
    if (lowest.every((z, i) => i === 0 || z >= lowest[i - 1] + LEAST_FLOOR_HEIGHT))
      layers.parts = layers.parts.map((part, i) => ({ ...part, elevation: lowest[i] }));
  }
  return [layers, height, side]
    .filter(({ parts }) => parts.length > 1 && parts.length <= MAX_FLOORS)
    .sort((a, b) => Number(b.likely) - Number(a.likely));
}

/** Tells which part a text or a stair belongs to, from its layer and its place in metres. Undefined if in doubt. */
export function partFinder({ kind, parts }: Split): (layer: string, at: Vec, z: number) => Part | undefined {
  const boxes = parts.map(({ lines }) => boxOfSegments(lines));
  const levelOf = remembered(levelIn);
  return (layer, at, z) => {
    const around = parts.filter((_, i) => boxes[i] !== null && boxContains(boxes[i], at));
    const found = kind === 'layers' ? levelOf(layer) : undefined;
    const named = found && parts.find(({ level }) => level === found.level);
    if (found && !found.bare) return named;
    if (around.length < 2) return around[0];
    return named ?? around.findLast(({ elevation = Infinity }) => elevation <= z + 0.1);
  };
}
