import { expose, transfer } from 'comlink';
import type { Palette } from '../../paint/palette';
import { paintBackdrop, paintScene } from '../../paint/scene';
import { applyPatch, type PlanPatch } from '../../plan/patch';
import { blankPlan, type Plan } from '../../plan/plan';
import type { Camera } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { holdLifeline } from '../../worker/lifeline';

/** Only what has changed since the last frame travels. */
export interface Frame {
  patch: PlanPatch;
  look: Pick<Plan, 'units' | 'underlay'>;
  scene: Partial<Omit<Drawn, 'plan'>>;
  camera: Camera;
  palette: Palette;
  showGrid: boolean;
  pixelRatio: number;
}

const canvas = new OffscreenCanvas(1, 1);
let scene = { plan: blankPlan() } as Drawn;

const painter = {
  paint({ patch, look, scene: changed, camera, palette, showGrid, pixelRatio }: Frame): ImageBitmap {
    scene = { ...scene, ...changed, plan: { ...applyPatch(scene.plan, patch), ...look } };
    canvas.width = Math.ceil(camera.widthPx * pixelRatio);
    canvas.height = Math.ceil(camera.heightPx * pixelRatio);
    const pen = canvas.getContext('2d', { alpha: false });
    if (!pen) throw new Error('This browser gives a worker no canvas to draw on.');
    pen.scale(pixelRatio, pixelRatio);
    paintBackdrop({ pen, camera, palette }, scene.plan, showGrid);
    paintScene({ pen, camera, palette }, scene);
    const bitmap = canvas.transferToImageBitmap();
    return transfer(bitmap, [bitmap]);
  },
};

export type Painter = typeof painter;

holdLifeline();
expose(painter);
