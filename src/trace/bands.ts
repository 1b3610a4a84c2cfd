import { medianOf } from '../base/averages';
import { grainOf } from '../geometry/footprint';
import type { Segment } from '../geometry/segment';
import { turned } from '../geometry/vec';
import { blankLike, forRuns, type Raster } from './raster';
import type { Stroke } from './strokes';

/** In metres. A block shorter than this is a pier, and lies the way that the windows beside it do. */
const LONGEST_PIER = 1.2;
/** A wall is cut in two where it is lastingly of another thickness. */
const LASTING = 1;

/** The turn, of less than an eighth either way, that most of the segments run along or across. A very slight one is none. */
export function slantOf(segments: readonly Segment[]): number {
  const grain = grainOf(segments);
  const nearest = grain > Math.PI / 4 ? grain - Math.PI / 2 : grain;
  return Math.abs(nearest) < 0.004 ? 0 : nearest;
}

/** A mask turned so that the drawing's grain runs along its rows. */
export interface Upright extends Raster {
  /** From its pixels to the mask's own. */
  restore: (segment: Segment) => Segment;
}

export function upright(mask: Raster, grain: number): Upright {
  const { width, height } = mask;
  const corners = [0, width].flatMap((x) => [0, height].map((y) => turned({ x, y }, -grain)));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const restore = ({ x1, y1, x2, y2 }: Segment): Segment => {
    const [a, b] = [
      turned({ x: x1 + left, y: y1 + top }, grain),
      turned({ x: x2 + left, y: y2 + top }, grain),
    ];
    return { x1: a.x, y1: a.y, x2: b.x, y2: b.y };
  };
  if (grain === 0) return { ...mask, restore };
  const [columns, rows] = [Math.ceil(Math.max(...xs) - left), Math.ceil(Math.max(...ys) - top)];
  const data = new Uint8Array(columns * rows);
  const [cos, sin] = [Math.cos(grain), Math.sin(grain)];
  for (let row = 0, at = 0; row < rows; row++)
    for (let column = 0; column < columns; column++, at++) {
      const x = (column + left + 0.5) * cos - (row + top + 0.5) * sin;
      const y = (column + left + 0.5) * sin + (row + top + 0.5) * cos;
      if (x >= 0 && y >= 0 && x < width && y < height) data[at] = mask.data[(y | 0) * width + (x | 0)];
    }
  return { width: columns, height: rows, data, restore };
}

/** For each set pixel, the length of the run that it is in. */
function runLengthsOf(mask: Raster, isAcross: boolean): Uint16Array {
  const lengths = new Uint16Array(mask.data.length);
  forRuns(mask, isAcross, (line, from, to) => {
    for (let i = from; i < to; i++)
      lengths[isAcross ? line * mask.width + i : i * mask.width + line] = to - from;
  });
  return lengths;
}

/** Cuts across a band, one for each pixel along it from `start`, that one straight line passes through. */
interface Chain {
  start: number;
  cuts: [from: number, to: number][];
  shared: [from: number, to: number];
}

function chainsIn(mask: Raster, isAcross: boolean): Chain[] {
  const chains: Chain[] = [];
  let [open, next, current]: [Chain[], Chain[], number] = [[], [], -1];
  forRuns(mask, !isAcross, (line, from, to) => {
    if (line !== current) [open, next, current] = [line === current + 1 ? next : [], [], line];
    const chain = open.find(
      ({ shared: [a, b], start, cuts }) =>
        start + cuts.length === line &&
        Math.min(b, to) - Math.max(a, from) >= Math.max(1, 0.4 * Math.min(b - a, to - from)),
    );
    if (chain) {
      chain.cuts.push([from, to]);
      // A ragged first few cuts, or a nick, must not narrow what the rest may share.
      const recent = chain.cuts.length < 6 ? chain.cuts : [chain.shared];
      const [a, b] = [medianOf(recent.map(([low]) => low)), medianOf(recent.map(([, high]) => high))];
      chain.shared = Math.min(b, to) - Math.max(a, from) > 1 ? [Math.max(a, from), Math.min(b, to)] : [a, b];
    } else chains.push({ start: line, cuts: [[from, to]], shared: [from, to] });
    next.push(chain ?? chains[chains.length - 1]);
  });
  return chains;
}

function stretchesOf({ start, cuts }: Chain, lasting: number): Omit<Chain, 'shared'>[] {
  const widths = cuts.map(([from, to]) => to - from);
  const differs = (a: number, b: number): boolean =>
    Math.abs(a - b) > 0.14 * lasting && Math.max(a, b) > 1.7 * Math.min(a, b);
  const stretches: Omit<Chain, 'shared'>[] = [];
  let from = 0;
  for (let at = Math.ceil(lasting / 2); at + lasting <= widths.length; at++) {
    if (at - from < lasting / 2 || !differs(widths[at], widths[at - 3])) continue;
    const before = medianOf(widths.slice(from, at));
    const isThicker = widths[at] > before;
    // A chimney breast is thicker for a while, and no other wall.
    const span = widths.slice(at, at + (isThicker ? 2 : 1) * lasting);
    if (!span.every((width) => differs(width, before))) continue;
    stretches.push({ start: start + from, cuts: cuts.slice(from, at) });
    from = at;
  }
  return [...stretches, { start: start + from, cuts: cuts.slice(from) }];
}

/**
 * Covers a mask with bands along its rows and columns, in its pixels. Each pixel goes to the way in which its run is
 * longer; for a pier, that is its run in `withWindows`.
 */
export function bandsIn(mask: Raster, withWindows: Raster, pxPerMetre: number): Stroke[] {
  const [across, down, wideAcross, wideDown] = [mask, withWindows].flatMap((each) =>
    [true, false].map((isAcross) => runLengthsOf(each, isAcross)),
  );
  const [level, plumb] = [blankLike(mask), blankLike(mask)];
  for (let at = mask.data.indexOf(1); at >= 0; at = mask.data.indexOf(1, at + 1)) {
    const [short, long] = across[at] < down[at] ? [across[at], down[at]] : [down[at], across[at]];
    const isPier = long < LONGEST_PIER * pxPerMetre && long < 2 * short;
    (across[at] + (isPier ? wideAcross[at] : 0) >= down[at] + (isPier ? wideDown[at] : 0)
      ? level
      : plumb
    ).data[at] = 1;
  }
  return [level, plumb].flatMap((own) =>
    chainsIn(own, own === level)
      .flatMap((chain) => stretchesOf(chain, Math.round(LASTING * pxPerMetre)))
      .map(({ start, cuts }): Stroke => {
        const thickness = medianOf(cuts.map(([from, to]) => to - from));
        const middle = medianOf(cuts.map(([from, to]) => (from + to) / 2));
        const end = start + cuts.length;
        const sides = cuts.map(
          ([from, to]) =>
            Number(Math.abs(from - middle + thickness / 2) <= 1) +
            Number(Math.abs(to - middle - thickness / 2) <= 1),
        );
        const [even, edged] = [2, 1].map(
          (least) => sides.filter((count) => count >= least).length / cuts.length,
        );
        return own === level
          ? { x1: start, y1: middle, x2: end, y2: middle, thickness, even, edged }
          : { x1: middle, y1: start, x2: middle, y2: end, thickness, even, edged };
      }),
  );
}
