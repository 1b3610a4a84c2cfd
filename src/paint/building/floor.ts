import { boxesOverlap } from '../../geometry/box';
import { boxOfPolygon, cornersOf, polygonContains } from '../../geometry/polygon';
import { lerp, type Vec } from '../../geometry/vec';
import { OPEN } from '../../plan/catalogues/materials';
import type { Plan, Room } from '../../plan/plan';
import { holdsRacks } from '../../plan/plan';
import { needsSignal } from '../../plan/spots';
import { gridStep, screenX, screenY, toScreen, visibleBox } from '../../scene/camera';
import { faded, fill, type Surface, stroke, tracePolygon } from '../surface';

export function paintGrid({ pen, camera, palette }: Surface, plan: Plan): void {
  const step = gridStep(camera, plan.units);
  const { minX, minY, maxX, maxY } = visibleBox(camera);
  pen.fillStyle = palette.grid;
  for (let i = Math.ceil(minX / step); i * step < maxX; i++)
    pen.fillRect(Math.floor(screenX(camera, i * step)), 0, 1, camera.heightPx);
  for (let i = Math.ceil(minY / step); i * step < maxY; i++)
    pen.fillRect(0, Math.floor(screenY(camera, i * step)), camera.widthPx, 1);
}

export function visibleRooms({ camera }: Surface, plan: Plan): Room[] {
  const view = visibleBox(camera, 8);
  return plan.rooms.filter((room) => boxesOverlap(view, boxOfPolygon(room.polygon)));
}

/** Fills the present path as a room that needs no signal. */
export const tintUnused = ({ pen, palette }: Surface): void =>
  faded(pen, 0.2, () => fill(pen, palette.muted));

/** Fills the present path as a hole in the slab, crossed from corner to corner as on an architect's plan, if corners are given. */
export function paintHole({ pen, palette }: Surface, corners: Vec[]): void {
  fill(pen, palette.paper);
  faded(pen, 0.1, () => fill(pen, palette.muted));
  stroke(pen, palette.muted, 1, [5, 3]);
  if (corners.length === 0) return;
  const outline = corners.map(({ x, y }): [number, number] => [x, y]);
  pen.beginPath();
  for (const lean of [1, -1]) {
    const ordered = corners.toSorted((a, b) => a.x + lean * a.y - b.x - lean * b.y);
    const [from, to] = [ordered[0], ordered[ordered.length - 1]];
    if (![0.1, 0.3, 0.5, 0.7, 0.9].every((t) => polygonContains(outline, lerp(from, to, t)))) continue;
    pen.moveTo(from.x, from.y);
    pen.lineTo(to.x, to.y);
  }
  faded(pen, 0.6, () => stroke(pen, palette.muted, 1, [5, 3]));
}

/** The outlines are in pixels. */
export function paintRacks({ pen, palette }: Surface, outlines: Vec[][]): void {
  pen.beginPath();
  for (const [first, ...rest] of outlines) {
    pen.moveTo(first.x, first.y);
    for (const { x, y } of rest) pen.lineTo(x, y);
    pen.closePath();
  }
  // Solid, since hatching means too little signal.
  fill(pen, palette.room);
  faded(pen, 0.4, () => fill(pen, palette.muted));
  stroke(pen, palette.muted, 1);
}

/** Over the maps, as walls are. */
export function paintRoomRacks(surface: Surface, plan: Plan): void {
  const outlines = visibleRooms(surface, plan)
    .filter(holdsRacks)
    .map(({ polygon }) => cornersOf(polygon).map((corner) => toScreen(surface.camera, corner)));
  if (outlines.length > 0) paintRacks(surface, outlines);
}

export function paintRoomFloors(surface: Surface, plan: Plan): void {
  const { pen, palette } = surface;
  faded(pen, 0.75, () => {
    for (const room of visibleRooms(surface, plan)) {
      pen.beginPath();
      tracePolygon(surface, room.polygon);
      fill(pen, palette.room);
    }
  });
  for (const room of visibleRooms(surface, plan)) {
    if (holdsRacks(room) || (needsSignal(room) && room.material !== OPEN)) continue;
    pen.beginPath();
    tracePolygon(surface, room.polygon);
    if (room.void)
      paintHole(
        surface,
        cornersOf(room.polygon).map((corner) => toScreen(surface.camera, corner)),
      );
    else if (!needsSignal(room)) tintUnused(surface);
    if (room.material === OPEN && !room.void) faded(pen, 0.4, () => stroke(pen, palette.muted, 1));
  }
}
