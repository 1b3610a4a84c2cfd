import { type Box, centreOf, heightOf, widthOf } from '../geometry/box';
import type { Vec } from '../geometry/vec';
import type { Units } from '../plan/plan';
import { roundLength } from '../plan/units';

/** Maps the plan onto a surface: the screen, or an export. */
export interface Camera {
  pxPerMetre: number;
  /** The plan position at the surface's top left corner. */
  left: number;
  top: number;
  widthPx: number;
  heightPx: number;
}

export const screenX = (camera: Camera, x: number): number => (x - camera.left) * camera.pxPerMetre;
export const screenY = (camera: Camera, y: number): number => (y - camera.top) * camera.pxPerMetre;
export const toScreen = (camera: Camera, p: Vec): Vec => ({
  x: screenX(camera, p.x),
  y: screenY(camera, p.y),
});

export const toPlan = (camera: Camera, px: Vec): Vec => ({
  x: camera.left + px.x / camera.pxPerMetre,
  y: camera.top + px.y / camera.pxPerMetre,
});

export function visibleBox(camera: Camera, marginPx = 0): Box {
  const from = toPlan(camera, { x: -marginPx, y: -marginPx });
  const to = toPlan(camera, { x: camera.widthPx + marginPx, y: camera.heightPx + marginPx });
  return { minX: from.x, minY: from.y, maxX: to.x, maxY: to.y };
}

export interface Insets {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Shows the whole box in the middle of what the insets leave free. */
export function fitted(
  size: Pick<Camera, 'widthPx' | 'heightPx'>,
  box: Box,
  insets: Insets,
  mostPxPerMetre = Infinity,
): Camera {
  const { widthPx, heightPx } = size;
  const freeWidth = Math.max(50, widthPx - insets.left - insets.right);
  const freeHeight = Math.max(50, heightPx - insets.top - insets.bottom);
  const pxPerMetre = Math.min(
    freeWidth / (widthOf(box) || 1),
    freeHeight / (heightOf(box) || 1),
    mostPxPerMetre,
  );
  const centre = centreOf(box);
  return {
    widthPx,
    heightPx,
    pxPerMetre,
    left: centre.x - (insets.left + freeWidth / 2) / pxPerMetre,
    top: centre.y - (insets.top + freeHeight / 2) / pxPerMetre,
  };
}

/** The grid's pitch in metres: a round length, never too fine to aim at. */
export const gridStep = (camera: Camera, units?: Units): number => roundLength(12 / camera.pxPerMetre, units);
