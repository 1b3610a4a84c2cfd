import { toScreen } from '../../editor/camera';
import type { Drawn } from '../../editor/scene';
import { percent } from '../../plan/words';
import type { Traffic } from '../../simulate/simulate';
import { narrowDashOf } from './narrow';
import { CROSSING_DASH } from './other-floors';
import { markerRadius, paintLink } from './overlays';
import { isHere } from './storeys';
import { type Surface, stroke, traceCircle, writeTag } from './surface';
import type { Tags } from './tags';

/** Backhaul links coloured and labelled by channel, as thick as they are busy. */
export function paintChannelLinks(surface: Surface, scene: Drawn, traffic: Traffic, tags: Tags): void {
  const { camera, palette } = surface;
  const inUse = [...new Set(traffic.aps.flatMap((ap) => ap.backhaulChannel ?? []))].sort((a, b) => a - b);
  for (const { point, parent, backhaulChannel, linkBusy } of traffic.aps) {
    const from = scene.aps.get(point);
    const to = scene.aps.get(parent ?? '');
    if (!from || !to || backhaulChannel === null) continue;
    if (!isHere(scene, from.place) && !isHere(scene, to.place)) continue;
    paintLink(
      surface,
      toScreen(camera, from.place),
      toScreen(camera, to.place),
      {
        dash:
          narrowDashOf(scene, point) ??
          (isHere(scene, from.place) && isHere(scene, to.place) ? undefined : CROSSING_DASH),
        width: 1.2 + 6 * linkBusy,
        colour: palette.aps[inUse.indexOf(backhaulChannel) % palette.aps.length],
        label: `${backhaulChannel} · ${percent(linkBusy)}`,
      },
      tags,
    );
  }
}

export function paintBottleneck(
  { pen, camera, palette }: Surface,
  scene: Drawn,
  { bottleneck }: Traffic,
): void {
  const ap = bottleneck && scene.aps.get(bottleneck.point);
  if (!ap || !isHere(scene, ap.place)) return;
  const { x, y } = toScreen(camera, ap.place);
  const radius = markerRadius(camera) * 1.25 + 8;
  pen.beginPath();
  traceCircle(pen, x, y, radius);
  stroke(pen, palette.danger, 2, [5, 3]);
  writeTag(pen, `Bottleneck: channel ${bottleneck.channel}`, x, y - radius - 10, palette.danger, {
    colour: palette.room,
    size: 11,
    weight: 600,
  });
}
