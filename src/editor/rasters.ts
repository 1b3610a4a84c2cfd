import { create } from 'zustand';
import { fromDataUrl, pictureFacts } from '../formats/picture';
import type { Box } from '../geometry/box';
import { messageOf } from '../plan/input-error';
import type { Ap } from '../plan/plan';
import { useDocument } from './document';
import { notify } from './notices';
import { planner } from './planner-link';
import { usePreferences } from './preferences';
import { currentResult, useResult } from './result';
import { followSurveys } from './surveys';
import { ignoreFailure } from './task';

export interface Heat {
  bitmap: ImageBitmap;
  box: Box;
  /** The allocation that it shows. */
  aps: Ap[];
}

/** Pictures that are drawn with the plan, once they are ready. */
export const useRasters = create<{ picture: ImageBitmap | null; heat: Heat | null }>(() => ({
  picture: null,
  heat: null,
}));

let wantedPicture: string | undefined;
let wantedHeat: Ap[] | undefined;

async function loadPicture(): Promise<void> {
  const dataUrl = useDocument.getState().plan.underlay?.dataUrl;
  if (dataUrl === wantedPicture) return;
  wantedPicture = dataUrl;
  useRasters.setState({ picture: null });
  if (!dataUrl) return;
  try {
    const bytes = fromDataUrl(dataUrl);
    pictureFacts(bytes);
    const picture = await createImageBitmap(new Blob([bytes]));
    if (dataUrl === wantedPicture) useRasters.setState({ picture });
  } catch (error) {
    notify('error', `The plan's picture cannot be shown. ${messageOf(error)}`);
  }
}

/** The old map stays up through a drag or a run, and the new one follows when the layout has settled. */
async function loadHeat(): Promise<void> {
  const { task } = useResult.getState();
  const result = currentResult();
  const isOn = usePreferences.getState().overlays.heat && useResult.getState().result !== null;
  if (!isOn) {
    wantedHeat = undefined;
    if (useRasters.getState().heat) useRasters.setState({ heat: null });
  }
  if (
    !isOn ||
    !result ||
    task === 'allocating' ||
    task === 'following' ||
    result.allocation.aps === wantedHeat
  )
    return;
  const { aps } = result.allocation;
  wantedHeat = aps;
  const drawn = await planner.ask(result.plan, (remote) => remote.heat(aps));
  const bitmap = drawn && (await createImageBitmap(drawn.image));
  if (aps !== wantedHeat) return;
  if (drawn && bitmap) useRasters.setState({ heat: { bitmap, box: drawn.box, aps } });
  else wantedHeat = undefined;
}

export function followRasters(): void {
  followSurveys();
  useDocument.subscribe(loadPicture);
  for (const store of [useResult, usePreferences])
    store.subscribe(() => void loadHeat().catch(ignoreFailure));
}
