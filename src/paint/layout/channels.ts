import { percent } from '../../plan/words';
import { toScreen } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { channelTag } from '../../words/ap-words';
import { CROSSING_DASH } from '../building/other-floors';
import { isHere } from '../building/storeys';
import { faded, type Surface, stroke, traceCircle } from '../surface';
import type { Tags } from '../tags';
import { narrowDashOf } from './narrow';
import { markerRadius, paintLink } from './overlays';

export interface ChannelLink {
  point: string;
  parent: string | null | undefined;
  channel: number;
  width: number;
  label: string;
}

/** Those planned for speed where there is one; otherwise the simulator's, as thick as they are busy. Null if off. */
export function channelLinksOf({ aps, overlays, speed, traffic }: Drawn): ChannelLink[] | null {
  if (speed)
    return overlays.planned
      ? [...aps.values()].flatMap(({ point, parent, link }) => {
          const radio = link?.radio;
          return radio?.channel === undefined
            ? []
            : [{ point, parent, channel: radio.channel, width: 2.5, label: channelTag(radio) }];
        })
      : null;
  if (!traffic || !overlays.channels) return null;
  return traffic.aps.flatMap(({ point, parent, backhaulChannel: channel, linkBusy }) =>
    channel === null
      ? []
      : [{ point, parent, channel, width: 1.2 + 6 * linkBusy, label: `${channel} · ${percent(linkBusy)}` }],
  );
}

/** Backhaul links coloured and labelled by channel. */
export function paintChannelLinks(surface: Surface, scene: Drawn, links: ChannelLink[], tags: Tags): void {
  const { camera, palette } = surface;
  const inUse = [...new Set(links.map(({ channel }) => channel))].sort((a, b) => a - b);
  for (const { point, parent, channel, width, label } of links) {
    const from = scene.aps.get(point);
    const to = scene.aps.get(parent ?? '');
    if (!from || !to) continue;
    if (!isHere(scene, from.place) && !isHere(scene, to.place)) continue;
    paintLink(
      surface,
      toScreen(camera, from.place),
      toScreen(camera, to.place),
      {
        dash:
          narrowDashOf(from) ??
          (isHere(scene, from.place) && isHere(scene, to.place) ? undefined : CROSSING_DASH),
        width,
        colour: palette.aps[inUse.indexOf(channel) % palette.aps.length],
        label,
      },
      tags,
    );
  }
}

export function bottleneckOf(scene: Drawn): { point: string; to: string[]; label: string } | null {
  const { speed, traffic, overlays, marksBottleneck } = scene;
  if (speed)
    return marksBottleneck && !speed.isLineLimited ? { ...speed.bottleneck, label: 'Bottleneck' } : null;
  const simulated = overlays.channels && traffic?.bottleneck;
  return simulated
    ? { point: simulated.point, to: [], label: `Bottleneck: channel ${simulated.channel}` }
    : null;
}

/** Goes beneath the links and the APs. */
export function paintBottleneckLinks(surface: Surface, scene: Drawn): void {
  const { pen, camera, palette } = surface;
  const bottleneck = bottleneckOf(scene);
  const from = bottleneck && scene.aps.get(bottleneck.point);
  if (!from) return;
  for (const to of bottleneck.to.flatMap((point) => scene.aps.get(point) ?? []))
    if (isHere(scene, from.place) || isHere(scene, to.place))
      faded(pen, 0.3, () =>
        paintLink(surface, toScreen(camera, to.place), toScreen(camera, from.place), {
          width: 7,
          colour: palette.danger,
        }),
      );
}

/** Its label is laid out with the others. */
export function paintBottleneck({ pen, camera, palette }: Surface, scene: Drawn): void {
  const ap = scene.aps.get(bottleneckOf(scene)?.point ?? '');
  if (!ap || !isHere(scene, ap.place)) return;
  const { x, y } = toScreen(camera, ap.place);
  pen.beginPath();
  traceCircle(pen, x, y, markerRadius(camera) * 1.25 + 8);
  stroke(pen, palette.danger, 2, [5, 3]);
}
