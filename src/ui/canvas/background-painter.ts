import { create } from 'zustand';
import { nextTask } from '../../base/slices';
import type { EditorScene } from '../../editor/view/scene';
import { WorkerLink } from '../../editor/workers/worker-link';
import type { Palette } from '../../paint/palette';
import type { Surface } from '../../paint/surface';
import { diffPlans } from '../../plan/patch';
import { type Camera, screenX, screenY } from '../../scene/camera';
import type { Frame, Painter } from './painter.worker';

/** Up to this many rooms, walls and points, painting fits in a frame and is done on the spot. */
const MOST_ITEMS_PAINTED_DIRECTLY = 1000;
/** While the view moves, the last picture is slid and stretched, and a new one is asked for only this often. */
const MOVING_REPAINT_MS = 250;
const SETTLE_MS = 60;

export interface View {
  scene: EditorScene;
  camera: Camera;
  palette: Palette;
  showGrid: boolean;
}

/** The worker's latest picture of a large plan. `failures` counts its crashes. */
export const usePainted = create<{ painted: (View & { bitmap: ImageBitmap }) | null; failures: number }>(
  () => ({ painted: null, failures: 0 }),
);

const link = new WorkerLink<Painter>(
  () => new Worker(new URL('./painter.worker.ts', import.meta.url), { type: 'module' }),
);
let sent: EditorScene | null = null;
let wanted: View | null = null;
let busy = false;
let paintedAt = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

export const isPaintedInBackground = ({ plan }: EditorScene): boolean =>
  plan.rooms.length + plan.walls.length + plan.points.length > MOST_ITEMS_PAINTED_DIRECTLY &&
  usePainted.getState().failures < 2;

function frameFor({ scene, ...rest }: View): Frame {
  const known = link.isRunning ? sent : null;
  const {
    plan,
    building: _building,
    floor: _floor,
    result: _result,
    assessment: _assessment,
    ...parts
  } = scene;
  const changed = Object.entries(parts).filter(
    ([key, value]) => !known || value !== known[key as keyof EditorScene],
  );
  const look = { units: plan.units, underlay: plan.underlay && { ...plan.underlay, dataUrl: '' } };
  sent = scene;
  return {
    ...rest,
    look,
    patch: diffPlans(known?.plan ?? null, plan),
    scene: Object.fromEntries(changed),
    pixelRatio: devicePixelRatio,
  };
}

async function paintWanted(): Promise<void> {
  if (busy) return;
  busy = true;
  // Sending a large scene is dear, so it gets a task of its own, and one send covers all of this task's changes.
  await nextTask();
  const view = wanted;
  if (view) await paint(view);
  busy = false;
  paintedAt = performance.now();
  if (wanted && wanted !== view) schedule();
}

async function paint(view: View): Promise<void> {
  try {
    const frame = frameFor(view);
    const bitmap = await link.call((painter) => painter.paint(frame));
    usePainted.getState().painted?.bitmap.close();
    usePainted.setState({ painted: { ...view, bitmap } });
  } catch {
    link.stop();
    wanted = null;
    usePainted.setState(({ failures }) => ({ failures: failures + 1 }));
  }
}

function schedule(): void {
  const onlyMoved =
    wanted?.scene === usePainted.getState().painted?.scene &&
    performance.now() - paintedAt < MOVING_REPAINT_MS;
  clearTimeout(timer);
  if (onlyMoved) timer = setTimeout(paintWanted, SETTLE_MS);
  else void paintWanted();
}

export function requestPainting(view: View): void {
  if (wanted && Object.entries(view).every(([key, value]) => value === wanted?.[key as keyof View])) return;
  wanted = view;
  schedule();
}

/** Draws the latest picture where it belongs under the present camera, and returns the scene that it shows. */
export function drawPainted({ pen, camera }: Surface): EditorScene | null {
  const { painted } = usePainted.getState();
  if (!painted) return null;
  const { bitmap, camera: then } = painted;
  const scale = camera.pxPerMetre / then.pxPerMetre;
  // On whole pixels an unscaled copy is several times faster.
  const [x, y] = [screenX(camera, then.left), screenY(camera, then.top)].map(Math.round);
  pen.drawImage(bitmap, 0, 0, bitmap.width, bitmap.height, x, y, then.widthPx * scale, then.heightPx * scale);
  return painted.scene;
}

/** So that another plan never starts from this one's picture. */
export function forgetPainted(): void {
  const { painted } = usePainted.getState();
  usePainted.setState({ painted: null });
  painted?.bitmap.close();
}
