import { scaledBox } from '../../geometry/box';
import type { Linework } from '../text/marks';
import type { TextLine } from '../text/read-text';
import { transposed } from '../text/rows';

/** In letter heights. */
const FURTHEST_LINE = 1.6;
const TICK = 0.22;
const LONGEST_BREAK = 0.35;
/** Of the length: how far off the middle its number may stand. */
const OFF_CENTRE = 0.08;

/** A straight line beside a text. Places on it are measured from the text's middle, in the picture's pixels. */
interface Ruled {
  ends: [back: number, ahead: number];
  ticks: [back: number[], ahead: number[]];
}

function linesBeside({ ink, factor }: Linework, { box, turn }: TextLine): Ruled[] {
  const isVertical = turn % 2 === 1;
  const { minX, minY, maxX, maxY } = scaledBox(isVertical ? transposed(box) : box, factor);
  const [length, depth] = isVertical ? [ink.height, ink.width] : [ink.width, ink.height];
  const isInk = (along: number, across: number): boolean =>
    along >= 0 &&
    along < length &&
    across >= 0 &&
    across < depth &&
    ink.data[isVertical ? along * ink.width + across : across * ink.width + along] === 1;
  const [height, middle, half] = [maxY - minY, Math.round((minX + maxX) / 2), Math.ceil((maxX - minX) / 2)];
  const tick = Math.max(3, Math.round(TICK * height));
  const walk = (start: number, way: number, skipped: number): { end: number; ticks: number[] } => {
    const ticks: number[] = [];
    let [across, end, tickFrom] = [start, skipped, -1];
    for (
      let step = skipped;
      step - end <= LONGEST_BREAK * height + (end === skipped && skipped ? height : 0);
      step++
    ) {
      const along = middle + way * step;
      // A scan is seldom quite square.
      const drift = [0, 1, -1].find((by) => isInk(along, across + by));
      if (drift !== undefined) [across, end] = [across + drift, step];
      const isTick =
        drift !== undefined &&
        [tick, -tick].every((by) => [0, by, -by].some((slant) => isInk(along + slant, across + by)));
      if (isTick && tickFrom < 0) tickFrom = step;
      if (isTick || tickFrom < 0) continue;
      ticks.push((tickFrom + step - 1) / 2 / factor);
      tickFrom = -1;
    }
    return { end: end / factor, ticks };
  };
  const runsPast = (across: number): boolean =>
    Array.from({ length: 2 * half }, (_, i) => middle - half + i).every(
      (along) => isInk(along, across) || isInk(along, across + 1),
    );
  const steps = Array.from({ length: Math.ceil(FURTHEST_LINE * height) }, (_, i) => i);
  const beside = [steps.map((i) => Math.ceil(maxY) + i), steps.map((i) => Math.floor(minY) - 2 - i)].flatMap(
    (rows) => rows.find(runsPast) ?? [],
  );
  // The number may also stand in a break in its line.
  return [...beside.map((across) => [across, 0]), [Math.round((minY + maxY) / 2), half + 1]].map(
    ([across, skipped]) => {
      const [back, ahead] = [-1, 1].map((way) => walk(across, way, skipped));
      return { ends: [back.end, ahead.end], ticks: [back.ticks, ahead.ticks] };
    },
  );
}

const printedLengthOf = ({ box, turn }: TextLine): number =>
  turn % 2 ? box.maxY - box.minY : box.maxX - box.minX;

/** The lengths, in pixels, that a number may be the dimension of: between ticks that it stands midway between. */
export const dimensionsBy = (marks: Linework, line: TextLine): number[] =>
  linesBeside(marks, line).flatMap(({ ends, ticks }) => {
    const [backs, aheads] = ticks.map((own, side) => (own.length > 0 ? own.slice(0, 6) : [ends[side]]));
    const lengths = backs.flatMap((back) =>
      aheads.flatMap((ahead) =>
        Math.abs(back - ahead) <= 2 * OFF_CENTRE * (back + ahead) ? back + ahead : [],
      ),
    );
    return lengths.filter((px) => px > 1.5 * printedLengthOf(line)).slice(0, 2);
  });

/** The length of a bar that ends at this text, or that the text runs along. */
export function barBy(marks: Linework, line: TextLine): number | undefined {
  const { box } = line;
  const [width, height] = [printedLengthOf(line), box.maxY - box.minY];
  // The unit stands beyond the bar's end, so it is looked for under the number.
  const start = { ...line, box: { ...box, maxX: box.minX + 0.3 * height, minX: box.minX - 0.3 * height } };
  return [line, start]
    .flatMap((each) => linesBeside(marks, each))
    .map(({ ends: [back, ahead] }) => ({ px: back + ahead, ahead }))
    .find(({ px, ahead }) => px > 5 * height && ahead <= width + height)?.px;
}
