import { medianOf } from '../../base/averages';
import { type Box, longerSide } from '../../geometry/box';
import {
  boxOfSegment,
  boxOfSegments,
  distanceToSegment,
  endsOf,
  lengthOf,
  projectOnto,
  type Segment,
  sideOf,
  sineBetween,
  totalLength,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import type { Vote } from '../../trace/scale/votes';
import { twinGaps } from '../dxf/guesses';
import type { LineGroup, Sketch } from './sketch';

/** From 0 for white to 1 for black. */
function darknessOf(colour: string): number {
  if (!colour) return 0.4;
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return 1 - (red + green + blue) / 765;
}

/** A sheet's frame runs round the page, and unlike an outer wall it has hardly a line that ends on it. */
export function withoutFrame<T extends Segment>(lines: T[], page: Box): T[] {
  const runsAlong = (a: number, b: number, c: number, d: number, length: number, across: number): boolean =>
    Math.abs(a - b) > 0.8 * length && Math.abs(c - d) < 1 && Math.abs(c / across - 0.5) > 0.4;
  const isFrame = ({ x1, y1, x2, y2 }: Segment): boolean =>
    runsAlong(x1, x2, y1, y2, page.maxX, page.maxY) || runsAlong(y1, y2, x1, x2, page.maxY, page.maxX);
  const frame = lines.filter(isFrame);
  if (frame.length < 4 || frame.length > 16) return lines;
  const rest = lines.filter((line) => !isFrame(line));
  const touching = rest.filter((line) =>
    endsOf(line).some((end) => frame.some((side) => distanceToSegment(side, end) < 0.015 * longerSide(page))),
  );
  return totalLength(touching) > 0.15 * totalLength(rest) ? lines : rest;
}

const LEAST_LINES = 5;

/** Walls are heavy, dark and long, and reach over much of the page. Nought for what cannot be walls. */
function scoreOf({ kind, colour, width, lines }: LineGroup, page: Box): number {
  const side = longerSide(page);
  const long = withoutFrame(lines, page).filter((line) => lengthOf(line) > Math.max(0.01 * side, 3 * width));
  const span = longerSide(boxOfSegments(long));
  if (long.length < LEAST_LINES || span < 0.1 * side || kind === 'area' || kind === 'dashed') return 0;
  const weight = Math.min(Math.max(width, side / 8000), span / 60);
  const darkness = Math.max(0, darknessOf(colour) - 0.05);
  const length = totalLength(long) / (kind === 'band' ? 2 : 1);
  return weight * Math.sqrt(length) * span * darkness * (twinGaps(long).length > 0 ? 2 : 1);
}

/** The groups, likeliest first, and which are taken for walls: none on a page with no useful lines. */
export function rankGroups({ groups, page }: Sketch): {
  groups: LineGroup[];
  likely: number[];
  hasRival: boolean;
} {
  const ranked = groups
    .map((group) => ({ group, score: scoreOf(group, page) }))
    .sort((a, b) => b.score - a.score || b.group.lines.length - a.group.lines.length);
  const [best] = ranked;
  // Partitions are drawn like the outer walls, but thinner.
  const isLikely = ({ group, score }: typeof best): boolean =>
    score > 0.12 * best.score &&
    group.kind === best.group.kind &&
    group.colour === best.group.colour &&
    group.width > 0.39 * best.group.width &&
    (group === best.group || twinGaps(best.group.lines).length === 0 || twinGaps(group.lines).length > 0);
  return {
    groups: ranked.map(({ group }) => group),
    likely: ranked.flatMap((each, i) => (isLikely(each) ? [i] : [])),
    hasRival: ranked.some((each) => !isLikely(each) && each.score > 0.7 * best.score),
  };
}

/** Metres. The commonest wall is a partition. */
const USUAL_DOOR = 0.9;
const USUAL_WALL = 0.13;
const USUAL_BUILDING = 20;
const MOST_SAMPLED = 2000;

/** The commonest gap between lines that run on from each other, if it is common. */
function doorGapOf(lines: Segment[], least: number, most: number): number | undefined {
  const grid = new SegmentGrid(lines, least);
  const gaps = lines.slice(0, MOST_SAMPLED).flatMap((line) => {
    const length = lengthOf(line);
    if (length < least) return [];
    const inLine = grid
      .near(boxOfSegment(line, most))
      .map((index) => lines[index])
      .filter(
        (other) =>
          sineBetween(line, other) < 0.02 && Math.abs(sideOf(line, endsOf(other)[0])) / length < least / 10,
      )
      .map((other) => endsOf(other).map((end) => projectOnto(line, end) * length));
    const onward = inLine
      .filter((ends) => Math.max(...ends) > length + 1)
      .map((ends) => Math.min(...ends) - length);
    const back = inLine.filter((ends) => Math.min(...ends) < -1).map((ends) => -Math.max(...ends));
    return [Math.min(...onward), Math.min(...back)].filter((gap) => gap >= least && gap <= most);
  });
  const [alike = []] = gaps
    .map((gap) => gaps.filter((other) => Math.abs(other / gap - 1) < 0.1))
    .sort((a, b) => b.length - a.length);
  // Each gap is seen from both sides.
  return alike.length >= Math.max(6, 0.35 * gaps.length) ? medianOf(alike) : undefined;
}

export interface Scale {
  metresPerPx: number;
  from: 'page' | 'sizes' | 'doors' | 'walls' | 'nothing' | 'user';
  /** With `sizes`: which were used. */
  vote?: Vote;
}

export function guessScale(lines: Segment[], strokeWidth: number): Scale {
  const span = longerSide(boxOfSegments(lines));
  const gaps = twinGaps(lines);
  const twin = gaps[gaps.length >> 1];
  const thickness = twin < span / 20 ? twin : strokeWidth;
  const isTelling = thickness > span / 1000;
  const door = isTelling
    ? doorGapOf(lines, 2 * thickness, Math.min(14 * thickness, span / 4))
    : doorGapOf(lines, span / 150, span / 6);
  if (door) return { metresPerPx: USUAL_DOOR / door, from: 'doors' };
  return isTelling
    ? { metresPerPx: USUAL_WALL / thickness, from: 'walls' }
    : { metresPerPx: USUAL_BUILDING / span, from: 'nothing' };
}
