import { distance, minus, plus, roundVec, turned, type Vec } from '../../geometry/vec';
import { InputError } from '../input-error';
import type { Plan } from '../plan';
import { moveReadings } from './readings';
import { mapContents } from './transform';

/** A place on the floor being moved, and where it should be. */
export interface Match {
  from: Vec;
  to: Vec;
}

/** Metres. Places nearer than this give no direction. */
const LEAST_SPAN = 0.1;

/** Turns and scales a one-floor plan about `from`, picture and all, and puts `from` on `to`. */
function placeFloor(plan: Plan, { from, to }: Match, radians: number, scale: number): Plan {
  const map = (p: Vec): Vec => plus(to, turned(minus(p, from), radians), scale);
  const moved = moveReadings(mapContents(plan, plan, map), map);
  const { underlay } = plan;
  if (!underlay) return moved;
  const rotationDeg = (underlay.rotationDeg + (radians * 180) / Math.PI + 720) % 360;
  return {
    ...moved,
    underlay: { ...underlay, ...map(underlay), rotationDeg, metresPerPx: underlay.metresPerPx * scale },
  };
}

export function shiftFloor(plan: Plan, by: Vec): Plan {
  const to = roundVec(by);
  return to.x === 0 && to.y === 0 ? plan : placeFloor(plan, { from: { x: 0, y: 0 }, to }, 0, 1);
}

/** The first match is met exactly. The second gives the turn and, if `scales`, the size. */
export function alignFloor(plan: Plan, first: Match, second: Match, scales: boolean): Plan {
  const [span, wantedSpan] = [distance(first.from, second.from), distance(first.to, second.to)];
  if (Math.min(span, wantedSpan) < LEAST_SPAN)
    throw new InputError('The two places are too close together to align by. Pick two that are far apart.');
  const bearing = (a: Vec, b: Vec): number => Math.atan2(b.y - a.y, b.x - a.x);
  const turn = bearing(first.to, second.to) - bearing(first.from, second.from);
  return placeFloor(plan, first, turn, scales ? wantedSpan / span : 1);
}
