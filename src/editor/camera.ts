import type { Box } from '../geometry/box';
import type { Vec } from '../geometry/vec';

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
