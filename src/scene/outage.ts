import type { Impact } from '../allocate/explain/impact';
import { depthsOf, loadOf } from '../allocate/figures';
import type { CellViews } from '../editor/workers/surveys';
import type { Ap, OnFloor, Plan } from '../plan/plan';
import type { ApView } from './ap-views';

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
      return view
        ? [[ap.point, { ...view, ...ap, load: loadOf(plan, ap), depth: depths.get(ap.point) }]]
        : [];
    }),
  );
}
