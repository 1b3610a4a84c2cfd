import type { ReactElement } from 'react';
import type { EditorScene } from '../../editor/view/scene';
import { isHere } from '../../paint/building/storeys';
import { floorCountOf } from '../../plan/floors';
import { activeLayoutOf, labelOf, pointsById, setsItselfUp } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { percent } from '../../plan/words';
import { type ApView, routeOf } from '../../scene/ap-views';
import { channelText, linkPowerOf, marginText } from '../../words/ap-words';
import { dbmText } from '../../words/signal-words';
import { promisedText } from '../../words/speed-words';
import { type Fact, Facts } from '../kit/Facts';
import { ApLink } from './ApLink';

interface Props {
  scene: EditorScene;
  ap: ApView;
}

/** "Kitchen, First floor", as far as the plan says. */
function placeText(scene: EditorScene, { room }: ApView): string {
  const floor = scene.floor && floorCountOf(scene) > 1 && labelOf(scene.floor);
  return [scene.plan.rooms.find(({ id }) => id === room)?.name, floor].filter(Boolean).join(', ');
}

function powerFacts({ plan }: EditorScene, { range, radio }: ApView): Fact[] {
  // A manual layout has a field for it, and kit that sets itself up takes no setting.
  if (activeLayoutOf(plan) || setsItselfUp(plan.settings)) return [];
  const dbm = radio?.powerDbm;
  return [dbm === undefined ? ['Reaches', formatLength(range, plan.units, 1)] : ['Power', dbmText(dbm)]];
}

const alarming = (text: string): ReactElement => <span className="over-limit">{text}</span>;

function loadFacts(
  { plan, loadLimit: hostLimit, assessment }: EditorScene,
  { point, people, busyMbps, connection }: ApView,
): Fact[] {
  const { association } = plan.settings;
  if (connection === 'none') return [['People served', alarming('none')]];
  const ofLimit = (count: number): ReactElement => (
    <span className={count > hostLimit ? 'over-limit' : ''}>
      {count} (limit {hostLimit})
    </span>
  );
  const facts: Fact[] = [['People served', ofLimit(people)]];
  const real =
    association === 'loudest' ? undefined : assessment?.loudestLoads?.find((ap) => ap.point === point);
  if (real && real.people !== people) facts.push(['Would really join', ofLimit(real.people)]);
  if (busyMbps) facts.push(['Speed each, all busy', promisedText(busyMbps)]);
  return facts;
}

function linkFacts(scene: EditorScene, ap: ApView): Fact[] {
  const { connection, parent, link } = ap;
  if (connection === 'none') return [['Links to', alarming('no route')]];
  const above = scene.aps.get(parent ?? '');
  const uplink: Fact = above
    ? ['Links to', <ApLink key="parent" scene={scene} ap={above} />]
    : ['Links by', connection === 'cable' ? 'network cable' : alarming('no cable marked')];
  const [signal, powerDbm] = [link?.signal, linkPowerOf(ap)];
  const facts = [uplink];
  if (signal)
    facts.push(
      ['Link signal', dbmText(signal.dbm)],
      ['Margin', signal.spareDb < 0 ? alarming(marginText(signal)) : marginText(signal)],
    );
  if (powerDbm !== undefined && !setsItselfUp(scene.plan.settings))
    facts.push(['Link power', dbmText(powerDbm)]);
  return facts;
}

function channelFacts({ speed, traffic }: EditorScene, { point, radio, link }: ApView): Fact[] {
  const planned = Object.entries({ Channel: radio, 'Link channel': link?.radio }).flatMap(
    ([label, each]): Fact[] =>
      each?.channel === undefined ? [] : [[label, `${channelText(each)}, ${each.widthMhz} MHz`]],
  );
  const simulated = speed ? undefined : traffic?.aps.find((ap) => ap.point === point);
  if (!simulated) return planned;
  const { hostChannel, hostsBusy, backhaulChannel, linkBusy } = simulated;
  const facts: Fact[] = [['Channel', `${hostChannel}, ${percent(hostsBusy)} busy`]];
  if (backhaulChannel) facts.push(['Link channel', `${backhaulChannel}, ${percent(linkBusy)} busy`]);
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
  const onOtherFloors: Fact[] = elsewhere > 0 ? [['People on other floors', elsewhere]] : [];
  const route = routeOf(aps, ap).map(({ number }) => number);
  return (
    <Facts
      facts={[
        ['Range, no walls', formatLength(ap.range, plan.units, 1)],
        ['Hops', ap.hops === 0 ? '0, on the cable' : (ap.hops ?? 'no route')],
        ['Route', route.join(' → ')],
        ...onOtherFloors,
      ]}
    />
  );
}
