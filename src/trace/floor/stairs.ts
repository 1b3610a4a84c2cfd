import { type Box, boxesOverlap } from '../../geometry/box';
import { type Corner, gapTo } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import { type Upright, upright } from '../bands';
import type { Raster } from '../raster';

/** In metres. */
const GOING = { least: 0.17, most: 0.35 };
const WIDTH = { least: 0.5, most: 2.6 };
const THICKEST_LINE = 0.1;
const SCAN_STEP = 0.1;
const BY_THE_SIGN = 0.7;
/** Shelves and radiators have a few even lines too, so a short flight needs its "UP" or "DN". */
const LEAST_TREADS = { signed: 4, unsigned: 5 };

/** The runs of evenly spaced thin lines that a scan crosses, each as its lines' places. */
function treadsAlong(
  isInk: (at: number) => boolean,
  length: number,
  pxPerMetre: number,
  least: number,
): number[][] {
  const runs: number[][] = [[]];
  for (let at = 0, from = 0; at <= length; at++) {
    if (at < length && isInk(at)) continue;
    if (at > from) {
      const [run, middle] = [runs[runs.length - 1], (from + at) / 2];
      const going = middle - (run.at(-1) ?? -Infinity);
      const usual = run.length > 1 ? (run[run.length - 1] - run[0]) / (run.length - 1) : going;
      const goesOn =
        going >= GOING.least * pxPerMetre &&
        going <= GOING.most * pxPerMetre &&
        Math.abs(going - usual) <= 0.25 * usual;
      if (at - from > THICKEST_LINE * pxPerMetre) runs.push([]);
      else if (goesOn) run.push(middle);
      else runs.push([middle]);
    }
    from = at + 1;
  }
  return runs.filter((run) => run.length >= least);
}

function flightsIn(
  { width, height, data }: Raster,
  isAcross: boolean,
  pxPerMetre: number,
  least: number,
): Box[] {
  const [lines, length] = isAcross ? [height, width] : [width, height];
  const step = Math.max(1, Math.round(SCAN_STEP * pxPerMetre));
  const flights: { treads: number[]; from: number; to: number }[] = [];
  for (let line = 0; line < lines; line += step)
    for (const treads of treadsAlong(
      (at) => data[isAcross ? line * width + at : at * width + line] === 1,
      length,
      pxPerMetre,
      least,
    )) {
      // Hatching shifts from one scan to the next, and an arrow may break one or two.
      const flight = flights.findLast(
        (each) =>
          line - each.to <= 3 * step &&
          treads.filter((at) => each.treads.some((other) => Math.abs(other - at) <= 1.2)).length >= least - 1,
      );
      if (flight)
        Object.assign(flight, {
          to: line,
          treads: treads.length > flight.treads.length ? treads : flight.treads,
        });
      else flights.push({ treads, from: line, to: line });
    }
  return flights
    .filter(({ from, to }) => to - from >= WIDTH.least * pxPerMetre && to - from <= WIDTH.most * pxPerMetre)
    .map(({ treads, from, to }) => {
      const [first, last, near, far] = [treads[0], treads[treads.length - 1], from - step / 2, to + step / 2];
      return isAcross
        ? { minX: first, maxX: last, minY: near, maxY: far }
        : { minX: near, maxX: far, minY: first, maxY: last };
    });
}

/** Tiles have lines both ways, and are no stairs. */
function outlinesIn(turned: Upright, pxPerMetre: number, least: number): Corner[][] {
  const [across, down] = [true, false].map((isAcross) => flightsIn(turned, isAcross, pxPerMetre, least));
  const alone = (own: Box[], others: Box[]): Box[] =>
    own.filter((box) => !others.some((other) => boxesOverlap(box, other)));
  return [...alone(across, down), ...alone(down, across)].map(({ minX, minY, maxX, maxY }) =>
    [
      turned.restore({ x1: minX, y1: minY, x2: maxX, y2: minY }),
      turned.restore({ x1: maxX, y1: maxY, x2: minX, y2: maxY }),
    ].flatMap(({ x1, y1, x2, y2 }): Corner[] => [
      [x1 / pxPerMetre, y1 / pxPerMetre],
      [x2 / pxPerMetre, y2 / pxPerMetre],
    ]),
  );
}

/** The outline of each straight flight of stairs. It is in metres, as are the `signs` that say "UP" or "DN". */
export function stairsIn(ink: Raster, pxPerMetre: number, grain: number, signs: readonly Vec[]): Corner[][] {
  const turned = upright(ink, grain);
  const long = outlinesIn(turned, pxPerMetre, LEAST_TREADS.unsigned);
  const isBy = (sign: Vec, flight: Corner[]): boolean => gapTo(flight, sign) <= BY_THE_SIGN;
  const lone = signs.filter((sign) => !long.some((flight) => isBy(sign, flight)));
  const short = lone.length > 0 ? outlinesIn(turned, pxPerMetre, LEAST_TREADS.signed) : [];
  return [...long, ...short.filter((flight) => lone.some((sign) => isBy(sign, flight)))];
}
