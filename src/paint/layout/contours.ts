import { type Box, boxAt, boxesOverlap } from '../../geometry/box';
import type { ApView } from '../../scene/ap-views';
import { screenX, screenY, visibleBox } from '../../scene/camera';
import { contourOnFloor } from '../../scene/contours';
import type { Drawn } from '../../scene/scene';
import { apsHere } from '../building/storeys';
import { faded, fill, type Surface, stroke } from '../surface';
import { keptIndoors } from './indoors';

/** More tints than this, one over another, make mud. */
const MOST_TINTED = 12;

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

/** Each is drawn whole, as its walls cut it, but only faintly outside the building. Hovering brings one out. */
export function paintContours(surface: Surface, scene: Drawn): void {
  const view = visibleBox(surface.camera);
  const routed = apsHere(scene).filter(({ hops }) => hops !== undefined);
  const aps = routed.filter(({ place, range }) => boxesOverlap(view, boxAt(place, range)));
  const paintAll = (style: Omit<ContourStyle, 'colour'>): void => {
    for (const ap of aps)
      paintContour(surface, scene.rim, contourIn(scene, ap), {
        colour: surface.palette.aps[ap.colour],
        ...style,
      });
  };
  if (routed.length > MOST_TINTED) paintAll({ tint: 0, outline: 0.5, width: 1 });
  else if (scene.overlays.outdoors) paintAll({ tint: 0.06, outline: 0.6, width: 1 });
  else {
    paintAll({ tint: 0, outline: 0.2, width: 1 });
    keptIndoors(surface, scene, view, () => paintAll({ tint: 0.1, outline: 0.9, width: 1.75 }));
  }
}
