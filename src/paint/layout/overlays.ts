import type { ApView } from '../../editor/view/ap-views';
import { type Camera, screenX, screenY, toScreen, visibleBox } from '../../editor/view/camera';
import type { Drawn } from '../../editor/view/scene';
import { type Box, boxAt, boxContains, boxesOverlap } from '../../geometry/box';
import { clamp, distance, lerp, plus, type Vec } from '../../geometry/vec';
import { type Plan, pointsById } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { contourOnFloor } from '../../worker/contours';
import { apsHere, isHere } from '../building/storeys';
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
import { hostChannelText } from '../words/speed-words';
import { narrowDashOf } from './narrow';

const LEAST_LABELLED_PX_PER_METRE = 8;

export const markerRadius = (camera: Camera): number => clamp(camera.pxPerMetre * 1.1, 3, 11);

/** Edges that run along `rim` are where the contour was cut off for drawing, and are left out. */
function traceContour({ pen, camera }: Surface, contour: Float64Array, rim?: Box | null): void {
  const onRim = (i: number, j: number, least: number, most: number): boolean =>
    Math.abs(contour[i] - contour[j]) < 1e-6 && (contour[i] < least + 1e-6 || contour[i] > most - 1e-6);
  pen.beginPath();
  let lastX = Infinity;
  let lastY = Infinity;
  for (let step = 0, j = 0; step <= contour.length && contour.length > 0; step += 2) {
    const i = step % contour.length;
    const x = screenX(camera, contour[i]);
    const y = screenY(camera, contour[i + 1]);
    const lifted =
      step === 0 || (rim && (onRim(i, j, rim.minX, rim.maxX) || onRim(i + 1, j + 1, rim.minY, rim.maxY)));
    j = i;
    if (lifted) pen.moveTo(x, y);
    else if (Math.abs(x - lastX) + Math.abs(y - lastY) < 0.5) continue;
    else pen.lineTo(x, y);
    lastX = x;
    lastY = y;
  }
}

interface ContourStyle {
  colour: string;
  /** Opacities. */
  tint: number;
  outline: number;
  width: number;
}

export function paintContour(
  surface: Surface,
  rim: Box | null,
  contour: Float64Array,
  style: ContourStyle,
): void {
  const { pen } = surface;
  if (style.tint > 0) {
    traceContour(surface, contour);
    faded(pen, style.tint, () => fill(pen, style.colour));
  }
  traceContour(surface, contour, rim);
  pen.lineJoin = 'bevel';
  faded(pen, style.outline, () => stroke(pen, style.colour, style.width));
}

export const contourIn = ({ plan, floors }: Drawn, { contour, place, range }: ApView): Float64Array =>
  floors ? contourOnFloor(plan, place, range) : contour;

/** Thin outlines; tints only while they are few, since many add up to grey. Hovering brings one out. */
export function paintContours(surface: Surface, scene: Drawn): void {
  const aps = apsHere(scene);
  const view = visibleBox(surface.camera);
  const tint = aps.length > 16 ? 0 : Math.min(0.045, 0.16 / aps.length);
  for (const ap of aps)
    if (boxesOverlap(view, boxAt(ap.place, ap.range)))
      paintContour(surface, scene.rim, contourIn(scene, ap), {
        colour: surface.palette.aps[ap.colour],
        tint,
        outline: aps.length > 16 ? 0.3 : 0.5,
        width: 1,
      });
}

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

export function paintLinks(
  surface: Surface,
  scene: Drawn,
  children: Iterable<ApView>,
  width: number,
  tags: Tags,
): void {
  const { camera } = surface;
  for (const { place, parent, depth, range } of children) {
    const next = scene.aps.get(parent ?? '');
    if (
      next &&
      next.place !== place &&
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
          dash: narrowDashOf(scene, place.id),
          label: camera.pxPerMetre >= LEAST_LABELLED_PX_PER_METRE ? depth?.toString() : undefined,
        },
        tags,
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

/** The APs with their labels, over whatever `paintBeneath` draws and labels. */
export function paintAps(
  surface: Surface,
  scene: Drawn,
  aps: Iterable<ApView>,
  tags: Tags,
  paintBeneath: () => void,
  alwaysLabel = false,
): void {
  const { camera, palette } = surface;
  const { plan } = scene;
  const radius = markerRadius(camera);
  const view = visibleBox(camera, 60);
  const shown = [...aps].filter((ap) => isHere(scene, ap.place) && boxContains(view, ap.place));
  const radiusOf = (ap: ApView): number => (ap.depth === 0 ? radius * 1.25 + 4 : radius);
  for (const ap of shown) tags.reserve(toScreen(camera, ap.place), radiusOf(ap));
  if (alwaysLabel || camera.pxPerMetre >= LEAST_LABELLED_PX_PER_METRE)
    for (const ap of shown) {
      const { x, y } = toScreen(camera, ap.place);
      const gap = radiusOf(ap) + 9;
      const places = [0, 26, -26].flatMap((aside) =>
        [gap, -gap].map((below) => ({ x: x + aside, y: y + below })),
      );
      const channel = hostChannelText(scene, ap.point);
      const text = `${ap.load}/${plan.settings.hostLimit} · ${channel ?? formatLength(ap.range, plan.units, 0)}`;
      tags.place(text, [...places, { x: x + gap + 30, y }, { x: x - gap - 30, y }], {
        colour: palette.aps[ap.colour],
        size: 10.5,
        weight: 600,
      });
    }
  paintBeneath();
  tags.paint();
  for (const ap of shown.reverse())
    paintMarker(
      surface,
      toScreen(camera, ap.place),
      radius,
      palette.aps[ap.colour],
      ap.depth === 0,
      String(ap.number),
    );
}
