import { lerp, type Vec } from '../geometry/vec';
import { isLaid, type Run } from './cables';
import { floorView, storeyOf } from './floors';
import { roomAt } from './lookup';
import type { Plan, PlanPoint } from './plan';

const SAMPLES = [0.2, 0.4, 0.6, 0.8, 1];

/** How a run is drawn. On one floor it has no `before`; otherwise it changes floors where `after` begins. */
export interface CableWay {
  before: Vec[];
  after: Vec[];
}

export type LaidRun = Run & CableWay;

/** Square to the walls, as its length is reckoned: of all such ways, the one that keeps most indoors. */
export function wayOf(plan: Plan, run: Run): CableWay {
  const { from, to } = run;
  // Nobody knows the way of an adapter's wires.
  if (!isLaid(run)) return { before: [from], after: [from, to] };
  const outdoorsOf = (line: Vec[], { floor }: PlanPoint): number =>
    line
      .flatMap((end, i) => (i === 0 ? [end] : SAMPLES.map((share) => lerp(line[i - 1], end, share))))
      .filter((at) => !roomAt(floorView(plan, floor), at)).length;
  const risers = storeyOf(plan, from) === storeyOf(plan, to) ? [0] : [0, 1, 2];
  const corners = [
    { x: to.x, y: from.y },
    { x: from.x, y: to.y },
  ];
  return risers
    .flatMap((riser) =>
      corners.map((corner): CableWay => {
        const line = [from, corner, to];
        return { before: risers.length > 1 ? line.slice(0, riser + 1) : [], after: line.slice(riser) };
      }),
    )
    .map((way) => ({ way, outdoors: outdoorsOf(way.before, from) + outdoorsOf(way.after, to) }))
    .reduce((best, each) => (each.outdoors < best.outdoors ? each : best)).way;
}
