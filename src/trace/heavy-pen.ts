import type { Masks } from './masks';
import { blankLike, closedMask, forRuns, mapped, opened, type Raster } from './raster';

/** In widths of an ordinary line: the span over which a line's ink is weighed. */
const WEIGHING_SPAN = 2.4;
const WEIGHTS = 32;
const DIRECTIONS = 48;
/** The heavy pen lays this many times the ink of the light one, and each draws this share of the lines. */
const LEAST_RATIO = 1.75;
const LEAST_SHARE = 0.15;
/** Of 255. In a fainter drawing, lines differ by how they fall on the pixels. */
const LEAST_HEAVY = 85;
/** A wall of one line, and one face of a hatched wall: where it stands from the light pen to the heavy, and its metres. */
const HEAVY = { weight: 0.8, length: 0.36 };
const FACE = { weight: 0.33, length: 1 };
/** In metres. */
const BAND = { thinnest: 0.14, widestCavity: 0.36 };

/** The darkness of each pen's lines, from 0 to 255 over `span` pixels. Null if there is but one. */
function pensOf(
  { contrast: { data, width }, ink }: Masks,
  span: number,
): Record<'light' | 'heavy', number> | null {
  const counts = new Float64Array(WEIGHTS);
  for (const isAcross of [true, false])
    forRuns(ink, isAcross, (line, from, to) => {
      const [across, along] = isAcross ? [1, width] : [width, 1];
      const middle = line * along + ((from + to) >> 1) * across;
      // Letters and hatching do not run straight on.
      if (to - from > 2 * span || [-3, -2, -1, 1, 2, 3].some((by) => !ink.data[middle + by * span * along]))
        return;
      let sum = 0;
      for (let i = from - 1; i <= to; i++) sum += data[line * along + i * across] ?? 0;
      counts[Math.min(WEIGHTS - 1, Math.floor((sum / span / 256) * WEIGHTS))]++;
    });
  const penOf = (from: number, to: number): { count: number; weight: number } => {
    const own = counts.subarray(from, to);
    const count = own.reduce((sum, each) => sum + each, 0);
    return {
      count,
      weight: own.reduce((sum, each, i) => sum + each * Math.log(from + i + 0.5), 0) / (count || 1),
    };
  };
  // Otsu's threshold, on the weights' logarithms.
  const [{ light, heavy }] = Array.from({ length: WEIGHTS }, (_, at) => {
    const pens = { light: penOf(0, at), heavy: penOf(at, WEIGHTS) };
    return {
      ...pens,
      spread: pens.light.count * pens.heavy.count * (pens.heavy.weight - pens.light.weight) ** 2,
    };
  }).sort((a, b) => b.spread - a.spread);
  const [lighter, darker] = [light, heavy].map(({ weight }) => (Math.exp(weight) * 256) / WEIGHTS);
  const areTwo =
    darker >= Math.max(LEAST_HEAVY, LEAST_RATIO * lighter) &&
    Math.min(light.count, heavy.count) > LEAST_SHARE * (light.count + heavy.count);
  return areTwo ? { light: lighter, heavy: darker } : null;
}

/** The ink that lies in a square of `span` pixels whose mean darkness is at least `level`. */
function darkSquaresOf({ contrast: { data, width }, ink }: Masks, span: number, level: number): Raster {
  const dark = blankLike(ink);
  const back = (span >> 1) * (width + 1);
  for (let at = ink.data.indexOf(1); at >= 0; at = ink.data.indexOf(1, at + 1)) {
    let sum = 0;
    for (let row = at - back; row < at - back + span * width; row += width)
      for (let near = row; near < row + span; near++) sum += data[near] ?? 0;
    if (sum >= level * span * span) dark.data[at] = 1;
  }
  return dark;
}

/** The pixels that lie in a straight run, at any angle. Letters, and blots where thin lines cross, have none. */
function straightOf(dark: Raster, leastPx: number): Raster {
  const { width, data } = dark;
  const straight = blankLike(dark);
  const chords = Array.from({ length: DIRECTIONS }, (_, i) => {
    const angle = (Math.PI * i) / DIRECTIONS;
    return Int32Array.from(
      { length: Math.round(leastPx) },
      (_, step) => Math.round(step * Math.sin(angle)) * width + Math.round(step * Math.cos(angle)),
    ).reverse();
  });
  for (let at = data.indexOf(1); at >= 0; at = data.indexOf(1, at + 1))
    for (const chord of chords) {
      let step = 0;
      while (step < chord.length && data[at + chord[step]]) step++;
      if (step === chord.length) for (const by of chord) straight.data[at + by] = 1;
    }
  return straight;
}

/**
 * An architect draws what the plan cuts through with a heavy pen, and furniture, dimension lines and paving with a light
 * one. This is the heavy pen's work, filled in as if the walls were solid. Null if the drawing has one pen only.
 */
export function heavyPenOf(masks: Masks, pxPerMetre: number): Raster | null {
  const span = Math.max(3, Math.round(WEIGHING_SPAN * masks.penPx));
  const pens = pensOf(masks, span);
  if (!pens) return null;
  const [heavy, faces] = [HEAVY, FACE].map(({ weight, length }) =>
    straightOf(
      darkSquaresOf(masks, span, pens.light * (pens.heavy / pens.light) ** weight),
      length * pxPerMetre,
    ),
  );
  const paired = closedMask(
    mapped(heavy, (value, at) => value | faces.data[at]),
    Math.round(BAND.widestCavity * pxPerMetre),
  );
  const bands = opened(paired, Math.round(BAND.thinnest * pxPerMetre));
  return mapped(heavy, (value, at) => value | bands.data[at]);
}
