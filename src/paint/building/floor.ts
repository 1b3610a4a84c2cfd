import { gridStep, screenX, screenY, toScreen, visibleBox } from '../../editor/view/camera';
import { boxContains, boxesOverlap, heightOf, widthOf } from '../../geometry/box';
import { boxOfPolygon, cornersOf, polygonContains } from '../../geometry/polygon';
import { clamp, lerp, type Vec } from '../../geometry/vec';
import { OPEN } from '../../plan/materials';
import type { Plan, PlanPoint, Room } from '../../plan/plan';
import { needsSignal } from '../../plan/spots';
import { faded, fill, type Surface, stroke, textWidth, tracePolygon, writeText } from '../surface';
import type { Tags } from '../tags';
import { materialDashed, materialWidth, strokeMaterial } from './materials';

/** Software rasterisers slow down badly on one huge path. */
const SHAPES_PER_PATH = 64;

export function paintGrid({ pen, camera, palette }: Surface, plan: Plan): void {
  const step = gridStep(camera, plan.units);
  const { minX, minY, maxX, maxY } = visibleBox(camera);
  pen.fillStyle = palette.grid;
  for (let i = Math.ceil(minX / step); i * step < maxX; i++)
    pen.fillRect(Math.floor(screenX(camera, i * step)), 0, 1, camera.heightPx);
  for (let i = Math.ceil(minY / step); i * step < maxY; i++)
    pen.fillRect(0, Math.floor(screenY(camera, i * step)), camera.widthPx, 1);
}

function visibleRooms({ camera }: Surface, plan: Plan): Room[] {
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
    if (needsSignal(room) && room.material !== OPEN) continue;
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

/** The highest place in the room where a label of this size, in metres, covers no point. */
function placeForLabel(
  room: Room,
  points: PlanPoint[],
  halfWidth: number,
  halfHeight: number,
): Vec | undefined {
  const box = boxOfPolygon(room.polygon);
  const inRoom = points.filter((point) => boxContains(box, point));
  let fallback: Vec | undefined;
  for (let y = box.minY + 1.4 * halfHeight; y < box.maxY - halfHeight; y += halfHeight / 2)
    for (const share of [0.5, 0.25, 0.75]) {
      const x = box.minX + share * widthOf(box);
      if (![-halfWidth, halfWidth].every((dx) => polygonContains(room.polygon, { x: x + dx, y }))) continue;
      if (inRoom.every((p) => Math.abs(p.x - x) > halfWidth || Math.abs(p.y - y) > halfHeight))
        return { x, y };
      fallback ??= { x, y };
    }
  return fallback;
}

export function paintRoomNames(surface: Surface, plan: Plan, tags?: Tags): void {
  const { pen, camera, palette } = surface;
  const { pxPerMetre } = camera;
  if (pxPerMetre < 8) return;
  const view = visibleBox(camera, 200);
  const points = plan.points.filter((point) => boxContains(view, point));
  for (const room of visibleRooms(surface, plan)) {
    const box = boxOfPolygon(room.polygon);
    if (!room.name || widthOf(box) * pxPerMetre < 56 || heightOf(box) * pxPerMetre < 30) continue;
    // A picture has its own labels, which say more than a number does.
    if (plan.underlay && /^Room \d+$/.test(room.name)) continue;
    const halfWidth = textWidth(pen, room.name, 11) / 2;
    const at = placeForLabel(room, points, (halfWidth + 5) / pxPerMetre, 11 / pxPerMetre);
    if (!at) continue;
    const { x, y } = toScreen(camera, at);
    tags?.avoid({ x, y }, halfWidth);
    writeText(pen, room.name, x, y, {
      colour: palette.muted,
      size: 11,
    });
  }
}

/** In covering order, so that the picture shows the wall that counts. */
export function paintWalls(surface: Surface, plan: Plan): void {
  const { pen, camera } = surface;
  const { minX, minY, maxX, maxY } = visibleBox(camera, 8);
  const weight = clamp(camera.pxPerMetre / 22, 0.4, 1.4);
  let material = '';
  let widest = 0;
  let count = 0;
  const flush = (): void => {
    if (count > 0)
      strokeMaterial(
        surface,
        material,
        weight,
        widest > materialWidth(material) || materialDashed(material) ? widest : 0,
      );
    pen.beginPath();
    count = 0;
  };
  const begin = (next: string): void => {
    if (next !== material || count >= SHAPES_PER_PATH) flush();
    material = next;
    widest = Math.max(widest, materialWidth(next));
    count++;
  };
  flush();
  for (const room of visibleRooms(surface, plan)) {
    // A floor area has no walls. Its edge is drawn only over an earlier room's wall, which it opens.
    if (room.material === OPEN && widest === 0) continue;
    begin(room.material);
    tracePolygon(surface, room.polygon);
  }
  for (const { x1, y1, x2, y2, material: next } of plan.walls) {
    if (
      Math.max(x1, x2) < minX ||
      Math.min(x1, x2) > maxX ||
      Math.max(y1, y2) < minY ||
      Math.min(y1, y2) > maxY
    )
      continue;
    begin(next);
    pen.moveTo(screenX(camera, x1), screenY(camera, y1));
    pen.lineTo(screenX(camera, x2), screenY(camera, y2));
  }
  flush();
}
