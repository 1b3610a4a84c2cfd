import type { Impact } from '../allocate/explain/impact';
import { depthsOf, loadOf } from '../allocate/figures';
import type { Ap, OnFloor, Plan } from '../plan/plan';
import type { ApView } from './ap-views';
import type { CellViews } from './maps';

/** An AP that is switched off, to see what follows. It is a view of the layout, and no edit. */
export interface Outage {
  off: ApView;
  /** The allocation that it is switched off in. */
  of: Ap[];
  impact: Impact;
  cutOff: ApView[];
  cells: (CellViews & OnFloor) | null;
}

/** The APs that carry on, under the names and colours that they had. */
export function survivorsOf(
  plan: Plan,
  views: ReadonlyMap<string, ApView>,
  { aps }: Impact,
): Map<string, ApView> {
  const depths = depthsOf(aps);
  return new Map(
    aps.flatMap((ap): [string, ApView][] => {
      const view = views.get(ap.point);
      const hops = depths.get(ap.point);
      return view ? [[ap.point, { ...view, ...ap, people: loadOf(plan, ap), hops, link: undefined }]] : [];
    }),
  );
}
