import { type Box, boxAround, heightOf, longerSide, widthOf } from '../../geometry/box';
import { areaOf, type Corner, edgesOf, polygonContains } from '../../geometry/polygon';
import {
  clipSegment,
  endOf,
  lengthOf,
  meetingOf,
  pointAlong,
  type Segment,
  segmentBetween,
  sideOf,
  totalLength,
} from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { InputError } from '../../plan/input-error';
import { rounded, withCommas } from '../../plan/words';
import type { TextLine } from '../../trace/text/read-text';
import { MAX_WALL_LINES } from '../bytes/limits';
import type { Outline } from './outline';

/** Lines that are drawn alike, in the pixels of the page's picture. */
export interface LineGroup {
  name: string;
  /** A `band` is a fill as slim as a wall, and an `area` any other. */
  kind: 'line' | 'dashed' | 'band' | 'area';
  /** #rrggbb, or the empty string for a pattern or gradient. */
  colour: string;
  /** Of the stroke, or of the fills on average. */
  width: number;
  lines: Segment[];
}

export interface Sketch {
  page: Box;
  groups: LineGroup[];
  texts?: TextLine[];
  /** From a "1:100" or the like on the page. */
  stated?: { ratio: number; metresPerPx: number };
}

/** What shows is inside all of these. */
export type Clip = readonly { box: Box; rings: Corner[][] }[];

/** Shares of the page's longer side. */
const SPECK = 0.002;
const WIDEST_BAND = 0.03;
const LONGEST_ARROWHEAD = 0.008;
/** A finer clip is taken as its box. */
const MOST_CLIP_CORNERS = 200;

const ringOf = (run: Vec[]): Corner[] => run.map(({ x, y }) => [x, y]);

export function clippedBy(clip: Clip, runs: Vec[][]): Clip {
  const drawn = runs.filter((run) => run.length > 2);
  const box = boxAround(drawn.flat()) ?? { minX: -1, minY: -1, maxX: -1, maxY: -1 };
  const rings = drawn.map(ringOf);
  const isBox = rings.length === 1 && areaOf(rings[0]) > 0.999 * widthOf(box) * heightOf(box);
  return [...clip, { box, rings: isBox || rings.flat().length > MOST_CLIP_CORNERS ? [] : rings }];
}

function partsInside(whole: Segment, { box, rings }: Clip[number]): Segment[] {
  const line = clipSegment(whole, box);
  if (!line || rings.length === 0) return line ? [line] : [];
  const cuts = rings.flatMap(edgesOf).flatMap((edge) => {
    const [along, alongEdge] = meetingOf(line, edge) ?? [0, 0];
    return along > 0 && along < 1 && alongEdge >= 0 && alongEdge <= 1 ? [along] : [];
  });
  const stops = [0, ...cuts.sort((a, b) => a - b), 1];
  return stops.slice(1).flatMap((to, i) => {
    const middle = pointAlong(line, (stops[i] + to) / 2);
    const isInside = rings.filter((ring) => polygonContains(ring, middle)).length % 2 === 1;
    return isInside ? [segmentBetween(pointAlong(line, stops[i]), pointAlong(line, to))] : [];
  });
}

const linesOf = (run: Vec[]): Segment[] => run.slice(1).map((p, i) => segmentBetween(run[i], p));

/** A small triangle or dart, too stubby to be half of a wall that is filled in triangles. */
function isArrowhead(run: Vec[], pageSide: number): boolean {
  if (run.length > 6) return false;
  const sides = linesOf([...run, run[0]]).filter((side) => lengthOf(side) > 1e-6);
  const turns = sides.map((side, i) => Math.sign(sideOf(side, endOf(sides[(i + 1) % sides.length]))));
  const isPointed = sides.length === 3 || (sides.length === 4 && new Set(turns).size > 1);
  const longest = Math.max(...sides.map(lengthOf));
  return isPointed && longest <= LONGEST_ARROWHEAD * pageSide && areaOf(ringOf(run)) >= 0.12 * longest ** 2;
}

/** Sorts what a page paints into groups. */
export class Sketcher {
  private readonly groups = new Map<string, LineGroup & { length: number }>();
  private readonly side: number;
  private count = 0;

  /** Widths are named in the file's own `unit`, of `pxPerUnit` pixels. */
  constructor(
    private readonly page: Box,
    private readonly unit: string,
    private readonly pxPerUnit: number,
  ) {
    this.side = longerSide(page);
  }

  stroke({ runs }: Outline, clip: Clip, colour: string, width: number, isDashed: boolean): void {
    const size = `${rounded(Number((width / this.pxPerUnit).toPrecision(3)), 3)} ${this.unit}`;
    const name = `${isDashed ? 'Dashes' : 'Lines'}, ${size}`;
    this.add({ name, kind: isDashed ? 'dashed' : 'line', colour, width, lines: runs.flatMap(linesOf) }, clip);
  }

  fill({ runs }: Outline, clip: Clip, colour: string): void {
    const rings = runs.filter((run) => run.length > 2 && !isArrowhead(run, this.side));
    const lines = rings.flatMap((run) => linesOf([...run, run[0]]));
    const areas = rings.map(ringOf);
    // A ring inside an odd number of others is a hole, as the rooms are in a fill of all the walls.
    const isHole = (ring: Corner[]): boolean =>
      areas.length <= MOST_CLIP_CORNERS &&
      areas.filter((other) => other !== ring && polygonContains(other, { x: ring[0][0], y: ring[0][1] }))
        .length %
        2 ===
        1;
    const area = areas.reduce((sum, ring) => sum + (isHole(ring) ? -1 : 1) * areaOf(ring), 0);
    const length = totalLength(lines);
    const width = (2 * Math.abs(area)) / length;
    if (!(width > 0) || length < 4 * SPECK * this.side) return;
    const isBand = width <= WIDEST_BAND * this.side && length > 12 * width;
    this.add(
      {
        name: isBand ? 'Thin filled bands' : 'Filled areas',
        kind: isBand ? 'band' : 'area',
        colour,
        width,
        lines,
      },
      clip,
    );
  }

  private add(drawn: LineGroup, clip: Clip): void {
    let lines = drawn.lines.filter((line) => Number.isFinite(lengthOf(line)) && lengthOf(line) > 0);
    for (const each of [{ box: this.page, rings: [] }, ...clip])
      lines = lines.flatMap((line) => partsInside(line, each));
    const length = totalLength(lines);
    if (length === 0) return;
    this.count += lines.length;
    if (this.count > MAX_WALL_LINES)
      throw new InputError(`The page has over ${withCommas(MAX_WALL_LINES)} lines, which is the limit.`);
    const key = `${drawn.name} ${drawn.colour}`;
    const group = this.groups.get(key) ?? { ...drawn, lines: [], length: 0 };
    this.groups.set(key, group);
    group.length += length;
    group.width += ((drawn.width - group.width) * length) / group.length;
    for (const line of lines) group.lines.push(line);
  }

  finish(): Sketch {
    return { page: this.page, groups: [...this.groups.values()] };
  }
}
