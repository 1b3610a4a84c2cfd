import { toScreen, visibleBox } from '../../editor/view/camera';
import type { Outage } from '../../editor/view/outage';
import type { Drawn } from '../../editor/view/scene';
import type { CellViews } from '../../editor/workers/surveys';
import { boxesOverlap } from '../../geometry/box';
import { boxOfPolygon, cornersOf, type Polygon } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import { pointsById } from '../../plan/plan';
import { dotRadius, eachVisible } from '../building/points';
import { isHere } from '../building/storeys';
import { markerRadius, paintLink, paintMarker, paintSpokes } from '../layout/overlays';
import { faded, fill, type Surface, stroke, traceCircle, tracePolygon, writeTag } from '../surface';
import { traceHatching } from './hatching';

export function traceOutlines(surface: Surface, outlines: Polygon[]): void {
  const view = visibleBox(surface.camera, 4);
  surface.pen.beginPath();
  for (const outline of outlines)
    if (boxesOverlap(view, boxOfPolygon(outline))) tracePolygon(surface, outline);
}

/** Fills the present path as a cell. */
export function tintCell({ pen }: Surface, colour: string): void {
  pen.lineJoin = 'round';
  faded(pen, 0.16, () => fill(pen, colour));
  faded(pen, 0.25, () => stroke(pen, colour, 0.75));
}

/** Fills the present path as floor without signal. The hatching over `outlines`, in pixels, tells it from a red cell. */
export function tintDark({ pen, camera, palette }: Surface, outlines: Vec[][]): void {
  pen.lineJoin = 'round';
  faded(pen, 0.12, () => fill(pen, palette.danger));
  stroke(pen, palette.danger, 1);
  traceHatching(pen, outlines, camera.widthPx + camera.heightPx);
  faded(pen, 0.45, () => stroke(pen, palette.danger, 1));
}

export function paintCells(surface: Surface, { lit }: CellViews): void {
  for (const { colour, outlines } of lit) {
    traceOutlines(surface, outlines);
    tintCell(surface, surface.palette.aps[colour]);
  }
}

export function paintDarkFloor(surface: Surface, { dark }: CellViews): void {
  traceOutlines(surface, dark);
  tintDark(
    surface,
    dark.map((outline) => cornersOf(outline).map((corner) => toScreen(surface.camera, corner))),
  );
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

export function paintDeadAps(surface: Surface, scene: Drawn, { off, cutOff }: Outage): void {
  const { pen, camera, palette } = surface;
  const radius = markerRadius(camera);
  for (const ap of [...cutOff, off].filter(({ place }) => isHere(scene, place))) {
    const at = toScreen(camera, ap.place);
    paintMarker(surface, at, radius, palette.muted, ap.depth === 0, String(ap.number));
    if (ap === off || radius >= 7)
      writeTag(
        pen,
        ap === off ? 'Off' : 'No route',
        at.x,
        at.y + radius + 12,
        ap === off ? palette.ink : palette.danger,
        {
          colour: palette.room,
          size: 11,
          weight: 600,
        },
      );
  }
}

/** Which picture of the signal is drawn. Contours stand in for cells that are not ready. */
export function signalShown({
  plan,
  overlays,
  heat,
  speedMap,
  cells,
  outage,
}: Drawn): Record<'cells' | 'contours' | 'dark', boolean> {
  const hasMap = Boolean(heat ?? speedMap);
  return {
    cells: !hasMap && overlays.cells && cells !== null,
    contours: !hasMap && (overlays.contours || (overlays.cells && !cells)),
    dark:
      !hasMap &&
      Boolean(cells?.dark.length) &&
      (plan.settings.coverage !== undefined || overlays.cells || outage !== undefined),
  };
}
