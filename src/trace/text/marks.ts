import { type Box, heightOf, widthOf } from '../../geometry/box';
import { blankLike, darkerThan, markRuns, paperOf, patchesOf, type Raster, resized } from '../raster';

/** A small picture is enlarged and a large one shrunk, towards these longer sides. */
const SIDE = { least: 1200, most: 2400 };
const MOST_ENLARGEMENT = 2;
/** Shares of the longer side. */
const TALLEST_LETTER = 0.045;
const LONG_RUN = 0.035;
const WIDEST_STROKE = 0.04;
/** Of 255. */
const LEAST_CONTRAST = 36;
/** Blurred letters part at the first share of the darkest ink near by, and lines of small print at the second. */
const PARTING = { letters: 0.48, lines: 0.7 };
/** The paper's shade is found at this fraction of the size. */
const PAPER_STEP = 4;

/** A picture's ink, before its scale is known. All is in pixels of which `factor` make one of the picture's. */
export interface Linework {
  factor: number;
  ink: Raster;
  /** Walls, lines and whatever is joined to them. */
  structure: Raster;
}

export interface Marks extends Linework {
  light: Raster;
  /** The long straight runs of that, which letters may touch. */
  rules: Raster;
  /** Small enough to be letters, or words that have run together. A blurred picture is parted in two ways. */
  glyphSets: Box[][];
}

/** The pixels that have at least this share of the darkest within two of them. */
function partedAt(contrast: Raster, share: number): Raster {
  const { width, data } = contrast;
  const ink = blankLike(contrast);
  for (let at = 0; at < data.length; at++) {
    if (data[at] < LEAST_CONTRAST) continue;
    let darkest = 0;
    for (let row = at - 2 * width; row <= at + 2 * width; row += width)
      for (let near = Math.max(0, row - 2); near <= row + 2 && near < data.length; near++)
        if (data[near] > darkest) darkest = data[near];
    if (data[at] >= share * darkest) ink.data[at] = 1;
  }
  return ink;
}

export function* marksOf(onPaper: Raster): Generator<number, Marks> {
  const longer = Math.max(onPaper.width, onPaper.height);
  const factor = Math.min(SIDE.most / longer, Math.max(1, Math.min(MOST_ENLARGEMENT, SIDE.least / longer)));
  const light = resized(onPaper, factor);
  const side = longer * factor;
  const contrast = darkerThan(paperOf(light, WIDEST_STROKE * side, PAPER_STEP), light);
  yield 0.4;
  const ink = partedAt(contrast, PARTING.letters);
  yield 0.6;
  const isGlyph = (box: Box): boolean => {
    const [narrow, long] = [widthOf(box), heightOf(box)].sort((a, b) => a - b);
    return (
      narrow <= TALLEST_LETTER * side && long <= Math.min(3 * TALLEST_LETTER * side, 9 * narrow + 0.01 * side)
    );
  };
  const glyphs: Box[] = [];
  const structure = blankLike(ink);
  for (const { pixels, box } of patchesOf(ink, 1, true))
    if (isGlyph(box)) glyphs.push(box);
    else for (const at of pixels) structure.data[at] = 1;
  yield 0.8;
  const rules = blankLike(ink);
  for (const isAcross of [true, false]) markRuns(structure, LONG_RUN * side, isAcross, rules);
  const glyphsOffRules = (mask: Raster): Box[] => {
    const loose = blankLike(mask);
    for (let at = 0; at < loose.data.length; at++) loose.data[at] = mask.data[at] & ~rules.data[at];
    return Array.from(patchesOf(loose, 1, true), ({ box }) => box).filter(isGlyph);
  };
  const touching = glyphsOffRules(structure).filter((box) => Math.min(widthOf(box), heightOf(box)) > 2);
  const parted = factor > 1 ? [glyphsOffRules(partedAt(contrast, PARTING.lines))] : [];
  return { factor, light, ink, structure, rules, glyphSets: [[...glyphs, ...touching], ...parted] };
}
