import { type Box, boxAt, boxesOverlap, growBox } from '../../geometry/box';
import { patchesOf } from '../../geometry/patches';
import { type Corner, clipOutline } from '../../geometry/polygon';
import { OVERLAY_MARGIN } from '../../radio/contour';
import type { ApView } from '../../scene/ap-views';
import { screenX, screenY, visibleBox } from '../../scene/camera';
import { contourOnFloor } from '../../scene/contours';
import type { Drawn } from '../../scene/scene';
import { apsHere } from '../building/storeys';
import { faded, fill, type Surface, stroke, tracePolygon } from '../surface';

/** More whole contours than this cross each other like scribble. */
const MOST_WHOLE = 3;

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

const known = new WeakMap<Drawn['aps'], Pick<Drawn, 'storey' | 'rim'> & { patches: Corner[][] }>();

function patchesIn(scene: Drawn, aps: ApView[]): Corner[][] {
  const { storey, rim } = scene;
  const last = known.get(scene.aps);
  if (last?.storey === storey && last.rim === rim) return last.patches;
  const bounds = rim && growBox(rim, 0.1 - OVERLAY_MARGIN);
  const patches = patchesOf(
    aps.map((ap) => {
      const contour = contourIn(scene, ap);
      return { centre: ap.place, outline: bounds ? clipOutline(contour, bounds) : contour };
    }),
  );
  known.set(scene.aps, { storey, rim, patches });
  return patches;
}

/** A few are drawn whole. Of many, each keeps to its own patch, and hovering brings the whole of one out. */
export function paintContours(surface: Surface, scene: Drawn): void {
  const { pen, camera, palette } = surface;
  const aps = apsHere(scene).filter(({ hops }) => hops !== undefined);
  const patches = aps.length > MOST_WHOLE ? patchesIn(scene, aps) : undefined;
  const view = visibleBox(camera);
  aps.forEach((ap, i) => {
    if (!boxesOverlap(view, boxAt(ap.place, ap.range))) return;
    const colour = palette.aps[ap.colour];
    if (!patches) {
      paintContour(surface, scene.rim, contourIn(scene, ap), {
        colour,
        tint: 0.06,
        outline: 0.5,
        width: 1,
      });
      return;
    }
    pen.beginPath();
    tracePolygon(surface, patches[i]);
    faded(pen, 0.1, () => fill(pen, colour));
    pen.lineJoin = 'bevel';
    faded(pen, 0.45, () => stroke(pen, colour, 1));
  });
}
