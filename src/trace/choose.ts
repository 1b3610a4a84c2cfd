import { boxAt } from '../geometry/box';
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
import type { Stroke } from './strokes';

/** Strokes are in metres here. */
export interface Candidates {
  solid: Stroke[];
  /** From the picture with its narrow spaces filled. */
  outlined: Stroke[];
  /** The width of an ordinary line. */
  pen: number;
}

interface Scored extends Stroke {
  /** From 0 to 1: how much it looks like a wall by itself. */
  score: number;
}

const TOUCHING = 0.2;
/** Walls with no more than a door between them are of one building. */
const DOOR_REACH = 1.3;
const LEAST_BUILDING_METRES = 7;

const ramp = (value: number, from: number, to: number): number => clamp((value - from) / (to - from), 0, 1);

const shapeOf = ({ even, edged }: Stroke): number => ramp(0.5 * even + (1 - 0.5) * edged, 0.2, 0.8);

/** Furniture is outlined too, so a wall must be neither as wide as a shelf nor, unless it is long, as thin as a line. */
const outlinedScore = (stroke: Stroke, pen: number): number =>
  shapeOf(stroke) *
  Math.max(
    ramp(stroke.thickness, 1.2 * pen, 2.2 * pen + 0.02),
    0.45 * ramp(lengthOf(stroke), 1.8, 1.8 + 1.2),
  ) *
  (1 - 0.8 * ramp(stroke.thickness, 0.35, 0.35 + 0.35));

const lengthScore = (stroke: Stroke): number => ramp(lengthOf(stroke) - 1.5 * stroke.thickness, 0, 2.6);

/** The parts of a stroke that run beside none of these. */
function partsBeside(stroke: Scored, others: Scored[]): Scored[] {
  const length = lengthOf(stroke);
  const covered = others.flatMap((other) => {
    if (sineBetween(stroke, other) > 0.35) return [];
    const [from, to] = endsOf(other)
      .map((end) => clamp(projectOnto(stroke, end), 0, 1))
      .sort((a, b) => a - b);
    const apart = distanceToSegment(other, pointAlong(stroke, (from + to) / 2));
    return to > from && apart <= (stroke.thickness + other.thickness) / 2 + 0.25 ? [[from, to]] : [];
  });
  const parts: Scored[] = [];
  let at = 0;
  for (const [from, to] of [...covered.sort(([a], [b]) => a - b), [1, 1]]) {
    if ((from - at) * length >= (covered.length > 0 ? 0.5 : 0.01))
      parts.push({ ...stroke, ...segmentBetween(pointAlong(stroke, at), pointAlong(stroke, from)) });
    at = Math.max(at, to);
  }
  return parts;
}

/** Where strokes run side by side, the best stands for all. */
function withoutDoubles(strokes: Scored[]): Scored[] {
  const merit = (stroke: Scored): number =>
    stroke.score * (1 + 0.4 * Math.log(lengthOf(stroke) + 0.5)) + 0.3 * stroke.even;
  const ordered = strokes.toSorted((a, b) => merit(b) - merit(a));
  const grid = new SegmentGrid(ordered, 0.01);
  const kept: Scored[][] = [];
  for (const stroke of ordered)
    kept.push(
      partsBeside(
        stroke,
        grid.near(boxOfSegment(stroke, 1.2)).flatMap((index) => kept[index] ?? []),
      ),
    );
  return kept.flat();
}

/** Walls end at walls, or at doors in line with more wall. Each end that does raises the score, and a loose one lowers it. */
function inContext(strokes: Scored[]): Scored[] {
  const grid = new SegmentGrid(strokes, 0.01);
  let scores = strokes.map((stroke) => stroke.score * lengthScore(stroke));
  const supportAt = (own: number, end: Vec, outwards: Vec): number => {
    const stroke = strokes[own];
    const beyond = segmentBetween(end, plus(end, outwards, DOOR_REACH));
    let support = 0;
    for (const index of grid.near(boxAt(end, DOOR_REACH + 0.5))) {
      if (index === own) continue;
      const other = strokes[index];
      const slack = TOUCHING + (stroke.thickness + other.thickness) / 2;
      const isAcrossDoor =
        segmentsCross(beyond, other) || endsOf(other).some((each) => distanceToSegment(beyond, each) <= 0.15);
      const share = distanceToSegment(other, end) <= slack ? 1 : isAcrossDoor ? 0.6 : 0;
      support = Math.max(support, share * ramp(scores[index], 0.25, 0.8));
    }
    return support;
  };
  for (let round = 0; round < 3; round++)
    scores = strokes.map((stroke, own) => {
      const [start, end] = endsOf(stroke);
      const ahead = plus({ x: 0, y: 0 }, minus(end, start), 1 / lengthOf(stroke));
      const support = supportAt(own, end, ahead) + supportAt(own, start, { x: -ahead.x, y: -ahead.y });
      const long = lengthScore(stroke);
      return (
        stroke.score *
        (0.5 * long +
          0.2 * support +
          0.25 * long * support +
          (0.1 * support * support) / 2 +
          0.15 * ramp(lengthOf(stroke), 3, 6))
      );
    });
  return strokes.map((stroke, i) => ({ ...stroke, score: scores[i] }));
}

/** By stroke: the others within this many metres of it. */
function neighboursOf(strokes: Stroke[], reach: number): number[][] {
  const grid = new SegmentGrid(strokes, 0.01);
  return strokes.map((stroke, own) =>
    grid.near(boxOfSegment(stroke, reach + 1)).filter((index) => {
      const other = strokes[index];
      const limit = reach + (stroke.thickness + other.thickness) / 2;
      return (
        index !== own &&
        (endsOf(stroke).some((end) => distanceToSegment(other, end) <= limit) ||
          endsOf(other).some((end) => distanceToSegment(stroke, end) <= limit) ||
          segmentsCross(stroke, other))
      );
    }),
  );
}

/** Leaves out what stands alone: furniture in the middle of a room, a north arrow, a scale bar. */
function inBuildings(strokes: Scored[]): Scored[] {
  const near = neighboursOf(strokes, DOOR_REACH);
  const groupsBy = (neighbours: number[][]): Scored[][] => {
    const seen = new Set<number>();
    return strokes.flatMap((_, first) => {
      if (seen.has(first)) return [];
      const group = new Set([first]);
      for (const i of group) for (const other of neighbours[i]) group.add(other);
      for (const i of group) seen.add(i);
      return [[...group].map((i) => strokes[i])];
    });
  };
  const buildings = groupsBy(near);
  const least = Math.max(LEAST_BUILDING_METRES, 0.03 * Math.max(...buildings.map(totalLength)));
  return buildings.filter((group) => totalLength(group) >= least).flat();
}

/** `keenness` runs from 0, only the surest walls, to 1, all that might be. */
export function chooseWalls({ solid, outlined, pen: widest }: Candidates, keenness: number): Stroke[] {
  const pen = Math.min(widest, 0.085);
  const least = 0.55 * 2 ** (2 * (0.5 - keenness));
  const scored = (strokes: Stroke[], score: (stroke: Stroke) => number): Scored[] =>
    strokes.map((stroke) => ({ ...stroke, score: score(stroke) })).filter(({ score }) => score > 0.2);
  const chosen = (strokes: Scored[]): Scored[] =>
    inBuildings(inContext(withoutDoubles(strokes)).filter(({ score }) => score >= least));
  const bySolid = scored(solid, shapeOf);
  const byOutline = scored(outlined, (stroke) => outlinedScore(stroke, pen));
  // Where most walls are solid, an outline is more likely furniture; where few are, a dark stroke may be too.
  const solidShare = totalLength(chosen(bySolid)) / (totalLength(chosen(byOutline)) || 1);
  const isSolid = ramp(solidShare, 0.55, 0.95);
  const walls = chosen([
    ...scored(solid, (stroke) => shapeOf(stroke) * (0.8 + 0.5 * isSolid)),
    ...scored(outlined, (stroke) => outlinedScore(stroke, pen) * (1 - 0.5 * isSolid)),
  ]);
  // A sketch has only single lines.
  return walls.length > 0 ? walls : chosen(scored(outlined, (stroke) => outlinedScore(stroke, 0)));
}
