import { pointsById } from '../../plan/plan';
import { toScreen } from '../../scene/camera';
import type { CellViews } from '../../scene/maps';
import type { Outage } from '../../scene/outage';
import type { Drawn } from '../../scene/scene';
import { dotRadius, eachVisible } from '../building/points';
import { isHere } from '../building/storeys';
import { markerRadius, paintLink, paintMarker, paintSpokes } from '../layout/overlays';
import { faded, fill, type Surface, stroke, traceCircle } from '../surface';
import { traceOutlines } from './regions';

/** Fills the present path as a cell. */
export function tintCell({ pen }: Surface, colour: string): void {
  pen.lineJoin = 'round';
  faded(pen, 0.2, () => fill(pen, colour));
  faded(pen, 0.25, () => stroke(pen, colour, 0.75));
}

export function paintCells(surface: Surface, { lit }: CellViews): void {
  for (const { colour, outlines } of lit) {
    traceOutlines(surface, outlines);
    tintCell(surface, surface.palette.aps[colour]);
  }
}

/** A dashed ring: left out, which is no error. */
export function paintUnservedMark({ pen, palette }: Surface, x: number, y: number, radius: number): void {
  pen.beginPath();
  traceCircle(pen, x, y, radius);
  stroke(pen, palette.ink, 1.2, [2.5, 2]);
}

export function paintUnserved(surface: Surface, scene: Drawn): void {
  const unserved = scene.unserved.filter((point) => isHere(scene, point));
  const radius = dotRadius(surface.camera) + 3;
  eachVisible(surface.camera, unserved, (x, y) => paintUnservedMark(surface, x, y, radius));
}

/** Beneath the APs: the new links, and a line from each host that moves to its new AP. */
export function paintRerouting(surface: Surface, scene: Drawn, { impact }: Outage): void {
  const { plan, aps } = scene;
  const { pen, camera, palette } = surface;
  const moved = new Set(impact.moved);
  for (const ap of aps.values()) {
    const serves = ap.serves.filter((id) => moved.has(id));
    paintSpokes(surface, plan, { ...ap, serves });
    pen.beginPath();
    eachVisible(
      camera,
      serves.flatMap((id) => pointsById(plan).get(id) ?? []),
      (x, y) => traceCircle(pen, x, y, dotRadius(camera) + 2.5),
    );
    stroke(pen, palette.aps[ap.colour], 1.2);
    const parent = impact.rerouted.includes(ap.point) && aps.get(ap.parent ?? '');
    if (parent && (isHere(scene, ap.place) || isHere(scene, parent.place)))
      faded(pen, 0.55, () =>
        paintLink(surface, toScreen(camera, ap.place), toScreen(camera, parent.place), {
          width: 6,
          colour: palette.battery,
        }),
      );
  }
}

/** The AP that is switched off, and those that lose their route by it. */
export function paintDeadAps(surface: Surface, scene: Drawn, { off, cutOff }: Outage): void {
  const { camera, palette } = surface;
  for (const { place, hops, number } of [...cutOff, off].filter((ap) => isHere(scene, ap.place)))
    paintMarker(
      surface,
      toScreen(camera, place),
      markerRadius(camera),
      palette.muted,
      hops === 0,
      String(number),
    );
}
