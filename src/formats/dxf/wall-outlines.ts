import {
  boxOfSegment,
  lengthOf,
  normalOf,
  pointAlong,
  type Segment,
  sineBetween,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { plus, type Vec } from '../../geometry/vec';
import { wallLossDb } from '../../plan/catalogues/materials';
import type { MaterialSegment } from '../../plan/plan';

/** A wall's centre line. */
export interface Band extends MaterialSegment {
  thickness: number;
}

/** Metres. */
export const SLACK = 0.03;
const MOST_SKEW_SINE = 0.055;
const MOST_DRIFT = 0.1;
const WIDEST_FAMILY = 4;
const LEAST_STRETCH = 0.2;
/** Several leaves, such as masonry, insulation and facing, may together be this much thicker than one. */
const LAYERED = 1.35;

/** A stretch along a family's axis, and across it, in metres. */
interface Strip {
  from: number;
  to: number;
  low: number;
  high: number;
  material: string;
}

function stripOf({ x1, y1, x2, y2, material }: MaterialSegment, axis: Segment): Strip {
  const length = lengthOf(axis);
  const dx = (axis.x2 - axis.x1) / length;
  const dy = (axis.y2 - axis.y1) / length;
  const first = (x1 - axis.x1) * dx + (y1 - axis.y1) * dy;
  const second = (x2 - axis.x1) * dx + (y2 - axis.y1) * dy;
  const offset = dx * ((y1 + y2) / 2 - axis.y1) - dy * ((x1 + x2) / 2 - axis.x1);
  return { from: Math.min(first, second), to: Math.max(first, second), low: offset, high: offset, material };
}

/** Lines that run side by side or end to end, the longest first. That one is their axis, so skew stays local. */
export type Family = MaterialSegment[];

export function familiesOf(lines: MaterialSegment[], thickest: number): Family[] {
  const sorted = lines.toSorted((a, b) => lengthOf(b) - lengthOf(a));
  const grid = new SegmentGrid(sorted, SLACK);
  const taken = new Uint8Array(sorted.length);
  const families: Family[] = [];
  sorted.forEach((axis, seed) => {
    if (taken[seed]) return;
    taken[seed] = 1;
    const family = [axis];
    for (const line of family) {
      const strip = stripOf(line, axis);
      for (const index of grid.near(boxOfSegment(line, thickest))) {
        if (taken[index]) continue;
        const sine = sineBetween(axis, sorted[index]);
        if (sine > MOST_SKEW_SINE || sine * lengthOf(sorted[index]) > MOST_DRIFT) continue;
        const other = stripOf(sorted[index], axis);
        const apart = Math.max(other.from - strip.to, strip.from - other.to);
        if (
          Math.abs(other.low - strip.low) > thickest ||
          apart > SLACK ||
          Math.abs(other.low) > WIDEST_FAMILY
        )
          continue;
        taken[index] = 1;
        family.push(sorted[index]);
      }
    }
    families.push(family);
  });
  return families;
}

/** Splits faces, in order across, at their widest gaps until each group could be one wall. */
function intoWalls(faces: Strip[], thickest: number): Strip[][] {
  let widest = 1;
  const gapBefore = (i: number): number => faces[i].low - faces[i - 1].low;
  for (let i = 2; i < faces.length; i++) if (gapBefore(i) > gapBefore(widest)) widest = i;
  if (
    faces.length < 2 ||
    (gapBefore(widest) <= thickest && faces[faces.length - 1].low - faces[0].low <= thickest * LAYERED)
  )
    return [faces];
  return [...intoWalls(faces.slice(0, widest), thickest), ...intoWalls(faces.slice(widest), thickest)];
}

const lossOf = ({ material }: Strip): number => wallLossDb({ model: 'multi-wall' }, material);
const extentOf = ({ from, to }: Strip): number => to - from;
const middleOf = ({ low, high }: Strip): number => (low + high) / 2;

/** A section with two faces says more about where the wall is than a lone line does. */
const weightOf = (strip: Strip): number => extentOf(strip) * (strip.high - strip.low > SLACK ? 4 : 1);
const weightier = (a: Strip, b: Strip): Strip => (weightOf(b) > weightOf(a) ? b : a);

/** Sweeps along the axis, and follows each wall as a chain of cross-sections. */
function chains(strips: Strip[], thickest: number): Strip[][] {
  const stops = [...new Set(strips.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const waiting = strips.toSorted((a, b) => b.from - a.from);
  const all: Strip[][] = [];
  let active: Strip[] = [];
  let open: Strip[][] = [];
  stops.slice(1).forEach((to, i) => {
    const from = stops[i];
    while (waiting.length > 0 && waiting[waiting.length - 1].from <= from) active.push(...waiting.splice(-1));
    active = active.filter((strip) => strip.to > from).sort((a, b) => a.low - b.low);
    open = open.filter((chain) => chain[chain.length - 1].to >= from - SLACK);
    if (active.length === 0 || to - from < 1e-4) return;
    for (const faces of intoWalls(active, thickest)) {
      const { material } = faces.reduce((a, b) =>
        a.material !== b.material && lossOf(b) > lossOf(a) ? b : a,
      );
      const section = { from, to, low: faces[0].low, high: faces[faces.length - 1].low, material };
      const chain = open.find((each) => {
        const last = each[each.length - 1];
        return last.to <= from && last.low <= section.high + SLACK && section.low <= last.high + SLACK;
      });
      const last = chain?.at(-1);
      if (last?.low === section.low && last.high === section.high && last.material === material) last.to = to;
      else if (chain) chain.push(section);
      else open.push(all[all.push([section]) - 1]);
    }
  });
  return all;
}

/** Cuts a chain where its material changes, as at a window. */
function byMaterial(chain: Strip[]): Strip[][] {
  const stretches: Strip[][] = [];
  for (const strip of chain) {
    const last = stretches.at(-1);
    if (last && (last[0].material === strip.material || extentOf(strip) < LEAST_STRETCH))
      last.push(strip.material === last[0].material ? strip : { ...strip, material: last[0].material });
    else stretches.push([strip]);
  }
  return stretches;
}

/** Straightens a chain. Short odd sections, where a face breaks off at a junction or a pier, go with their neighbours. */
function straightened(chain: Strip[], thickest: number): Strip[] {
  const long = chain.filter((strip) => extentOf(strip) > thickest * LAYERED);
  const runs: { from: number; to: number; lead: Strip }[] = [];
  for (const strip of long.length > 0 ? long : [chain.reduce(weightier)]) {
    const last = runs.at(-1);
    const leeway = last ? Math.max(last.lead.high - last.lead.low, strip.high - strip.low) / 2 + SLACK : 0;
    if (last && Math.abs(middleOf(strip) - middleOf(last.lead)) <= leeway) {
      last.to = strip.to;
      last.lead = weightier(last.lead, strip);
    } else {
      const from = last ? (last.to + strip.from) / 2 : chain[0].from;
      if (last) last.to = from;
      runs.push({ from, to: strip.to, lead: strip });
    }
  }
  runs[runs.length - 1].to = chain[chain.length - 1].to;
  return runs.map(({ from, to, lead: { low, high, material } }) => ({ from, to, low, high, material }));
}

/** One centre line for each set of parallel lines that lie within a wall's thickness; a lone line stays as it is. */
export function bandsOf(family: Family, thickest: number): Band[] {
  const [axis] = family;
  const strips = family.map((line) => stripOf(line, axis));
  const runs =
    strips.length === 1
      ? strips
      : chains(strips, thickest)
          .flatMap(byMaterial)
          .flatMap((chain) => straightened(chain, thickest));
  return runs.map((run) => {
    const at = (along: number): Vec =>
      plus(pointAlong(axis, along / lengthOf(axis)), normalOf(axis), middleOf(run));
    const start = at(run.from);
    const end = at(run.to);
    return {
      x1: start.x,
      y1: start.y,
      x2: end.x,
      y2: end.y,
      material: run.material,
      thickness: run.high - run.low,
    };
  });
}
