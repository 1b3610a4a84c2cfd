import type { StandingDoubt } from '../../assess/floor-doubts';
import type { EditorScene } from '../../editor/view/scene';
import type { Draft } from '../../editor/view/view';
import { edgesOf, rectangleBetween } from '../../geometry/polygon';
import { endOf, startOf } from '../../geometry/segment';
import { distance, lerp, type Vec } from '../../geometry/vec';
import { dotRadius, eachVisible } from '../../paint/building/points';
import { markerRadius } from '../../paint/layout/overlays';
import {
  faded,
  fill,
  type Surface,
  stroke,
  traceCircle,
  traceLine,
  tracePolygon,
  traceRect,
  writeTag,
} from '../../paint/surface';
import { boundsOf, type Contents, type Units } from '../../plan/plan';
import { countOf } from '../../plan/refs';
import { formatLength } from '../../plan/units';
import { toScreen } from '../../scene/camera';

export function paintHighlight(
  surface: Surface,
  scene: EditorScene,
  { rooms, walls, points }: Contents,
): void {
  const { pen, camera, palette } = surface;
  for (const room of rooms) {
    pen.beginPath();
    tracePolygon(surface, room.polygon);
    faded(pen, 0.06, () => fill(pen, palette.accent));
    faded(pen, 0.45, () => stroke(pen, palette.accent, 6));
  }
  for (const wall of walls) {
    pen.beginPath();
    traceLine(surface, startOf(wall), endOf(wall));
    faded(pen, 0.55, () => stroke(pen, palette.accent, 7));
  }
  eachVisible(camera, points, (x, y, { id }) => {
    const radius = scene.aps.has(id) ? markerRadius(camera) + 5 : dotRadius(camera) * 1.5 + 3.5;
    pen.beginPath();
    traceCircle(pen, x, y, radius);
    stroke(pen, palette.accent, 1.8);
  });
}

/** `side` is the pixels by which the figure stands off the line. */
function paintLength(surface: Surface, from: Vec, to: Vec, units: Units | undefined, side = 0): void {
  const { pen, camera, palette } = surface;
  const length = distance(from, to);
  if (length * camera.pxPerMetre < 14) return;
  const middle = toScreen(camera, lerp(from, to, 0.5));
  const x = middle.x + ((to.y - from.y) / length) * side * 2;
  const y = middle.y - ((to.x - from.x) / length) * side;
  writeTag(pen, formatLength(length, units), x, y, palette.accent, {
    colour: palette.room,
    size: 11,
    weight: 600,
  });
}

export function paintSelection(surface: Surface, scene: EditorScene, contents: Contents): void {
  const { pen, camera, palette } = surface;
  paintHighlight(surface, scene, contents);
  const box = boundsOf(contents);
  if (box && countOf(contents) > 1) {
    const from = toScreen(camera, { x: box.minX, y: box.minY });
    const to = toScreen(camera, { x: box.maxX, y: box.maxY });
    pen.beginPath();
    traceRect(pen, from.x - 12, from.y - 12, to.x - from.x + 24, to.y - from.y + 24);
    stroke(pen, palette.accent, 1, [4, 3]);
    return;
  }
  const edges = [...contents.walls, ...contents.rooms.flatMap((room) => edgesOf(room.polygon))];
  for (const edge of edges)
    if (edges.length === 1 || distance(startOf(edge), endOf(edge)) * camera.pxPerMetre > 44)
      paintLength(surface, startOf(edge), endOf(edge), scene.plan.units, 16);
}

export function paintDraft(
  surface: Surface,
  { path, box, cursor, typed, unmeasured }: Draft,
  units?: Units,
): void {
  const { pen, camera, palette } = surface;
  if (box) {
    const corners = rectangleBetween(box.from, box.to);
    pen.beginPath();
    tracePolygon(surface, corners);
    faded(pen, 0.08, () => fill(pen, palette.accent));
    stroke(pen, palette.accent, box.measured ? 2 : 1);
    if (box.measured)
      for (const edge of edgesOf(corners).slice(0, 2))
        paintLength(surface, startOf(edge), endOf(edge), units, 16);
  }
  if (path) {
    pen.beginPath();
    for (let i = 1; i < path.length; i++) traceLine(surface, path[i - 1], path[i]);
    stroke(pen, palette.accent, 3);
    for (let i = 1; i < path.length && !unmeasured; i++)
      paintLength(surface, path[i - 1], path[i], units, 16);
  }
  if (!cursor) return;
  const { x, y } = toScreen(camera, cursor);
  pen.beginPath();
  traceCircle(pen, x, y, 4.5);
  fill(pen, palette.room);
  stroke(pen, palette.accent, 2);
  if (typed)
    writeTag(pen, `${typed} ⏎`, x + 14, y + 30, palette.ink, { colour: palette.room, size: 14, weight: 600 });
}

export function paintKeyCursor({ pen, camera, palette }: Surface, at: Vec): void {
  const { x, y } = toScreen(camera, at);
  pen.beginPath();
  for (const [dx, dy] of [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ]) {
    pen.moveTo(x + 7 * dx, y + 7 * dy);
    pen.lineTo(x + 20 * dx, y + 20 * dy);
  }
  stroke(pen, palette.room, 5);
  stroke(pen, palette.accent, 2);
}

const DOUBT_TAGS = { open: 'Open here', room: 'Outside the floor', router: 'Outdoors' };

export function paintFloorDoubts({ pen, camera, palette }: Surface, doubts: readonly StandingDoubt[]): void {
  for (const doubt of doubts) {
    const { x, y } = toScreen(camera, doubt);
    pen.beginPath();
    traceCircle(pen, x, y, 22);
    stroke(pen, palette.danger, 2, [5, 4]);
    writeTag(pen, DOUBT_TAGS[doubt.why], x, y - 34, palette.danger, {
      colour: palette.room,
      size: 11,
      weight: 600,
    });
  }
}
