import { decodePicture, newPen } from '#canvas';
import { finish } from '../../base/job';
import { InputError } from '../../plan/input-error';
import { newUnderlay } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { tracePicture, wallsIn } from '../../trace/find-walls';
import type { Pixels } from '../../trace/raster';
import { suggestScale } from '../../trace/scale';
import { keptShareOf } from '../bytes/limits';
import type { Imported } from '../imported';
import { stemOf } from '../imported';
import { extractPlan } from '../plan-files/plan-png';
import type { PictureFacts } from './picture';
import { isPng, pictureFacts, toDataUrl } from './picture';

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

function scaleAdvice({ pixels, share }: Kept): string {
  const guess = finish(suggestScale(pixels));
  if (!guess)
    return `Divide the width that it shows, in metres, by its ${Math.round(pixels.width / share)} pixels.`;
  const scale = Number((guess.metresPerPx * share).toPrecision(3));
  return `The widths of ${guess.doors.length} doors suggest --metres-per-px ${scale}, which makes the picture ${formatLength((scale * pixels.width) / share, 'm', 1)} wide.`;
}

/** A PNG or JPEG as an underlay, with the walls found in it. Null for any other file, and for a plan's own PNG with no scale. */
export async function importPicture(
  name: string,
  bytes: Uint8Array,
  decode: (bytes: Uint8Array, type: PictureFacts['type']) => Promise<Pixels>,
  metresPerPx?: number,
): Promise<Imported | null> {
  const facts = pictureFacts(bytes);
  if (!facts || (metresPerPx === undefined && isPng(bytes) && extractPlan(bytes))) return null;
  const kept =
    keptShareOf(facts.width, facts.height) < 1
      ? await scaledDown(bytes, facts)
      : { pixels: await decode(bytes, facts.type), dataUrl: toDataUrl(bytes, facts.type), share: 1 };
  if (metresPerPx === undefined)
    throw new InputError(`A picture has to be given its scale, with --metres-per-px S. ${scaleAdvice(kept)}`);
  const { pixels, dataUrl, share } = kept;
  const scale = metresPerPx / share;
  const side = scale * Math.max(pixels.width, pixels.height);
  if (side < SIDE.least || side > SIDE.most)
    throw new InputError(
      `--metres-per-px ${metresPerPx} makes the picture ${Number(side.toPrecision(3))} m long; it must be ${SIDE.least} to ${SIDE.most} m.`,
    );
  const walls = wallsIn(finish(tracePicture(pixels, scale)));
  return {
    name: stemOf(name),
    walls,
    points: [],
    underlay: newUnderlay(dataUrl, pixels.width, pixels.height, scale),
    checks: walls.length > 0 ? [] : ['no walls found. If the picture is a floor plan, see --metres-per-px.'],
    skipped: [],
    notes: [],
  };
}
