import {
  boxOfSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  pointAlong,
  projectOnto,
  segmentBetween,
  segmentsCross,
  sineBetween,
  totalLength,
} from '../geometry/segment';
import { SegmentGrid } from '../geometry/segment-grid';
import { clamp, minus, plus, type Vec } from '../geometry/vec';
import { quantileByLength, type Thick } from './join';
import type { Stroke } from './strokes';

export interface Inked extends Stroke {
  /** How much ink lies across it, as the width of a black line, and how dark its darkest line is, from 0 to 1. */
  weight: number;
  darkness: number;
}

/** Everything is in metres here. */
export interface Candidates {
  solid: Inked[];
  /** From the picture with its narrow spaces filled. */
  outlined: Inked[];
  /** The width of an ordinary line. */
  pen: number;
}

export interface Rated extends Inked {
  /** How much it is like a wall. About `LIKELY` divides walls from the rest. */
  score: number;
  /** It is one of the walls of a drawing that draws them solid, and needs no other's support. */
  isSolid?: boolean;
}

export const LIKELY = 0.55;
/** Walls with no more than a door between them support each other. */
export const DOOR_REACH = 1.3;
const TOUCHING = 0.2;
const HOPELESS = 0.2;
/** In a drawing with hardly any thin lines, the walls themselves would pass for the pen. */
const WIDEST_PEN = 0.085;
const SHORTEST_PART = 0.5;
/** A band is this many lines wide. Where this share of the likely walls are bands, the rest must be as heavy. */
export const BAND_PENS = 2.4;
const LEAST_BANDS = 0.25;
/** In lines. Hatched outer walls are heavier still, and their partitions are not. */
const HEAVIEST_STANDARD = 4.2;
const SUPPORT_ROUNDS = 3;
const PARTITION_PENS = 1.8;
/** In metres: from this length on, a stroke needs the least support. */
const LONG = { wall: 2.6, partition: 1 };

export const ramp = (value: number, from: number, to: number): number =>
  clamp((value - from) / (to - from), 0, 1);

/** A wall's sides are straight, or one of them is where furniture stands against the other. */
const shapeOf = ({ even, edged }: Stroke): number => ramp(0.35 * even + 0.65 * edged, 0.14, 0.56);

/** Furniture is outlined too, so a wall must be neither as wide as a shelf nor, unless it is long, as thin as a line. */
function outlineOf(stroke: Stroke, pen: number): number {
  const isWide = ramp(stroke.thickness, 1.2 * pen, 3.1 * pen + 0.028);
  const isLong = 0.63 * ramp(lengthOf(stroke), 2.4, 3);
  return shapeOf(stroke) * Math.max(isWide, isLong) * (1 - 0.8 * ramp(stroke.thickness, 0.35, 0.7));
}

/** The parts of a stroke that run beside none of these. */
export function partsClearOf(stroke: Rated, others: readonly Thick[]): Rated[] {
  const covered = others.flatMap((other) => {
    if (sineBetween(stroke, other) > 0.35) return [];
    const [from, to] = endsOf(other)
      .map((end) => clamp(projectOnto(stroke, end), 0, 1))
      .sort((a, b) => a - b);
    const apart = distanceToSegment(other, pointAlong(stroke, (from + to) / 2));
    return to > from && apart <= (stroke.thickness + other.thickness) / 2 + 0.17 ? [[from, to]] : [];
  });
  if (covered.length === 0) return [stroke];
  const parts: Rated[] = [];
  let at = 0;
  for (const [from, to] of [...covered.sort(([a], [b]) => a - b), [1, 1]]) {
    if ((from - at) * lengthOf(stroke) >= SHORTEST_PART)
      parts.push({ ...stroke, ...segmentBetween(pointAlong(stroke, at), pointAlong(stroke, from)) });
    at = Math.max(at, to);
  }
  return parts;
}

/** Where strokes run side by side, the best and longest stands for all. */
export function withoutDoubles(strokes: Rated[]): Rated[] {
  const ordered = strokes
    .map((stroke) => ({
      stroke,
      merit: stroke.score * (1 + 0.4 * Math.log(lengthOf(stroke) + 0.5)) + 0.21 * stroke.even,
    }))
    .sort((a, b) => b.merit - a.merit)
    .map(({ stroke }) => stroke);
  const grid = new SegmentGrid(ordered, 0.01);
  const kept: Rated[][] = [];
  for (const stroke of ordered) {
    const before = grid.near(boxOfSegment(stroke, 0.7)).filter((index) => index < kept.length);
    kept.push(
      partsClearOf(
        stroke,
        before.flatMap((index) => kept[index]),
      ),
    );
  }
  return kept.flat();
}

/** The strokes that an end touches, which count fully, and those across a door from it, which count in part. */
function supportersOf(
  strokes: Rated[],
  grid: SegmentGrid,
  own: Rated,
  end: Vec,
  back: Vec,
): { index: number; share: number }[] {
  const beyond = segmentBetween(end, plus(end, minus(end, back), DOOR_REACH / lengthOf(own)));
  const found: { index: number; share: number }[] = [];
  for (const index of grid.near(boxOfSegment(beyond, 0.6))) {
    const other = strokes[index];
    if (other === own) continue;
    if (distanceToSegment(other, end) <= TOUCHING + (own.thickness + other.thickness) / 2)
      found.push({ index, share: 1 });
    else if (
      segmentsCross(beyond, other) ||
      endsOf(other).some((each) => distanceToSegment(beyond, each) <= 0.15)
    )
      found.push({ index, share: 0.6 });
  }
  return found;
}

/** Walls are long, and end at walls or at doors. A short stroke needs both its ends so held, and a long one neither. */
function inContext(strokes: Rated[], isPartition: (stroke: Inked) => boolean): Rated[] {
  const grid = new SegmentGrid(strokes, 0.01);
  const supporters = strokes.map((stroke) =>
    [endsOf(stroke), endsOf(stroke).toReversed()].map(([end, back]) =>
      supportersOf(strokes, grid, stroke, end, back),
    ),
  );
  const longs = strokes.map((stroke) =>
    ramp(lengthOf(stroke) - 1.5 * stroke.thickness, 0, isPartition(stroke) ? LONG.partition : LONG.wall),
  );
  let scores = strokes.map(({ score }, i) => score * longs[i]);
  for (let round = 0; round < SUPPORT_ROUNDS; round++) {
    const firmness = scores.map((score) => ramp(score, 0.25, 0.8));
    scores = strokes.map((stroke, i) => {
      const [first, second] = supporters[i].map((each) =>
        each.reduce((most, { index, share }) => Math.max(most, share * firmness[index]), 0),
      );
      const byLength = 0.5 * longs[i] + 0.15 * ramp(lengthOf(stroke), 3, 6);
      return stroke.score * (byLength + (0.25 + 0.25 * longs[i]) * (first + second) + 0.1 * first * second);
    });
  }
  return strokes.map((stroke, i) => ({ ...stroke, score: scores[i] }));
}

const scored = (strokes: Inked[], score: (stroke: Inked) => number): Rated[] =>
  strokes.map((stroke) => ({ ...stroke, score: score(stroke) })).filter((stroke) => stroke.score > HOPELESS);

const likely = (strokes: Rated[]): Rated[] => strokes.filter(({ score }) => score >= LIKELY);

/** A first look at each kind of stroke tells how this drawing draws its walls, and the second goes by that. */
export function rateStrokes({ solid, outlined, pen: commonest }: Candidates): Rated[] {
  const pen = Math.min(commonest, WIDEST_PEN);
  // A partition too thin to hatch is drawn as one heavy line, which no furniture is.
  const isPartition = ({ weight, thickness, edged, darkness }: Inked): boolean =>
    weight >= PARTITION_PENS * pen && weight >= 0.6 * thickness && edged >= 0.85 && darkness >= 0.9;
  const rated = (strokes: Rated[]): Rated[] => inContext(withoutDoubles(strokes), isPartition);
  const byOutline = likely(rated(scored(outlined, (stroke) => outlineOf(stroke, pen))));
  const solidShare = totalLength(likely(rated(scored(solid, shapeOf)))) / (totalLength(byOutline) || 1);
  // Where most walls are solid, an outline is more likely furniture; where few are, a dark stroke may be too.
  const isSolid = ramp(solidShare, 0.55, 0.95);
  // Dimension lines and frames may be longer than the walls, so the bands among them set the standard.
  const bands = byOutline.filter(({ thickness }) => thickness >= BAND_PENS * pen);
  const standard = totalLength(bands) >= LEAST_BANDS * totalLength(byOutline) ? bands : byOutline;
  const [weight, darkness] = (['weight', 'darkness'] as const).map((key) =>
    quantileByLength(standard, (stroke) => stroke[key], 0.55),
  );
  const likeness = (stroke: Inked): number =>
    (0.25 + 0.75 * ramp(stroke.weight / Math.min(weight, HEAVIEST_STANDARD * pen), 0.32, 0.54)) *
    (0.4 + 0.6 * ramp(stroke.darkness / darkness, 0.65, 0.92));
  return rated([
    ...scored(solid, (stroke) => shapeOf(stroke) * (0.7 + 0.43 * isSolid)),
    ...scored(outlined, (stroke) => outlineOf(stroke, pen) * likeness(stroke) * (1 - 0.5 * isSolid)),
  ]);
}
