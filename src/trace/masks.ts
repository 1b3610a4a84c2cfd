import { closed, closedMask, mapped, opened, patchesOf, quantileOf, type Raster } from './raster';

/** In metres. */
const THICKEST_WALL = 1.1;
const THINNEST_SOLID = 0.075;
const LARGEST_LETTER = 0.7;
/** Filling a little keeps thin walls apart from furniture; filling more is what thick walls need. */
const FILLINGS = [
  { gap: 0.07, cavity: 0.13 },
  { gap: 0.17, cavity: 0.5 },
];
/** Of 255. */
const LEAST_CONTRAST = 22;

/** Black and white pictures of a plan: each pixel is 0 or 1. */
export interface Masks {
  /** Not a mask: how much darker each pixel is than the paper. */
  contrast: Raster;
  /** Every mark but lettering. */
  ink: Raster;
  /** Marks that are dark right through and too wide to be a line. */
  solid: Raster;
  /** The ink with narrow spaces filled, so that double lines and hatching become bands. */
  filled: Raster[];
  /** The width of an ordinary line. */
  penPx: number;
}

/** How much darker each pixel is than the paper or the floor colour round it. */
function contrastOf(light: Raster, pxPerMetre: number): Raster {
  // Blueprints and screenshots of CAD programs are light on dark.
  const onPaper = quantileOf(light, 0.5) < 90 ? mapped(light, (value) => 255 - value) : light;
  return mapped(
    closed(onPaper, Math.ceil(THICKEST_WALL * pxPerMetre)),
    (paper, at) => paper - onPaper.data[at],
  );
}

function withoutSpecks(mask: Raster, largestPx: number): Raster {
  const kept = { ...mask, data: mask.data.slice() };
  for (const { pixels, extent } of patchesOf(mask, 1, true))
    if (extent <= largestPx) for (const at of pixels) kept.data[at] = 0;
  return kept;
}

/** Fills gaps up to one width, and spaces that are closed all round up to another. */
function filledOf(ink: Raster, gapPx: number, cavityPx: number): Raster {
  const filled = closedMask(ink, Math.max(1, Math.round(gapPx)));
  const narrow = closedMask(ink, Math.max(1, Math.round(cavityPx)));
  for (const { pixels } of patchesOf(ink, 0, false)) {
    let roomy = 0;
    for (let i = 0; i < pixels.length && roomy <= pixels.length / 8; i++) roomy += 1 - narrow.data[pixels[i]];
    if (roomy <= pixels.length / 8) for (const at of pixels) filled.data[at] = 1;
  }
  return filled;
}

/** The usual length of the ink's short runs along rows. */
function penWidthOf({ data }: Raster): number {
  const counts = new Float64Array(256);
  for (let from = data.indexOf(1); from >= 0; ) {
    const to = data.indexOf(0, from);
    if (to < 0) break;
    counts[Math.min(255, to - from)]++;
    from = data.indexOf(1, to);
  }
  let left = 0.4 * counts.reduce((sum, count) => sum + count, 0);
  let width = 1;
  for (; width < 255 && left > counts[width]; width++) left -= counts[width];
  return width - 0.5 + left / (counts[width] || 1);
}

export function* masksOf(light: Raster, pxPerMetre: number): Generator<number, Masks> {
  const contrast = contrastOf(light, pxPerMetre);
  yield 0.3;
  const inkLevel = Math.max(LEAST_CONTRAST, 0.3 * quantileOf(contrast, 0.9, LEAST_CONTRAST));
  const ink = withoutSpecks(
    mapped(contrast, (value) => (value >= inkLevel ? 1 : 0)),
    LARGEST_LETTER * pxPerMetre,
  );
  yield 0.5;
  const wide = opened(contrast, Math.max(3, Math.round(THINNEST_SOLID * pxPerMetre)));
  const solidLevel = Math.max(LEAST_CONTRAST, 0.55 * quantileOf(wide, 0.8, Math.round(inkLevel)));
  const solid = mapped(wide, (value) => (value >= solidLevel ? 1 : 0));
  yield 0.7;
  const filled = FILLINGS.map(({ gap, cavity }) => filledOf(ink, gap * pxPerMetre, cavity * pxPerMetre));
  return { contrast, ink, solid, filled, penPx: penWidthOf(ink) };
}
