import { newPen } from '#canvas';
import { LIGHT } from '../paint/palette';
import { paintAt, type Sheet } from './sheet';

/** What tablets allow; a larger canvas silently comes back empty. */
const MOST_PIXELS = 16_000_000;
const MOST_SIDE = 16_384;

const USUAL_SCALES = [1, 2, 4, 8];

type Size = Pick<Sheet, 'width' | 'height'>;

const largestScale = ({ width, height }: Size): number =>
  Math.min(Math.sqrt(MOST_PIXELS / (width * height)), MOST_SIDE / Math.max(width, height));

export const pixelSize = ({ width, height }: Size, scale: number): string =>
  `${Math.floor(width * scale)} × ${Math.floor(height * scale)} px`;

/** The scales at which a picture can be made, from the least. The largest possible stands in for those beyond it. */
export function scalesOnOffer(size: Size): number[] {
  return [...new Set(USUAL_SCALES.map((scale) => Math.min(scale, largestScale(size))))];
}

/** Null if the browser could not make a canvas of this size. */
async function render(sheet: Sheet, scale: number, paper: Size): Promise<Blob | null> {
  const pen = newPen();
  const { canvas } = pen;
  canvas.width = Math.floor(paper.width * scale);
  canvas.height = Math.floor(paper.height * scale);
  pen.fillStyle = LIGHT.room;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  const fitting = scale * Math.min(1, paper.width / sheet.width, paper.height / sheet.height);
  pen.scale(fitting, fitting);
  paintAt(pen, sheet, (paper.width * (scale / fitting) - sheet.width) / 2, 0);
  const isBlank = pen.getImageData(canvas.width - 1, canvas.height - 1, 1, 1).data[3] === 0;
  const blob = isBlank ? null : await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  canvas.width = 0;
  return blob;
}

/**
 * At the wanted scale or, after telling `onSmaller` its size, the largest that works. The sheet is fitted to `paper`, since a size is
 * offered before the legend is final.
 */
export async function sheetToPng(
  sheet: Sheet,
  wantedScale: number,
  paper: Size = sheet,
  onSmaller?: (size: string) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  for (let scale = Math.min(wantedScale, largestScale(paper)); scale > 0.05; scale *= 0.7) {
    const blob = await render(sheet, scale, paper).catch(() => null);
    if (!blob) continue;
    if (scale < wantedScale) onSmaller?.(pixelSize(paper, scale));
    return new Uint8Array(await blob.arrayBuffer());
  }
  throw new Error('This browser could not draw the picture.');
}
