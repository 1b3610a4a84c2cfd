import { closestOnSegment, endOf, endsOf, type Segment, startOf } from '../../geometry/segment';
import { distance, minus, plus, roundVec, type Vec } from '../../geometry/vec';
import { segmentsNear } from '../../plan/lookup';
import type { Plan } from '../../plan/plan';
import { type Camera, gridStep } from '../../scene/camera';

interface Snap {
  at: Vec;
  radiusPx: number;
  priority: number;
}

export interface SnapRequest {
  plan: Plan;
  /** The floor below, whose walls attract a little less than the plan's own. */
  below?: Plan;
  camera: Camera;
  /** The start of the leg being drawn, for angles and round lengths. */
  anchor?: Vec;
  /** Further places that attract like a wall's end. */
  corners?: Vec[];
  ignore?: (segment: Segment) => boolean;
}

const TRACING_STEP = 0.01;
const END_PX = 10;
const WALL_PX = 7;
const ANGLE_PX = 6;

export function snapToGrid(p: Vec, step: number): Vec {
  return roundVec({ x: Math.round(p.x / step) * step, y: Math.round(p.y / step) * step });
}

function angleSnap(p: Vec, anchor: Vec, step: number, pitch: number): Vec {
  const { x, y } = minus(p, anchor);
  const angle = Math.round(Math.atan2(y, x) / pitch) * pitch;
  const direction = { x: Math.cos(angle), y: Math.sin(angle) };
  return plus(anchor, direction, Math.round(Math.hypot(x, y) / step) * step);
}

/** In order: wall ends, walls, right angles, a grid crossing right under the pointer, steps of 15°, the grid. */
export function snap(p: Vec, { plan, below, camera, anchor, corners = [], ignore }: SnapRequest): Vec {
  // Over a picture it is the picture that says where walls go, not the grid.
  const step = plan.underlay ? TRACING_STEP : gridStep(camera, plan.units);
  const halfStepPx = (step * camera.pxPerMetre) / 2;
  const onGrid = snapToGrid(p, step);
  const walls = segmentsNear(plan, p, END_PX / camera.pxPerMetre).filter((wall) => !ignore?.(wall));
  const wallsBelow = below ? segmentsNear(below, p, END_PX / camera.pxPerMetre) : [];
  const ends = [...corners, ...walls.flatMap((wall) => [startOf(wall), endOf(wall)])];
  const snaps: Snap[] = [
    ...ends.map((at) => ({ at, radiusPx: END_PX, priority: 5 })),
    ...wallsBelow.flatMap(endsOf).map((at) => ({ at, radiusPx: END_PX, priority: 4.5 })),
    { at: onGrid, radiusPx: plan.underlay ? -1 : 3, priority: 2 },
    { at: onGrid, radiusPx: Infinity, priority: 0 },
  ];
  let alongWall = onGrid;
  if (anchor) {
    const square = angleSnap(p, anchor, step, Math.PI / 2);
    const radiusPx = Math.hypot(ANGLE_PX, halfStepPx);
    if (distance(square, p) * camera.pxPerMetre <= radiusPx) alongWall = square;
    snaps.push({ at: square, radiusPx, priority: 3 });
    snaps.push({
      at: angleSnap(p, anchor, step, Math.PI / 12),
      radiusPx: plan.underlay ? ANGLE_PX / 2 : ANGLE_PX,
      priority: 1,
    });
  }
  for (const wall of [...walls, ...wallsBelow])
    if (distance(closestOnSegment(wall, p), p) * camera.pxPerMetre <= WALL_PX)
      snaps.push({
        at: closestOnSegment(wall, alongWall),
        radiusPx: Infinity,
        priority: walls.includes(wall) ? 4 : 3.5,
      });
  const [best] = snaps
    .filter(({ at, radiusPx }) => distance(at, p) * camera.pxPerMetre <= radiusPx)
    .sort((a, b) => b.priority - a.priority || distance(a.at, p) - distance(b.at, p));
  return roundVec(best.at);
}
