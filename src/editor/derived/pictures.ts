import { decodePicture } from '#canvas';
import { floorCountOf, floorView } from '../../plan/floors';
import { messageOf } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { notify } from '../view/notices';
import type { Derivation } from './cache';

/** A decoded picture can take a hundred megabytes. */
const MOST_PICTURES_KEPT = 4;

async function decode(dataUrl: string): Promise<ImageBitmap> {
  try {
    const { fromDataUrl, pictureFacts } = await import('../../formats/pictures/picture');
    const bytes = fromDataUrl(dataUrl);
    pictureFacts(bytes);
    return await decodePicture(bytes);
  } catch (error) {
    notify('error', `The plan's picture cannot be shown. ${messageOf(error)}`);
    throw error;
  }
}

/** Undefined for a floor that has none. */
export function pictureOf(plan: Plan, floor: string | undefined): Derivation<ImageBitmap> | undefined {
  const dataUrl = floorView(plan, floor).underlay?.dataUrl;
  if (dataUrl === undefined) return undefined;
  const most = Math.min(MOST_PICTURES_KEPT, floorCountOf(plan));
  return { name: 'picture', from: [], variant: dataUrl, most, work: () => decode(dataUrl) };
}
