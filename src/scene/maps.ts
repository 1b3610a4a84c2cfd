import { routedOf } from '../allocate/figures';
import type { Job } from '../base/job';
import type { Corner } from '../geometry/polygon';
import type { Ap, Plan } from '../plan/plan';
import { type Cells, cellsOf, type MapArea } from '../radio/floor-regions';
import { transmittersOf } from '../radio/heat';
import { type SignalMap, signalMapOf } from '../radio/signal-map';
import type { ApView } from './ap-views';

/** An AP with no route gives no signal. */
export const routedSignalMapOf = (plan: Plan, aps: readonly Ap[], area: MapArea): Job<SignalMap> =>
  signalMapOf(plan, transmittersOf(plan, routedOf(aps)), area);

/** In the order of `aps`. One with no route has no cell. */
export function* routedCellsOf(plan: Plan, aps: readonly Ap[], area: MapArea): Job<Cells> {
  const routed = routedOf(aps);
  const { lit, dark } = yield* cellsOf(plan, transmittersOf(plan, routed), area);
  return { lit: aps.map((ap) => lit[routed.indexOf(ap)] ?? []), dark };
}

export interface CellViews {
  lit: { colour: number; outlines: Corner[][] }[];
  dark: Corner[][];
}

export const cellViewsOf = (
  { lit, dark }: Cells,
  aps: Ap[],
  views: ReadonlyMap<string, ApView>,
): CellViews => ({
  lit: lit.map((outlines, i) => ({ outlines, colour: views.get(aps[i].point)?.colour ?? 0 })),
  dark,
});
