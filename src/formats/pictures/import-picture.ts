import { decodePicture, newPen } from '#canvas';
import { finish } from '../../base/job';
import { InputError } from '../../plan/input-error';
import { newUnderlay, withGuessedScale } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { type Quad, straightened } from '../../trace/perspective';
import type { Pixels } from '../../trace/raster';
import { keptShareOf } from '../bytes/limits';
import type { Imported, ImportOptions } from '../imported';
import { stemOf } from '../imported';
import { extractPlan } from '../plan-files/plan-png';
import type { PictureFacts } from './picture';
import { isPng, pictureFacts, toDataUrl } from './picture';
import { type FoundScale, PictureReader } from './picture-reader';
import { loadRecogniser } from './recogniser';
import { scaleSourceText } from './scale-words';
import { importedSheet, WORDS_UNREAD } from './sheet-import';

/** In metres, of a picture's longer side. */
const SIDE = { least: 1, most: 5000 };

/** A picture as the plan keeps it. `share` is its width over the file's. */
interface Kept {
  pixels: Pixels;
  dataUrl: string;
  share: number;
}

async function scaledDown(bytes: Uint8Array, { type }: PictureFacts): Promise<Kept> {
  const whole = await decodePicture(bytes as Uint8Array<ArrayBuffer>).catch(() => {
    throw new InputError('The picture is damaged, or of a kind that cannot be read.');
  });
  const pen = newPen();
  const [width, height] = [whole.width, whole.height].map((side) =>
    Math.max(1, Math.floor(side * keptShareOf(whole.width, whole.height))),
  );
  Object.assign(pen.canvas, { width, height });
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(whole, 0, 0, width, height);
  return {
    pixels: pen.getImageData(0, 0, width, height),
    dataUrl: pen.canvas.toDataURL(type, 0.9),
    share: width / whole.width,
  };
}

function straightenedBy(corners: Quad, { pixels: slanted, share }: Kept): Kept {
  const pixels = straightened(slanted, corners);
  const pen = newPen();
  Object.assign(pen.canvas, { width: pixels.width, height: pixels.height });
  const image = pen.createImageData(pixels.width, pixels.height);
  image.data.set(pixels.data);
  pen.putImageData(image, 0, 0);
  return { pixels, dataUrl: pen.canvas.toDataURL('image/jpeg', 0.9), share };
}

/** The scale as it is given on the command line, with the width that it makes. */
function scaleText(metresPerPx: number, { pixels, share }: Kept): string {
  const given = Number((metresPerPx * share).toPrecision(3));
  return `--metres-per-px ${given}, which makes the picture ${formatLength(metresPerPx * pixels.width, 'm', 1)} wide`;
}

function scaleAdvice(found: FoundScale | null, kept: Kept): string {
  return found
    ? `Going by ${scaleSourceText(found)}, it is ${scaleText(found.metresPerPx, kept)}.`
    : `Divide the width that it shows, in metres, by its ${Math.round(kept.pixels.width / kept.share)} pixels.`;
}

function checkSide(metresPerPx: number, { pixels, share }: Kept): void {
  const side = (metresPerPx / share) * Math.max(pixels.width, pixels.height);
  if (side < SIDE.least || side > SIDE.most)
    throw new InputError(
      `--metres-per-px ${metresPerPx} makes the picture ${Number(side.toPrecision(3))} m long; it must be ${SIDE.least} to ${SIDE.most} m.`,
    );
}

export interface PictureOptions extends Pick<ImportOptions, 'rooms' | 'split'> {
  metresPerPx?: number | 'auto';
}

/** A PNG or JPEG as an underlay, with what was found in it. Null for any other file, and for a plan's own PNG with no scale. */
export async function importPicture(
  name: string,
  bytes: Uint8Array,
  decode: (bytes: Uint8Array, type: PictureFacts['type']) => Promise<Pixels>,
  { metresPerPx, rooms = false, split }: PictureOptions = {},
): Promise<Imported | null> {
  const facts = pictureFacts(bytes);
  if (!facts || (metresPerPx === undefined && isPng(bytes) && extractPlan(bytes))) return null;
  const taken =
    keptShareOf(facts.width, facts.height) < 1
      ? await scaledDown(bytes, facts)
      : { pixels: await decode(bytes, facts.type), dataUrl: toDataUrl(bytes, facts.type), share: 1 };
  const given = typeof metresPerPx === 'number' ? metresPerPx : undefined;
  if (given !== undefined) checkSide(given, taken);
  const first = new PictureReader(taken.pixels);
  const corners = finish(first.findSlant());
  const kept = corners ? straightenedBy(corners, taken) : taken;
  const reader = corners ? new PictureReader(kept.pixels) : first;
  const recogniser = await loadRecogniser().catch(() => null);
  if (recogniser) finish(reader.readWords(recogniser));
  const found = given === undefined ? finish(reader.findScale()) : null;
  if (metresPerPx === undefined)
    throw new InputError(
      `A picture has to be given its scale, with --metres-per-px S or auto. ${scaleAdvice(found, kept)}`,
    );
  const scale = given === undefined ? found?.metresPerPx : given / kept.share;
  if (scale === undefined)
    throw new InputError(
      `Nothing on the picture tells its scale, so give it with --metres-per-px S. ${scaleAdvice(null, kept)}`,
    );
  const sheet = finish(reader.sheetAt(scale));
  const picture = newUnderlay(kept.dataUrl, kept.pixels.width, kept.pixels.height, scale);
  const underlay = found && !found.isSure ? withGuessedScale(picture) : picture;
  const imported = importedSheet(sheet, underlay, {
    name: stemOf(name),
    splits: split === 'side',
    withRooms: rooms,
  });
  const checks = [
    sheet.walls.length === 0 && 'no walls found. If the picture is a floor plan, see --metres-per-px.',
    !recogniser && WORDS_UNREAD,
    corners &&
      'The picture seems to be taken aslant, and was straightened. Its corner has moved, and its scale is that of its middle: check a length each way.',
    found &&
      `The scale ${found.isSure ? 'was read' : 'is only a guess'} from ${scaleSourceText(found)}: ${scaleText(scale, kept)}.`,
    sheet.floors &&
      split === undefined &&
      `The picture seems to show ${sheet.floors.floors.length} floors side by side, which were taken as one. See --split side.`,
    !sheet.floors && split === 'side' && 'The picture shows only one floor that could be found.',
  ].filter((check) => typeof check === 'string');
  return { ...imported, checks: [...checks, ...(imported.checks ?? [])] };
}
