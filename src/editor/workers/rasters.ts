import { create } from 'zustand';
import { fromDataUrl, pictureFacts } from '../../formats/pictures/picture';
import { floorCountOf, floorView } from '../../plan/floors';
import { messageOf } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { currentPlan, useDocument } from '../document/document';
import { notify } from '../view/notices';
import { floorOnShow, onFloorChange } from './floor-maps';
import { followSurveys } from './surveys';

/** The picture under the floor on show, once it is decoded. */
export const useRasters = create<{ picture: ImageBitmap | null }>(() => ({ picture: null }));

/** A decoded picture can take a hundred megabytes. */
const MOST_PICTURES_KEPT = 4;

let pictures: { dataUrl: string; bitmap: Promise<ImageBitmap | null> }[] = [];

async function decode(dataUrl: string): Promise<ImageBitmap | null> {
  try {
    const bytes = fromDataUrl(dataUrl);
    pictureFacts(bytes);
    return await createImageBitmap(new Blob([bytes]));
  } catch (error) {
    notify('error', `The plan's picture cannot be shown. ${messageOf(error)}`);
    return null;
  }
}

export async function pictureOf({ underlay }: Plan): Promise<ImageBitmap | null> {
  if (!underlay) return null;
  const { dataUrl } = underlay;
  const picture = pictures.find((known) => known.dataUrl === dataUrl) ?? { dataUrl, bitmap: decode(dataUrl) };
  const kept = Math.min(MOST_PICTURES_KEPT, floorCountOf(currentPlan()));
  pictures = [picture, ...pictures.filter((other) => other !== picture)].slice(0, kept);
  return picture.bitmap;
}

let wantedPicture: string | undefined;

async function loadPicture(): Promise<void> {
  const view = floorView(currentPlan(), floorOnShow());
  const dataUrl = view.underlay?.dataUrl;
  if (dataUrl === wantedPicture) return;
  wantedPicture = dataUrl;
  useRasters.setState({ picture: null });
  const picture = await pictureOf(view);
  if (picture && dataUrl === wantedPicture) useRasters.setState({ picture });
}

export function followRasters(): void {
  followSurveys();
  useDocument.subscribe(loadPicture);
  onFloorChange(loadPicture);
}
