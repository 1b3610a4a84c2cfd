import type { ReactElement } from 'react';
import { type ApView, routeOf } from '../../editor/view/ap-views';
import type { Scene } from '../../editor/view/scene';
import { goToPoint } from '../../editor/view/showing';
import { isHere, nameFromHere, nameWithFloor } from '../../paint/building/storeys';
import { dbmText } from '../../paint/words/signal-words';
import { promisedText } from '../../paint/words/speed-words';
import { floorCountOf } from '../../plan/floors';
import { labelOf, type PlanPoint, pointsById } from '../../plan/plan';
import { neededDbmOf } from '../../plan/signal';
import { formatLength } from '../../plan/units';
import { kitOf } from '../../plan/wifi';
import { counted, percent, rounded } from '../../plan/words';
import { type Fact, Facts } from '../kit/Facts';

function ApLink({ ap, text }: { ap: ApView; text: string }): ReactElement {
  return (
    <button type="button" className="link" onClick={() => goToPoint(ap.place)}>
      {text}
    </button>
  );
}

/** In a building: the AP's floor, its parent's, and the hosts that it serves on others. */
function floorFacts(scene: Scene, ap: ApView): Fact[] {
  if (!scene.floor || floorCountOf(scene) < 2) return [];
  const parent = scene.aps.get(ap.parent ?? '');
  const elsewhere = ap.serves
    .flatMap((id) => pointsById(scene.building).get(id) ?? [])
    .reduce((sum, point) => sum + (isHere(scene, point) ? 0 : (point.hosts ?? 0)), 0);
  const facts: Fact[] = [['Floor', labelOf(scene.floor)]];
  if (parent)
    facts.push(['Links to', <ApLink key="parent" ap={parent} text={nameWithFloor(scene, parent)} />]);
  if (elsewhere > 0) facts.push(['On other floors', counted(elsewhere, 'host')]);
  return facts;
}

function linkFacts({ plan, narrow }: Scene, { point }: ApView): Fact[] {
  const dbm = narrow?.linkDbm.get(point);
  if (dbm === undefined) return [];
  const { marginDb } = plan.settings.radio;
  const spare = Math.round(dbm - neededDbmOf(plan.settings.radio));
  return [
    ['Uplink', dbmText(Math.round(dbm)) + (narrow?.links.has(point) ? ', only just' : '')],
    ['Link margin', `${spare} dB${marginDb ? `, ${marginDb} planned` : ''}`],
  ];
}

function speedFacts({ plan, speed }: Scene, { point, load }: ApView): Fact[] {
  const planned = speed?.aps.find((ap) => ap.point === point);
  if (!planned) return [];
  const { hostChannel, linkChannel, needsRadarCheck, busyMbps } = planned;
  const text = (channel: number, radio: number): string =>
    `${channel}, ${kitOf(plan.settings).widthMhz} MHz${needsRadarCheck[radio] ? ', DFS' : ''}`;
  const facts: Fact[] = [['Channel', text(hostChannel, 0)]];
  if (linkChannel !== null) facts.push(['Link channel', text(linkChannel, 1)]);
  if (load > 0) facts.push(['Everyone busy', `${promisedText(busyMbps)} each`]);
  return facts;
}

export function ApDetails({ scene, ap }: { scene: Scene; ap: ApView }): ReactElement {
  const { plan, aps } = scene;
  const route = routeOf(aps, ap).map((step) => step.number);
  const traffic = scene.speed ? undefined : scene.traffic?.aps.find(({ point }) => point === ap.point);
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
  const wide = [...speedFacts(scene, ap), ...linkFacts(scene, ap), ...floorFacts(scene, ap)];
  return (
    <>
      {' '}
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
      {wide.map((fact) => (
        <Facts key={fact[0]} facts={[fact]} />
      ))}
    </>
  );
}

export function HostDetails({ scene, point }: { scene: Scene; point: PlanPoint }): ReactElement {
  const ap = [...scene.aps.values()].find(({ serves }) => serves.includes(point.id));
  const speed = scene.traffic?.hosts.find((host) => host.point === point.id);
  const facts: Fact[] = [
    [
      'Served by',
      ap && !isHere(scene, ap.place) ? (
        <ApLink key="ap" ap={ap} text={nameFromHere(scene, ap)} />
      ) : (
        (ap?.name ?? 'no AP')
      ),
    ],
  ];
  if (scene.narrow?.hosts.has(point.id)) facts.push(['Signal', 'only just enough']);
  if (speed) facts.push(['Simulated, a host', `${rounded(speed.throughputMbps)} Mbit/s`]);
  return <Facts facts={facts} />;
}
