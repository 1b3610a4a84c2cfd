import { createRequire } from 'node:module';

type Skia = typeof import('@napi-rs/canvas');

let loaded: Skia | undefined;

/** Loaded when first wanted: only pictures, and text outside the PDF's own font, need it. */
function skia(): Skia {
  loaded ??= createRequire(import.meta.url)('@napi-rs/canvas') as Skia;
  return loaded;
}

export const newPen = (): CanvasRenderingContext2D =>
  skia().createCanvas(1, 1).getContext('2d') as unknown as CanvasRenderingContext2D;

export const decodePicture = async (bytes: Uint8Array<ArrayBuffer>): Promise<ImageBitmap> =>
  (await skia().loadImage(bytes)) as unknown as ImageBitmap;

let fonts: string | undefined;

/** Skia looks for a letter only in the fonts that are named, so all on this computer are, those without serifs first. */
export function everyFont(): string {
  const rankOf = (family: string): number =>
    /mono|emoji|symbol/i.test(family) ? 2 : /sans|arial|helvetica|segoe/i.test(family) ? 0 : 1;
  fonts ??= skia()
    .GlobalFonts.families.map(({ family }) => family)
    .sort((a, b) => rankOf(a) - rankOf(b) || a.length - b.length)
    .map((family) => JSON.stringify(family))
    .concat('sans-serif')
    .join(', ');
  return fonts;
}
