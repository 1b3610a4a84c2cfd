import type { Vec } from '../../geometry/vec';
import { clamp, distance, lerp } from '../../geometry/vec';
import { storeyOf } from '../../plan/floors';
import type { Arrow } from '../../scene/arrows';
import { toScreen } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { isHere } from '../building/storeys';
import { fill, type Surface, stroke, textWidth, traceCircle, writeTag } from '../surface';

const RING_PX = 15;
const HEAD_PX = 12;

/** In pixels. */
export function paintArrow({ pen, palette }: Surface, from: Vec, to: Vec): void {
  const length = distance(from, to);
  const neck = lerp(to, from, Math.min(1, HEAD_PX / length));
  const [x, y] = [(to.x - neck.x) / 2, (to.y - neck.y) / 2];
  pen.beginPath();
  pen.moveTo(from.x, from.y);
  pen.lineTo(neck.x, neck.y);
  stroke(pen, palette.room, 7);
  stroke(pen, palette.ink, 3.5);
  pen.beginPath();
  pen.moveTo(to.x, to.y);
  pen.lineTo(neck.x - y, neck.y + x);
  pen.lineTo(neck.x + y, neck.y - x);
  fill(pen, palette.ink);
}

function labelOf(scene: Drawn, { kind, from, to }: Arrow): string {
  if (kind !== 'move') return { remove: 'unplug', wire: 'run a cable here', add: 'add one here' }[kind];
  const rise = storeyOf(scene, to) - storeyOf(scene, from);
  if (rise === 0) return 'move here';
  return isHere(scene, to)
    ? `move here from ${rise > 0 ? 'below' : 'above'}`
    : `move ${rise > 0 ? 'up' : 'down'}, to here`;
}

/** Each is drawn on the floors of both its ends, which share one x and y. */
export function paintArrows(surface: Surface, scene: Drawn): void {
  const { pen, camera, palette } = surface;
  for (const arrow of scene.arrows.filter(({ from, to }) => isHere(scene, from) || isHere(scene, to))) {
    const [from, to] = [toScreen(camera, arrow.from), toScreen(camera, arrow.to)];
    const length = distance(from, to);
    if (length > 2 * RING_PX + HEAD_PX)
      paintArrow(surface, lerp(from, to, RING_PX / length), lerp(to, from, RING_PX / length));
    for (const [at, dash] of [
      [from, [3, 3]],
      [to, undefined],
    ] as [Vec, number[] | undefined][]) {
      pen.beginPath();
      traceCircle(pen, at.x, at.y, RING_PX);
      stroke(pen, palette.ink, 2, dash);
    }
    const side = to.y < from.y || length === 0 ? -1 : 1;
    const label = labelOf(scene, arrow);
    const half = textWidth(pen, label, 11, 600) / 2 + 8;
    const isOnShow = to.x >= 0 && to.x <= camera.widthPx;
    writeTag(
      pen,
      label,
      isOnShow ? clamp(to.x, half, camera.widthPx - half) : to.x,
      to.y + side * (RING_PX + 11),
      palette.ink,
      {
        colour: palette.room,
        size: 11,
        weight: 600,
      },
    );
  }
}
