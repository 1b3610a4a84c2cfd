import { routedOf } from '../allocate/figures';
import type { Job } from '../base/job';
import type { Ap, Plan } from '../plan/plan';
import { type Cells, cellsOf, type MapArea } from '../radio/floor-regions';
import { transmittersOf } from '../radio/heat';
import { type SignalMap, signalMapOf } from '../radio/signal-map';

export const routedSignalMapOf = (plan: Plan, aps: readonly Ap[], area: MapArea): Job<SignalMap> =>
  signalMapOf(plan, transmittersOf(plan, routedOf(aps)), area);

/** In the order of `aps`. One with no route has no cell. */
export function* routedCellsOf(plan: Plan, aps: readonly Ap[], area: MapArea): Job<Cells> {
  const routed = routedOf(aps);
  const { lit, dark } = yield* cellsOf(plan, transmittersOf(plan, routed), area);
  return { lit: aps.map((ap) => lit[routed.indexOf(ap)] ?? []), dark };
}
