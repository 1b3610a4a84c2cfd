import { newPen } from '#canvas';
import type { Box } from '../../geometry/box';
import { InputError } from '../../plan/input-error';
import { newUnderlay, type Underlay, withGuessedScale } from '../../plan/underlay';
import { keptShareOf } from '../bytes/limits';
import type { Sketch } from '../vector/sketch';
import { pictureFacts, toDataUrl } from './picture';

/** Drawings with no pixels of their own are drawn with this longer side. */
export const DRAWING_SIDE = 4000;
/** Until the user sets the scale. */
const ASSUMED_METRES = 30;

/** An SVG, or the pages of a PDF. */
export interface PictureSource {
  pages: number;
  page: (number: number) => Promise<Underlay>;
  /** The page's own lines, in the pixels of its picture, which fills `box`. */
  sketch: (number: number, box: Box) => Promise<Sketch>;
  close?: () => void;
}

const underlayOf = (dataUrl: string, width: number, height: number): Underlay =>
  withGuessedScale(newUnderlay(dataUrl, width, height, ASSUMED_METRES / Math.max(width, height)));

/** On white, so that black lines on nothing also show in the dark theme. */
export async function rasterise(
  width: number,
  height: number,
  type: string,
  paint: (pen: CanvasRenderingContext2D) => unknown,
): Promise<Underlay> {
  const pen = newPen();
  const { canvas } = pen;
  canvas.width = Math.max(1, Math.floor(width));
  canvas.height = Math.max(1, Math.floor(height));
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  await paint(pen);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, 0.9));
  if (!blob) throw new InputError('This browser could not draw the picture.');
  return underlayOf(
    toDataUrl(new Uint8Array(await blob.arrayBuffer()), blob.type),
    canvas.width,
    canvas.height,
  );
}

export async function fromRaster(bytes: Uint8Array<ArrayBuffer>): Promise<Underlay> {
  const type = pictureFacts(bytes)?.type ?? 'image/png';
  const bitmap = await createImageBitmap(new Blob([bytes])).catch(() => {
    throw new InputError('The picture is damaged.');
  });
  const { width, height } = bitmap;
  const scale = keptShareOf(width, height);
  try {
    if (scale >= 1) return underlayOf(toDataUrl(bytes, type), width, height);
    return await rasterise(width * scale, height * scale, type, (pen) => {
      pen.imageSmoothingQuality = 'high';
      pen.drawImage(bitmap, 0, 0, width * scale, height * scale);
    });
  } finally {
    bitmap.close();
  }
}

/** Loaded as an image, an SVG can run nothing and fetch nothing; and only its pixels are kept. */
export async function imageOfSvg(text: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = toDataUrl(new TextEncoder().encode(text), 'image/svg+xml');
  await image.decode().catch(() => {
    throw new InputError(
      /<\/svg>\s*$/.test(text.slice(-200)) ? 'The SVG is damaged.' : 'The SVG is cut short or damaged.',
    );
  });
  return image;
}

export async function fromSvg(text: string): Promise<Underlay> {
  const image = await imageOfSvg(text);
  const scale = DRAWING_SIDE / Math.max(image.width, image.height, 1);
  const [width, height] = [image.width * scale, image.height * scale];
  return rasterise(width, height, 'image/png', (pen) => pen.drawImage(image, 0, 0, width, height));
}
