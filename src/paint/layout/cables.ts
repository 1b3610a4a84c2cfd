import type { Vec } from '../../geometry/vec';
import { distance, lerp } from '../../geometry/vec';
import type { LaidRun } from '../../plan/cable-way';
import { isLaid } from '../../plan/cables';
import { storeyOf } from '../../plan/floors';
import { formatLength } from '../../plan/units';
import { toScreen } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { CABLE_NAMES } from '../../words/cable-words';
import { dotRadius, paintBattery } from '../building/points';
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

function paintRun(surface: Surface, scene: Drawn, run: LaidRun, tags?: Tags): void {
  const { pen, camera, palette } = surface;
  const { kind, from, to, metres, before, after } = run;
  const line = (isHere(scene, to) ? after : before).map((at) => toScreen(camera, at));
  const riser = toScreen(camera, after[0]);
  paintCable(surface, line);
  if (!isHere(scene, to) || !isHere(scene, from)) {
    const isAtAnEnd = line.length === 1;
    pen.beginPath();
    traceCircle(pen, riser.x, riser.y, isAtAnEnd ? 21 : 5);
    if (!isAtAnEnd) fill(pen, palette.room);
    stroke(pen, palette.cable, 2.5);
  }
  if (isHere(scene, from) && !scene.aps.has(from.id))
    paintBattery(surface, line[0].x, line[0].y, dotRadius(camera), from.battery);
  const way = isHere(scene, to) ? '' : storeyOf(scene, to) > scene.storey ? ' going up' : ' going down';
  const label = `${CABLE_NAMES[kind]}${way}${isLaid(run) ? `, ${formatLength(metres, scene.plan.units, 0)}` : ''}`;
  const [longest] = line
    .slice(1)
    .map((end, i) => [line[i], end])
    .sort(([a, b], [c, d]) => distance(c, d) - distance(a, b));
  const places =
    way || !longest
      ? [-34, 34, -50, 50].map((by) => ({ x: riser.x, y: riser.y + by }))
      : LABEL_PLACES.map((share) => lerp(longest[0], longest[1], share));
  tags?.place(label, places, { colour: palette.cable, size: 10, weight: 600 });
}

export const cablesHere = (scene: Drawn): LaidRun[] =>
  scene.cables.filter(({ from, to }) => isHere(scene, from) || isHere(scene, to));

/** A ring marks where a run changes floors. */
export function paintCables(surface: Surface, scene: Drawn, tags?: Tags): void {
  for (const run of cablesHere(scene)) paintRun(surface, scene, run, tags);
}
