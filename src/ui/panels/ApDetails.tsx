import type { ReactElement } from 'react';
import { type ApView, routeOf } from '../../editor/ap-views';
import type { Scene } from '../../editor/scene';
import type { PlanPoint } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { counted, percent, rounded } from '../../plan/words';
import { type Fact, Facts } from '../kit/Facts';

export function ApDetails({ scene, ap }: { scene: Scene; ap: ApView }): ReactElement {
  const { plan, aps } = scene;
  const route = routeOf(aps, ap).map((step) => step.number);
  const traffic = scene.traffic?.aps.find(({ point }) => point === ap.point);
  const radios: Fact[] = traffic
    ? [['Hosts', `ch ${traffic.hostChannel}, ${percent(traffic.hostsBusy)} busy`]]
    : [];
  if (traffic?.backhaulChannel)
    radios.push(['Link', `ch ${traffic.backhaulChannel}, ${percent(traffic.linkBusy)} busy`]);
  const realLoad =
    plan.settings.association === 'loudest' ? undefined : scene.survey?.realLoads.get(ap.point);
  const real: Fact[] =
    realLoad === undefined
      ? []
      : [
          [
            'Real load',
            <span key="real" className={realLoad > plan.settings.hostLimit ? 'over-limit' : ''}>
              {counted(realLoad, 'host')}
            </span>,
          ],
        ];
  return (
    <Facts
      facts={[
        ['Load', `${ap.load} of ${plan.settings.hostLimit} hosts`],
        ...real,
        ['Range', formatLength(ap.range, plan.units, 1)],
        ['Hops', ap.depth === 0 ? '0, the gateway' : (ap.depth ?? 'no route')],
        ['Route', route.join('→')],
        ...radios,
      ]}
    />
  );
}

export function HostDetails({ scene, point }: { scene: Scene; point: PlanPoint }): ReactElement {
  const ap = [...scene.aps.values()].find(({ serves }) => serves.includes(point.id));
  const speed = scene.traffic?.hosts.find((host) => host.point === point.id);
  const facts: Fact[] = [['Served by', ap?.name ?? 'no AP']];
  if (speed) facts.push(['Simulated, a host', `${rounded(speed.throughputMbps)} Mbit/s`]);
  return <Facts facts={facts} />;
}
