import type { ReactElement } from 'react';
import { type ApView, routeOf } from '../../editor/ap-views';
import type { Scene } from '../../editor/scene';
import { formatLength } from '../../plan/units';
import { Facts } from '../kit/Facts';

export function ApDetails({ scene, ap }: { scene: Scene; ap: ApView }): ReactElement {
  const { plan, aps } = scene;
  const route = routeOf(aps, ap).map((step) => step.number);
  return (
    <Facts
      facts={[
        ['Load', `${ap.load} of ${plan.settings.hostLimit} hosts`],
        ['Range', formatLength(ap.range, plan.units, 1)],
        ['Hops', ap.depth === 0 ? '0, the gateway' : (ap.depth ?? 'no route')],
        ['Route', route.join('→')],
      ]}
    />
  );
}
