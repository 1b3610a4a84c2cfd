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

/** No font has it, so it is drawn as the box that stands for any missing letter. */
const NO_LETTER = '\u{10fffd}';

/** Those that no font here can draw. */
export function missingLetters(text: string): string[] {
  const letters = [...new Set(text.match(/(?![\0-\xff])\p{L}/gu))];
  if (letters.length === 0) return [];
  const pen = newPen();
  const pictureOf = (letter: string): string => {
    Object.assign(pen.canvas, { width: 24, height: 24 });
    pen.font = `16px ${everyFont()}`;
    pen.fillText(letter, 2, 18);
    return pen.canvas.toDataURL();
  };
  const missing = [pictureOf(NO_LETTER), pictureOf(' ')];
  return letters.filter((letter) => missing.includes(pictureOf(letter)));
}
