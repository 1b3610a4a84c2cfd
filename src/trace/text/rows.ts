import { medianOf } from '../../base/averages';
import { type Box, heightOf, widthOf } from '../../geometry/box';

/** In letter heights. */
const WIDEST_SPACE = 1.05;
const SHORTEST_ROW = 1.35;
const UNLIKE_HEIGHTS = 1.85;

/** Marks that stand in a row as letters do. `box` is upright in the picture, also for a row that runs down it. */
export interface Row {
  box: Box;
  isVertical: boolean;
  glyphs: Box[];
  height: number;
  /** How much it is like a line of print. */
  merit: number;
}

export const transposed = ({ minX, minY, maxX, maxY }: Box): Box => ({
  minX: minY,
  minY: minX,
  maxX: maxY,
  maxY: maxX,
});

interface Chain {
  glyphs: Box[];
  /** The height that its last few letters take up, and how far they reach. */
  band: Box;
}

function fitOf({ band }: Chain, glyph: Box): number {
  const [low, high] = [heightOf(band), heightOf(glyph)].sort((a, b) => a - b);
  const shared = Math.min(band.maxY, glyph.maxY) - Math.max(band.minY, glyph.minY);
  const fits =
    high <= UNLIKE_HEIGHTS * low && shared >= 0.65 * low && glyph.minX - band.maxX <= WIDEST_SPACE * high;
  return fits ? shared / high : 0;
}

function extend(chain: Chain, glyph: Box): void {
  chain.glyphs.push(glyph);
  const last = chain.glyphs.slice(-5);
  chain.band = {
    minX: chain.band.minX,
    maxX: Math.max(chain.band.maxX, glyph.maxX),
    minY: last.map(({ minY }) => minY).sort((a, b) => a - b)[(last.length - 1) >> 2],
    maxY: medianOf(last.map(({ maxY }) => maxY)),
  };
}

function chainsOf(glyphs: Box[], leastHeight: number): Chain[] {
  const chains: Chain[] = [];
  let open: Chain[] = [];
  for (const glyph of glyphs
    .filter((each) => heightOf(each) >= 0.7 * leastHeight)
    .sort((a, b) => a.minX - b.minX)) {
    open = open.filter(
      ({ band }) => glyph.minX - band.maxX <= UNLIKE_HEIGHTS * WIDEST_SPACE * heightOf(band),
    );
    let [best, bestFit]: [Chain | undefined, number] = [undefined, 0];
    for (const chain of open) {
      const fit = fitOf(chain, glyph) * Math.min(3, chain.glyphs.length) ** 0.3;
      if (fit > bestFit) [best, bestFit] = [chain, fit];
    }
    if (best) extend(best, glyph);
    else {
      chains.push({ glyphs: [glyph], band: glyph });
      open.push(chains[chains.length - 1]);
    }
  }
  return chains;
}

function rowOf({ glyphs, band }: Chain): Omit<Row, 'isVertical'> {
  const tops = glyphs.map(({ minY }) => minY).sort((a, b) => a - b);
  const bottoms = glyphs.map(({ maxY }) => maxY).sort((a, b) => b - a);
  // One letter may have run into the line above or below.
  const stray = Math.floor(glyphs.length / 5);
  const box = { ...band, minY: tops[stray], maxY: bottoms[stray] };
  const height = heightOf(box);
  const inked =
    glyphs.reduce((sum, glyph) => sum + widthOf(glyph) * heightOf(glyph), 0) / (widthOf(box) * height);
  const letters = glyphs.filter(
    (glyph) => widthOf(glyph) > 0.25 * height && widthOf(glyph) < 1.5 * height,
  ).length;
  const merit =
    Math.min(1, inked / 0.55) ** 2 * Math.min(6, 0.5 * (letters + Math.min(6, widthOf(box) / height)));
  return { box, glyphs, height, merit };
}

/** The rows across the picture and down it. */
export function rowsOf(glyphs: Box[], leastHeight: number): Row[] {
  return [false, true].flatMap((isVertical) =>
    chainsOf(isVertical ? glyphs.map(transposed) : glyphs, leastHeight)
      .map(rowOf)
      .filter(({ box, height }) => height >= leastHeight && widthOf(box) >= SHORTEST_ROW * height)
      .map((row) =>
        isVertical
          ? { ...row, isVertical, box: transposed(row.box), glyphs: row.glyphs.map(transposed) }
          : { ...row, isVertical },
      ),
  );
}
