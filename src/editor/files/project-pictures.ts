import { MOST_KEPT_PIXELS } from '../../formats/bytes/limits';
import { type Imported, type ImportedFloor, partsOf } from '../../formats/imported';
import { type Underlay, withPixelWidth } from '../../plan/underlay';

const LONGER_SIDE = Math.sqrt(MOST_KEPT_PIXELS);

const needsDrawing = ({ underlay }: ImportedFloor): boolean =>
  underlay !== undefined &&
  (!/^data:image\/(png|jpeg|webp)/.test(underlay.dataUrl) ||
    underlay.widthPx * underlay.heightPx > 1.01 * MOST_KEPT_PIXELS);

export const hasPicturesToDraw = (imported: Imported): boolean => partsOf(imported).some(needsDrawing);

/** Loaded as an image, an SVG can run nothing and fetch nothing; and only its pixels are kept. */
async function drawn(underlay: Underlay): Promise<Underlay> {
  const image = new Image();
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: underlay.dataUrl }));
  const share = Math.min(1, underlay.widthPx / underlay.heightPx);
  const sized = withPixelWidth(underlay, Math.ceil(LONGER_SIDE * share));
  const canvas = document.createElement('canvas');
  canvas.width = sized.widthPx;
  canvas.height = Math.max(1, Math.round(sized.heightPx));
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('No canvas.');
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  const type = underlay.dataUrl.startsWith('data:image/jpeg') ? 'image/jpeg' : 'image/png';
  return { ...sized, dataUrl: canvas.toDataURL(type, 0.9) };
}

/** Redraws a project's pictures that a plan cannot hold as they are. One that fails is left out. */
export async function withDrawnPictures(imported: Imported): Promise<Imported> {
  const skipped = [...imported.skipped];
  const parts: ImportedFloor[] = [];
  for (const part of partsOf(imported)) {
    const underlay =
      part.underlay && needsDrawing(part) ? await drawn(part.underlay).catch(() => undefined) : part.underlay;
    if (part.underlay && !underlay) skipped.push(`the picture of "${part.name}", which could not be drawn`);
    parts.push({ ...part, underlay });
  }
  return { ...imported, ...(imported.floors ? { floors: parts } : parts[0]), skipped };
}
