import { notify } from '../editor/view/notices';
import { measuringPen, type Sheet } from './sheet';

/** What tablets allow; a larger canvas silently comes back empty. */
const MOST_PIXELS = 16_000_000;
const MOST_SIDE = 16_384;

export const largestScale = ({ width, height }: Sheet): number =>
  Math.min(Math.sqrt(MOST_PIXELS / (width * height)), MOST_SIDE / Math.max(width, height));

export const pixelSize = ({ width, height }: Sheet, scale: number): string =>
  `${Math.floor(width * scale)} × ${Math.floor(height * scale)} px`;

/** Null if the browser could not make a canvas of this size. */
async function render(sheet: Sheet, scale: number): Promise<Blob | null> {
  const pen = measuringPen();
  const { canvas } = pen;
  canvas.width = Math.floor(sheet.width * scale);
  canvas.height = Math.floor(sheet.height * scale);
  pen.scale(scale, scale);
  sheet.paint(pen);
  const isBlank = pen.getImageData(canvas.width - 1, canvas.height - 1, 1, 1).data[3] === 0;
  const blob = isBlank ? null : await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  canvas.width = 0;
  return blob;
}

/** At the wanted scale or, with a notice, the largest that works. */
export async function sheetToPng(sheet: Sheet, wantedScale: number): Promise<Uint8Array<ArrayBuffer>> {
  for (let scale = Math.min(wantedScale, largestScale(sheet)); scale > 0.05; scale *= 0.7) {
    const blob = await render(sheet, scale).catch(() => null);
    if (!blob) continue;
    if (scale < wantedScale)
      notify(
        'info',
        `The picture was scaled down to ${pixelSize(sheet, scale)}, to fit the browser's limit.`,
      );
    return new Uint8Array(await blob.arrayBuffer());
  }
  throw new Error('This browser could not draw the picture.');
}
