import type { Vec } from '../geometry/vec';
import { toMm } from '../geometry/vec';
import { LEFT, RIGHT, WallWalk } from './wall-walk';
import type { Walls } from './walls';

const RAYS = 720;
const HALVINGS = 11;

/** As `contourOf`, among racks. There the loss grows along a ray, so its end is searched for. */
export function contourByRays(walls: Walls, { x, y }: Vec, range: number): Float64Array {
  const walk = new WallWalk(walls);
  const [ax, ay] = [toMm(x), toMm(y)];
  const reaches = (bx: number, by: number, metres: number): boolean => {
    walk.walk(ax, ay, bx, by, metres * 1000, Infinity);
    const racksDb = metres * (walls.clutter?.lossPerMetre(ax, ay, bx, by) ?? 0);
    return (
      metres *
        walls.model.stretch(Math.min(walk.loss(LEFT, Infinity), walk.loss(RIGHT, Infinity)), racksDb) <=
      range
    );
  };
  const outline = new Float64Array(2 * RAYS);
  for (let ray = 0; ray < RAYS; ray++) {
    const [cos, sin] = [Math.cos((2 * Math.PI * ray) / RAYS), Math.sin((2 * Math.PI * ray) / RAYS)];
    let metres = 0;
    for (let i = 0, step = range / 2; i < HALVINGS; i++, step /= 2) {
      const further = metres + step;
      if (reaches(toMm(x + further * cos), toMm(y + further * sin), further)) metres = further;
    }
    outline.set([x + metres * cos, y + metres * sin], 2 * ray);
  }
  return outline;
}
