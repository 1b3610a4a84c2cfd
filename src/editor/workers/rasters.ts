import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { fromDataUrl, pictureFacts } from '../../formats/picture';
import type { Box } from '../../geometry/box';
import { floorCountOf, floorView } from '../../plan/floors';
import { messageOf } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { currentPlan, useDocument } from '../document/document';
import { notify } from '../view/notices';
import { usePreferences } from '../view/preferences';
import { floorMaps, floorOnShow, type Mapped, onFloorChange } from './floor-maps';
import { planner } from './planner-link';
import { currentResult, useResult } from './result';
import { followSurveys } from './surveys';
import { ignoreFailure } from './task';

export interface Heat extends Mapped {
  bitmap: ImageBitmap;
  box: Box;
}

/** Pictures that are drawn with the floor on show, once they are ready. */
export const useRasters = create<{ picture: ImageBitmap | null; heat: Heat | null }>(() => ({
  picture: null,
  heat: null,
}));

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
let wantedHeat: Mapped | undefined;

async function loadPicture(): Promise<void> {
  const view = floorView(currentPlan(), floorOnShow());
  const dataUrl = view.underlay?.dataUrl;
  if (dataUrl === wantedPicture) return;
  wantedPicture = dataUrl;
  useRasters.setState({ picture: null });
  const picture = await pictureOf(view);
  if (picture && dataUrl === wantedPicture) useRasters.setState({ picture });
}

export const heatOn = floorMaps(async ({ plan, allocation }, floor) => {
  const drawn = await planner.ask(plan, (remote) => remote.heat(allocation.aps, floor));
  return drawn && { bitmap: await createImageBitmap(drawn.image), box: drawn.box };
});

/** The old map stays up through a drag or a run, and the new one follows when the layout has settled. */
async function loadHeat(): Promise<void> {
  const { task } = useResult.getState();
  const result = currentResult();
  const isOn = usePreferences.getState().overlays.heat && useResult.getState().result !== null;
  if (!isOn) {
    wantedHeat = undefined;
    if (useRasters.getState().heat) useRasters.setState({ heat: null });
  }
  if (!isOn || !result || task === 'allocating' || task === 'following') return;
  const wanted = { aps: result.allocation.aps, floor: floorOnShow() };
  if (shallow(wanted, wantedHeat)) return;
  wantedHeat = wanted;
  const heat = await heatOn(result, wanted.floor);
  if (wanted !== wantedHeat) return;
  if (heat) useRasters.setState({ heat });
  else wantedHeat = undefined;
}

export function followRasters(): void {
  followSurveys();
  const followHeat = (): void => void loadHeat().catch(ignoreFailure);
  useDocument.subscribe(loadPicture);
  for (const store of [useResult, usePreferences]) store.subscribe(followHeat);
  onFloorChange(loadPicture);
  onFloorChange(followHeat);
}
