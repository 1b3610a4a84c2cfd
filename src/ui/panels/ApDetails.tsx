import type { ReactElement } from 'react';
import type { Scene } from '../../editor/view/scene';
import { isHere } from '../../paint/building/storeys';
import { floorCountOf } from '../../plan/floors';
import { roomAt } from '../../plan/lookup';
import { activeLayoutOf, labelOf, pointsById } from '../../plan/plan';
import { neededDbmOf, powerForRange } from '../../plan/signal';
import { formatLength } from '../../plan/units';
import { kitOf } from '../../plan/wifi';
import { percent } from '../../plan/words';
import { type ApView, routeOf } from '../../scene/ap-views';
import { dbmText } from '../../words/signal-words';
import { promisedText } from '../../words/speed-words';
import { type Fact, Facts } from '../kit/Facts';
import { ApLink } from './ApLink';

interface Props {
  scene: Scene;
  ap: ApView;
}

/** "Kitchen, First floor", as far as the plan says. */
function placeText(scene: Scene, { place }: ApView): string {
  const floor = scene.floor && floorCountOf(scene) > 1 && labelOf(scene.floor);
  return [roomAt(scene.plan, place)?.name, floor].filter(Boolean).join(', ');
}

function powerFacts({ plan }: Scene, { range }: ApView): Fact[] {
  const { radio } = plan.settings;
  // A manual layout has a field for it, and with walls all alike a range stands for no real power.
  if (activeLayoutOf(plan)) return [];
  if (radio.model === 'wall-count') return [['Reaches', formatLength(range, plan.units, 1)]];
  return [['Power', dbmText(powerForRange(radio, range))]];
}

function loadFacts(scene: Scene, { point, load }: ApView): Fact[] {
  const { association, hostLimit } = scene.plan.settings;
  const ofLimit = (people: number): ReactElement => (
    <span className={people > hostLimit ? 'over-limit' : ''}>
      {people} (limit {hostLimit})
    </span>
  );
  const facts: Fact[] = [['People served', ofLimit(load)]];
  const realLoad = association === 'loudest' ? undefined : scene.survey?.realLoads.get(point);
  if (realLoad !== undefined && realLoad !== load) facts.push(['Would really join', ofLimit(realLoad)]);
  const mbps = load > 0 && scene.speed?.aps.find((each) => each.point === point)?.busyMbps;
  if (mbps) facts.push(['Speed each, all busy', promisedText(mbps)]);
  return facts;
}

function linkFacts(scene: Scene, { point, parent, depth }: ApView): Fact[] {
  if (depth === 0) return [['Links by', 'network cable']];
  const above = depth !== undefined && scene.aps.get(parent ?? '');
  if (!above)
    return [
      [
        'Links to',
        <span key="none" className="over-limit">
          no route
        </span>,
      ],
    ];
  const facts: Fact[] = [['Links to', <ApLink key="parent" scene={scene} ap={above} />]];
  const dbm = scene.narrow?.linkDbm.get(point);
  if (dbm === undefined) return facts;
  const spare = Math.round(dbm - neededDbmOf(scene.plan.settings.radio));
  return [
    ...facts,
    ['Link signal', dbmText(Math.round(dbm))],
    ['Margin', scene.narrow?.links.has(point) ? `${spare} dB, only just enough` : `${spare} dB to spare`],
  ];
}

function channelFacts({ plan, speed, traffic }: Scene, { point }: ApView): Fact[] {
  const planned = speed?.aps.find((ap) => ap.point === point);
  const simulated = speed ? undefined : traffic?.aps.find((ap) => ap.point === point);
  const facts: Fact[] = [];
  if (planned) {
    const text = (channel: number, radio: number): string =>
      `${channel}${planned.needsRadarCheck[radio] ? ' DFS' : ''}, ${kitOf(plan.settings).widthMhz} MHz`;
    facts.push(['Channel', text(planned.hostChannel, 0)]);
    if (planned.linkChannel !== null) facts.push(['Link channel', text(planned.linkChannel, 1)]);
  } else if (simulated) {
    const { hostChannel, hostsBusy, backhaulChannel, linkBusy } = simulated;
    facts.push(['Channel', `${hostChannel}, ${percent(hostsBusy)} busy`]);
    if (backhaulChannel) facts.push(['Link channel', `${backhaulChannel}, ${percent(linkBusy)} busy`]);
  }
  return facts;
}

/** What someone who mounts and sets up this AP needs to know. */
export function ApDetails({ scene, ap }: Props): ReactElement {
  const groups = {
    service: [...powerFacts(scene, ap), ...loadFacts(scene, ap)],
    link: linkFacts(scene, ap),
    channels: channelFacts(scene, ap),
  };
  return (
    <div className="ap-facts">
      <p className="place">{placeText(scene, ap)}</p>
      {Object.entries(groups).map(([name, facts]) => (
        <div key={name} className="group">
          {/* A list each, so that one long value does not squeeze every label. */}
          {facts.map((fact) => (
            <Facts key={fact[0]} facts={[fact]} />
          ))}
        </div>
      ))}
    </div>
  );
}

/** The AP in the paper's terms. */
export function ApModelFacts({ scene, ap }: Props): ReactElement {
  const { plan, aps } = scene;
  const elsewhere = ap.serves
    .flatMap((id) => pointsById(scene.building).get(id) ?? [])
    .reduce((sum, host) => sum + (isHere(scene, host) ? 0 : (host.hosts ?? 0)), 0);
  const onOtherFloors: Fact[] = elsewhere > 0 ? [['Hosts on other floors', elsewhere]] : [];
  const route = routeOf(aps, ap).map(({ number }) => number);
  return (
    <Facts
      facts={[
        ['Range, no walls', formatLength(ap.range, plan.units, 1)],
        ['Hops', ap.depth === 0 ? '0, the gateway' : (ap.depth ?? 'no route')],
        ['Route', route.join(' → ')],
        ...onOtherFloors,
      ]}
    />
  );
}
