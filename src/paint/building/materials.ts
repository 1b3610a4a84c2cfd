import { LIGHT_BLOCK, OPEN, TIMBER_FRAME } from '../../plan/catalogues/materials';
import type { Palette } from '../palette';
import { type Surface, stroke } from '../surface';

interface MaterialStyle {
  /** Null is the palette's ink. */
  colour: string | null;
  width: number;
  dash?: number[];
  /** Drawn as two lines with a gap. */
  hollow?: boolean;
}

/** Each differs in weight or pattern as well as in colour. */
const STYLES = new Map<string, MaterialStyle>([
  ['drywall', { colour: null, width: 2 }],
  ['glass', { colour: '#2f9bd6', width: 4, hollow: true }],
  ['door', { colour: '#b9803a', width: 2.5, dash: [4, 2] }],
  [TIMBER_FRAME, { colour: '#6b5636', width: 3.2 }],
  [LIGHT_BLOCK, { colour: '#5f6b7a', width: 2.7 }],
  ['brick', { colour: '#b4543c', width: 3.5 }],
  ['concrete', { colour: '#74748a', width: 5 }],
  ['metal door', { colour: '#4f7f96', width: 4, dash: [4, 2] }],
  ['lift shaft', { colour: null, width: 6, hollow: true }],
  [OPEN, { colour: '#9a9aa8', width: 1, dash: [2, 4] }],
]);

const OTHER_COLOURS = ['#8d5fc7', '#3c9a6e', '#c4588c', '#8f8f2e', '#3b8f9c', '#c9772b', '#5c74c9'];
const OTHER_DASHES = [undefined, [9, 2], [7, 2, 2, 2], [2, 1.5], [12, 2, 2, 2, 2, 2]];

function styleOf(material: string): MaterialStyle {
  const known = STYLES.get(material);
  if (known) return known;
  const hash = [...material].reduce((sum, char) => (sum * 31 + (char.codePointAt(0) ?? 0)) % 1_000_003, 7);
  return { colour: OTHER_COLOURS[hash % 7], width: 2.5 + (hash % 3) / 2, dash: OTHER_DASHES[hash % 5] };
}

export const materialColour = (material: string, palette: Palette): string =>
  styleOf(material).colour ?? palette.ink;

/** Strokes the present path as this material. */
export function strokeMaterial({ pen, palette }: Surface, material: string, weight: number): void {
  const { width, dash, hollow } = styleOf(material);
  pen.lineCap = dash ? 'butt' : 'square';
  pen.lineJoin = 'miter';
  stroke(pen, materialColour(material, palette), Math.max(0.75, width * weight), dash);
  if (hollow) stroke(pen, palette.room, width * weight * 0.35);
  pen.lineCap = 'butt';
}

/** Hollow walls go first, so that their gap cuts no wall that they meet. Then the heavier lie on the lighter. */
export function paintingRank(material: string): number {
  const { width, hollow } = styleOf(material);
  return hollow ? 0 : width;
}
