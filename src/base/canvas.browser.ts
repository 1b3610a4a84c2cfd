export function newPen(): CanvasRenderingContext2D {
  const pen = document.createElement('canvas').getContext('2d');
  if (!pen) throw new Error('This browser gives no canvas to draw on.');
  return pen;
}

export const decodePicture = (bytes: Uint8Array<ArrayBuffer>): Promise<ImageBitmap> =>
  createImageBitmap(new Blob([bytes]));

/** A list of fonts that between them have as many scripts as can be had here. */
export const everyFont = (): string => 'system-ui, sans-serif';

/** Those that no font here can draw. A browser finds a font for every script that its user can see. */
export const missingLetters = (_text: string): string[] => [];
