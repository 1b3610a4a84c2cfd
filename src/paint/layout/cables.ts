import type { Vec } from '../../geometry/vec';
import { distance, lerp } from '../../geometry/vec';
import type { Run } from '../../plan/cables';
import { storeyOf } from '../../plan/floors';
import { formatLength } from '../../plan/units';
import { toScreen } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { CABLE_NAMES } from '../../words/cable-words';
import { isHere } from '../building/storeys';
import { fill, type Surface, stroke, traceCircle } from '../surface';
import type { Tags } from '../tags';

const LABEL_PLACES = [0.5, 0.3, 0.7, 0.15, 0.85];

/** In pixels. It is cased, so that it shows over walls and maps alike. */
export function paintCable({ pen, palette }: Surface, [first, ...rest]: Vec[]): void {
  pen.beginPath();
  pen.moveTo(first.x, first.y);
  for (const { x, y } of rest) pen.lineTo(x, y);
  pen.lineJoin = 'round';
  stroke(pen, palette.room, 5);
  stroke(pen, palette.cable, 2.5, [8, 4]);
}

function paintRun(surface: Surface, scene: Drawn, { kind, from, to, metres }: Run, tags?: Tags): void {
  const { pen, camera, palette } = surface;
  const [start, end] = [toScreen(camera, from), toScreen(camera, to)];
  // Square to the walls, as its length is reckoned. Adapters use wires whose way nobody knows.
  const isLaid = kind === 'ethernet' || kind === 'lead';
  const corner = isLaid ? { x: end.x, y: start.y } : start;
  if (isHere(scene, to)) paintCable(surface, [start, corner, end]);
  if (!isHere(scene, to) || !isHere(scene, from)) {
    pen.beginPath();
    traceCircle(pen, start.x, start.y, isHere(scene, from) ? 21 : 5);
    if (!isHere(scene, from)) fill(pen, palette.room);
    stroke(pen, palette.cable, 2.5);
  }
  const leg = distance(start, corner) > distance(corner, end) ? start : end;
  const way = isHere(scene, to) ? '' : storeyOf(scene, to) > scene.storey ? ' going up' : ' going down';
  const label = `${CABLE_NAMES[kind]}${way}${isLaid ? `, ${formatLength(metres, scene.plan.units, 0)}` : ''}`;
  const places = way
    ? [-34, 34, -50, 50].map((by) => ({ x: start.x, y: start.y + by }))
    : LABEL_PLACES.map((share) => lerp(leg, corner, share));
  tags?.place(label, places, { colour: palette.cable, size: 10, weight: 600 });
}

export const cablesHere = (scene: Drawn): Run[] =>
  scene.cables.filter(({ from, to }) => isHere(scene, from) || isHere(scene, to));

/** A run from another floor is drawn on the floor where it ends, and a ring marks where it changes floors. */
export function paintCables(surface: Surface, scene: Drawn, tags?: Tags): void {
  for (const run of cablesHere(scene)) paintRun(surface, scene, run, tags);
}
