import { newPen } from '#canvas';
import { useDocument } from '../editor/document/document';
import { useSaving } from '../editor/storage/autosave';
import { writeThumbnail } from '../editor/storage/store';
import { currentScene } from '../editor/view/scene';
import { useResult } from '../editor/workers/result';
import { apsHere } from '../paint/building/storeys';
import { paintWalls } from '../paint/building/walls';
import { paintMarker } from '../paint/layout/overlays';
import { paintUnderlay } from '../paint/maps/rasters';
import { LIGHT } from '../paint/palette';
import { extentOf } from '../plan/extent';
import { fitted, toScreen } from '../scene/camera';

const SIZE = { widthPx: 360, heightPx: 220 };
const MARGINS = { left: 14, right: 14, top: 14, bottom: 14 };
const IDLE_MS = 700;

export async function saveThumbnail(): Promise<void> {
  const { slot } = useSaving.getState();
  const scene = currentScene();
  const { plan, picture } = scene;
  const aps = apsHere(scene);
  const box = extentOf(plan);
  if (!slot?.saved || !box || useDocument.getState().gestureStart) return;
  const pen = newPen();
  Object.assign(pen.canvas, { width: SIZE.widthPx, height: SIZE.heightPx });
  const surface = { pen, camera: fitted(SIZE, box, MARGINS, 30), palette: LIGHT };
  if (plan.underlay && picture) paintUnderlay(surface, plan.underlay, picture);
  paintWalls(surface, plan);
  for (const { place, colour } of aps)
    paintMarker(
      surface,
      toScreen(surface.camera, place),
      aps.length > 80 ? 2 : 5,
      LIGHT.aps[colour],
      false,
      '',
    );
  // A thumbnail is only a nicety; the autosave reports storage that fails.
  await writeThumbnail(slot.id, pen.canvas.toDataURL()).catch(() => undefined);
}

/** Draws the open plan's thumbnail whenever work pauses. */
export function keepThumbnail(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const drawSoon = (): void => {
    clearTimeout(timer);
    if (useResult.getState().task === null) timer = setTimeout(saveThumbnail, IDLE_MS);
  };
  useDocument.subscribe(drawSoon);
  useResult.subscribe(drawSoon);
}
