import { boxContains } from '../../geometry/box';
import { clamp } from '../../geometry/vec';
import { pointsById } from '../../plan/plan';
import type { ApView } from '../../scene/ap-views';
import { toScreen, visibleBox } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { type Pen, type Surface, stroke } from '../surface';

/** A link that only just makes it is dotted. */
export const NARROW_DASH = [2, 4];

/** For the link from an AP to its parent, if that is narrow. */
export const narrowDashOf = ({ link }: ApView): number[] | undefined =>
  link?.signal?.isNarrow ? NARROW_DASH : undefined;

/** A cup under the host's dot. */
export function traceNarrowHost(pen: Pen, x: number, y: number, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, Math.PI);
}

export function paintNarrowHosts({ pen, camera, palette }: Surface, { plan, narrowHosts }: Drawn): void {
  if (narrowHosts.length === 0) return;
  const view = visibleBox(camera, 10);
  const radius = clamp(camera.pxPerMetre * 0.3, 3, 6);
  pen.beginPath();
  for (const id of narrowHosts) {
    const point = pointsById(plan).get(id);
    if (!point || !boxContains(view, point)) continue;
    const { x, y } = toScreen(camera, point);
    traceNarrowHost(pen, x, y, radius);
  }
  stroke(pen, palette.muted, 1);
}
