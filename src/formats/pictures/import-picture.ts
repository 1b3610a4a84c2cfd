import { finish } from '../../base/job';
import { InputError } from '../../plan/input-error';
import { newUnderlay } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { tracePicture, wallsIn } from '../../trace/find-walls';
import type { Pixels } from '../../trace/raster';
import { suggestScale } from '../../trace/scale';
import type { Imported } from '../imported';
import { stemOf } from '../imported';
import { extractPlan } from '../plan-files/plan-png';
import type { PictureFacts } from './picture';
import { isPng, pictureFacts, toDataUrl } from './picture';

/** In metres, of a picture's longer side. */
const SIDE = { least: 1, most: 5000 };

function scaleAdvice(pixels: Pixels): string {
  const guess = finish(suggestScale(pixels));
  if (!guess) return `Divide the width that it shows, in metres, by its ${pixels.width} pixels.`;
  const scale = Number(guess.metresPerPx.toPrecision(3));
  return `The widths of ${guess.doors.length} doors suggest --metres-per-px ${scale}, which makes the picture ${formatLength(scale * pixels.width, 'm', 1)} wide.`;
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
  const pixels = await decode(bytes, facts.type);
  if (metresPerPx === undefined)
    throw new InputError(
      `A picture has to be given its scale, with --metres-per-px S. ${scaleAdvice(pixels)}`,
    );
  const side = metresPerPx * Math.max(pixels.width, pixels.height);
  if (side < SIDE.least || side > SIDE.most)
    throw new InputError(
      `--metres-per-px ${metresPerPx} makes the picture ${Number(side.toPrecision(3))} m long; it must be ${SIDE.least} to ${SIDE.most} m.`,
    );
  const walls = wallsIn(finish(tracePicture(pixels, metresPerPx)));
  return {
    name: stemOf(name),
    walls,
    points: [],
    underlay: newUnderlay(toDataUrl(bytes, facts.type), pixels.width, pixels.height, metresPerPx),
    checks: walls.length > 0 ? [] : ['no walls found. If the picture is a floor plan, see --metres-per-px.'],
    skipped: [],
    notes: [],
  };
}
