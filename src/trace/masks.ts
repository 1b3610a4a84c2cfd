import { type Box, boxContains, growBox, longerSide } from '../geometry/box';
import { clamp } from '../geometry/vec';
import {
  closed,
  closedMask,
  darkerThan,
  mapped,
  narrowedMask,
  opened,
  paperOf,
  patchesOf,
  quantileOf,
  type Raster,
  shareBelow,
  widenedMask,
} from './raster';

/** In metres. */
const THICKEST_WALL = 1.1;
const THINNEST_SOLID = 0.075;
const WIDEST_MASS = 2.2;
const THINNEST_BOLD = 0.04;
const LARGEST_LETTER = 0.7;
/** Filling a little keeps thin walls apart from furniture; filling more is what thick walls need. */
const FILLINGS = { little: { gap: 0.07, cavity: 0.13 }, more: { gap: 0.17, cavity: 0.5 } };
/** Fine hatching that is shrunk this far turns grey, and beats against the pixels, so that light streaks cross it. */
const STREAKED = { zoom: 0.5, contrast: 160 };
const PALEST = 1.5;
/** The paper's shade is found at no more than this many pixels. */
const PAPER_PIXELS = 1.5e6;
/** Of 255. */
const LEAST_CONTRAST = 22;
const FAINTEST = 15;

/** Black and white pictures of a plan: each pixel is 0 or 1. */
export interface Masks {
  /** Not a mask: how much darker each pixel is than the paper. */
  contrast: Raster;
  /** Every mark but lettering. */
  ink: Raster;
  /** The same with the faintest lines, and the edges of floor colours. */
  drawn: Raster;
  /** Marks that are dark right through and too wide to be a line. */
  solid: Raster;
  /** The same with the thinnest partitions, and with masses too wide for a wall. */
  bold: Raster;
  /** The share of the ink that is solid. */
  solidShare: number;
  /** The ink with narrow spaces filled, so that double lines and hatching become bands. */
  filled: (how: keyof typeof FILLINGS) => Raster;
  /** The width of an ordinary line. */
  penPx: number;
}

/** Whether the paper's shade changes here, as where a floor's colour ends. */
const isEdgeOf = ({ data, width }: Raster, at: number): boolean =>
  Math.abs(data[at + 2] - data[at - 2]) >= FAINTEST && at % width > 1 && at % width < width - 2
    ? true
    : Math.abs(data[at + 2 * width] - data[at - 2 * width]) >= FAINTEST;

/** Rubs out the marks that lie wholly within a line of print. */
function rubOut(contrast: Raster, inkLevel: number, lettering: readonly Box[]): void {
  if (lettering.length === 0) return;
  const boxes = lettering.map((box) =>
    growBox(box, 2 + 0.3 * Math.min(box.maxX - box.minX, box.maxY - box.minY)),
  );
  const dark = mapped(contrast, (value) => (value >= inkLevel ? 1 : 0));
  for (const { pixels, box } of patchesOf(dark, 1, true)) {
    const holds = (each: Box): boolean =>
      boxContains(each, { x: box.minX, y: box.minY }) && boxContains(each, { x: box.maxX, y: box.maxY });
    if (boxes.some(holds)) for (const at of pixels) dark.data[at] = 2;
  }
  const { data, width } = contrast;
  dark.data.forEach((value, at) => {
    if (value !== 2) return;
    for (const near of [at, at - 1, at + 1, at - width, at + width])
      if (dark.data[near] !== 1) data[near] = 0;
  });
}

function withoutSpecks(mask: Raster, largestPx: number): Raster {
  const kept = { ...mask, data: mask.data.slice() };
  for (const { pixels, box } of patchesOf(mask, 1, true))
    if (longerSide(box) <= largestPx) for (const at of pixels) kept.data[at] = 0;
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

/** `zoom` is how many of these pixels make one of the picture's own. */
export function* masksOf(
  light: Raster,
  pxPerMetre: number,
  lettering: readonly Box[],
  zoom: number,
): Generator<number, Masks> {
  const paper = paperOf(
    light,
    THICKEST_WALL * pxPerMetre,
    Math.ceil(Math.sqrt(light.data.length / PAPER_PIXELS)),
  );
  const contrast = darkerThan(paper, light);
  yield 0.3;
  const inkLevel = Math.max(LEAST_CONTRAST, 0.3 * quantileOf(contrast, 0.9, LEAST_CONTRAST));
  rubOut(contrast, inkLevel, lettering);
  const ink = withoutSpecks(
    mapped(contrast, (value) => (value >= inkLevel ? 1 : 0)),
    LARGEST_LETTER * pxPerMetre,
  );
  const drawn = withoutSpecks(
    mapped(contrast, (value, at) => (value >= FAINTEST || isEdgeOf(paper, at) ? 1 : 0)),
    0.4 * LARGEST_LETTER * pxPerMetre,
  );
  yield 0.5;
  const solidPx = Math.max(3, Math.round(THINNEST_SOLID * pxPerMetre));
  const isStreaked =
    zoom < STREAKED.zoom &&
    quantileOf(opened(contrast, solidPx), 0.8, Math.round(inkLevel)) < STREAKED.contrast;
  const even = isStreaked ? closed(contrast, 2) : contrast;
  const wide = opened(even, solidPx);
  const solidLevel = Math.max(LEAST_CONTRAST, 0.55 * quantileOf(wide, 0.8, Math.round(inkLevel)));
  const solid = mapped(wide, (value) => (value >= solidLevel ? 1 : 0));
  const wallLevel = quantileOf(wide, 0.8, Math.round(inkLevel));
  // A black line blurs to the shade of a grey wall, so beside such walls a partition must be wider.
  const paleness = clamp(quantileOf(contrast, 0.98, LEAST_CONTRAST) / wallLevel, 1, PALEST);
  const narrowest = paleness * clamp(1.8 * zoom, THINNEST_BOLD * pxPerMetre, THINNEST_SOLID * pxPerMetre);
  const narrow = opened(even, Math.max(2, Math.round(narrowest)));
  const wallShade = quantileOf(
    mapped(solid, (value, at) => (value ? light.data[at] + 1 : 0)),
    0.5,
    1,
  );
  const masses = mapped(paper, (shade) => (shade <= wallShade + 0.1 * wallLevel ? 1 : 0));
  // What is wider still is the table that the sheet lay on.
  const radius = Math.round((WIDEST_MASS * pxPerMetre) / 2);
  const ground = masses.data.includes(1) ? widenedMask(narrowedMask(masses, radius), 2 * radius) : masses;
  const bold = mapped(narrow, (value, at) =>
    value >= 0.62 * wallLevel || masses.data[at] > ground.data[at] ? 1 : 0,
  );
  yield 0.7;
  const made: Partial<Record<keyof typeof FILLINGS, Raster>> = {};
  const filled: Masks['filled'] = (how) => {
    made[how] ??= filledOf(ink, FILLINGS[how].gap * pxPerMetre, FILLINGS[how].cavity * pxPerMetre);
    return made[how];
  };
  return {
    contrast,
    ink,
    drawn,
    solid,
    bold,
    solidShare: (1 - shareBelow(solid, 1)) / (1 - shareBelow(ink, 1) || 1),
    filled,
    penPx: penWidthOf(ink),
  };
}
