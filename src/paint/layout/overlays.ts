import { boxAt, boxContains, boxesOverlap } from '../../geometry/box';
import { clamp, distance, lerp, plus, type Vec } from '../../geometry/vec';
import { type Plan, pointsById } from '../../plan/plan';
import type { ApView } from '../../scene/ap-views';
import { type Camera, toScreen, visibleBox } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { isHere } from '../building/storeys';
import {
  faded,
  fill,
  type Surface,
  stroke,
  traceCircle,
  traceDiamond,
  traceLine,
  writeText,
} from '../surface';
import type { Tags } from '../tags';
import { narrowDashOf } from './narrow';

export const markerRadius = (camera: Camera): number => clamp(camera.pxPerMetre * 1.1, 3, 11);

/** Shows whom an AP serves without relying on colour. */
export function paintSpokes(surface: Surface, plan: Plan, { place, serves, colour }: ApView): void {
  const { pen, palette } = surface;
  pen.beginPath();
  for (const id of serves) traceLine(surface, place, pointsById(plan).get(id) ?? place);
  faded(pen, 0.45, () => stroke(pen, palette.aps[colour], 1));
}

const CURVE_STEPS = 12;
const MOST_BOW_PX = 20;

export interface LinkStyle {
  width: number;
  colour?: string;
  label?: string;
  dash?: number[];
}

/** Where along a link its label may go. */
const LABEL_PLACES = [0.4, 0.28, 0.7, 0.18, 0.8];

/**
 * From an AP to its parent, in pixels, with an arrow towards the gateway.
 * It is bowed, or APs along a corridor would look like a chain.
 */
export function paintLink(
  surface: Surface,
  from: Vec,
  to: Vec,
  { width, label, dash, colour = surface.palette.link }: LinkStyle,
  tags?: Tags,
): void {
  const { pen } = surface;
  const length = distance(from, to);
  const bow = Math.min(Math.max(0, length - 40) / 500, (4 * MOST_BOW_PX) / length);
  const at = (t: number): Vec =>
    plus(lerp(from, to, t), { x: to.y - from.y, y: from.x - to.x }, bow * t * (1 - t));
  pen.beginPath();
  pen.moveTo(from.x, from.y);
  for (let step = bow > 0 ? 1 : CURVE_STEPS; step <= CURVE_STEPS; step++) {
    const { x, y } = at(step / CURVE_STEPS);
    pen.lineTo(x, y);
  }
  stroke(pen, colour, width, dash);
  if (length < 34) return;
  const tip = at(0.55 + 5 / length);
  const size = 5 + 1.6 * width;
  const x = ((to.x - from.x) / length) * size;
  const y = ((to.y - from.y) / length) * size;
  pen.beginPath();
  pen.moveTo(tip.x, tip.y);
  pen.lineTo(tip.x - x - y / 2, tip.y - y + x / 2);
  pen.lineTo(tip.x - x + y / 2, tip.y - y - x / 2);
  fill(pen, colour);
  if (label && length >= 60 + 6 * label.length)
    tags?.place(label, LABEL_PLACES.map(at), { colour, size: 10, weight: 600 });
}

/** With `hopTags`, each says how many hops it is from the gateway. */
export function paintLinks(
  surface: Surface,
  scene: Drawn,
  children: Iterable<ApView>,
  width: number,
  hopTags?: Tags,
): void {
  const { camera } = surface;
  for (const child of children) {
    const { place, parent, hops, range } = child;
    const next = scene.aps.get(parent ?? '');
    if (
      next &&
      isHere(scene, place) &&
      isHere(scene, next.place) &&
      boxesOverlap(visibleBox(camera), boxAt(place, range))
    )
      paintLink(
        surface,
        toScreen(camera, place),
        toScreen(camera, next.place),
        {
          width,
          dash: narrowDashOf(child),
          label: `hop ${hops}`,
        },
        hopTags,
      );
  }
}

/** A numbered disc; for a gateway, a larger diamond with a dark rim. */
export function paintMarker(
  { pen, palette }: Surface,
  at: Vec,
  radius: number,
  colour: string,
  isGateway: boolean,
  text: string,
): void {
  pen.beginPath();
  if (isGateway) traceDiamond(pen, at.x, at.y, radius * 1.25 + 4);
  else traceCircle(pen, at.x, at.y, radius);
  pen.lineJoin = 'round';
  fill(pen, colour);
  stroke(pen, isGateway ? palette.ink : palette.room, isGateway ? 2.5 : Math.min(2, radius / 4));
  if (radius >= 7)
    writeText(pen, text, at.x, at.y + 0.5, {
      colour: palette.room,
      size: radius * (text.length > 2 ? 0.85 : 1.05),
      weight: 700,
    });
}

/** An AP with no route is grey, since it gives no signal. */
export function paintAps(surface: Surface, scene: Drawn, aps: Iterable<ApView>): void {
  const { camera, palette } = surface;
  for (const { place, colour, hops, number } of apsInView(scene, camera, aps).reverse())
    paintMarker(
      surface,
      toScreen(camera, place),
      markerRadius(camera),
      hops === undefined ? palette.muted : palette.aps[colour],
      hops === 0,
      String(number),
    );
}

export function apsInView(scene: Drawn, camera: Camera, aps: Iterable<ApView>): ApView[] {
  const view = visibleBox(camera, 60);
  return [...aps].filter((ap) => isHere(scene, ap.place) && boxContains(view, ap.place));
}
