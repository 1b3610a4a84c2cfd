import type { ReactNode } from 'react';
import { totalHosts } from '../../allocate/figures';
import type { Scene } from '../../editor/view/scene';
import { showPoints, showRoom } from '../../editor/view/showing';
import type { Result } from '../../editor/workers/result';
import { coverageRuleText, coveredText, roomNameOf, roomSignalText } from '../../paint/words/floor-words';
import { plannedSignalText } from '../../paint/words/signal-words';
import { needsSignal } from '../../plan/spots';
import { counted } from '../../plan/words';
import { type Fact, Facts } from '../kit/Facts';

function floorFacts({ building: plan, survey }: Scene): Fact[] {
  if (!plan.rooms.some(needsSignal) || survey?.floor === null) return [];
  const { coverage } = plan.settings;
  const floor = survey?.floor;
  const weakest = floor?.weakest;
  const room = plan.rooms.find(({ id }) => id === weakest?.room);
  return [
    [
      coverage === undefined ? 'Floor covered' : `Floor covered (rule ${coverageRuleText(coverage)})`,
      floor ? <strong key="covered">{coveredText(floor)}</strong> : '…',
    ],
    [
      'Weakest room',
      weakest && room ? (
        <span key="weakest" className="weakest">
          <button type="button" className="link" onClick={() => showRoom(room)}>
            {roomNameOf(plan, weakest)}
          </button>{' '}
          <span>{roomSignalText(weakest)}</span>
        </span>
      ) : (
        '…'
      ),
    ],
  ];
}

/** What the layout does for the building: floor covered, the weakest room, and whom a set number of APs serves. */
export function BuildingFigures({ scene, result }: { scene: Scene; result: Result }): ReactNode {
  const { unserved } = scene;
  const { apCount, radio } = result.plan.settings;
  const hosts = totalHosts(result.plan);
  const left = unserved.reduce((sum, point) => sum + (point.hosts ?? 0), 0);
  const served: Fact[] = apCount === undefined ? [] : [['Hosts served', `${hosts - left} of ${hosts}`]];
  const facts = [...served, ...floorFacts(scene)];
  if (facts.length === 0) return null;
  return (
    <div className="stack building" data-testid="building">
      <div>
        {facts.map((fact) => (
          <Facts key={fact[0]} facts={[fact]} />
        ))}
      </div>
      {Boolean(radio.marginDb && scene.survey?.floor?.dark.length) && (
        <p className="hint">Floor that is not covered is under {plannedSignalText(radio)}.</p>
      )}
      {unserved.length > 0 && (
        <p className="callout">
          {left > 0 ? counted(left, 'host') : counted(unserved.length, 'point')} left unserved, ringed on the
          plan.{' '}
          <button type="button" className="link" onClick={() => showPoints(unserved.map(({ id }) => id))}>
            Show
          </button>
        </p>
      )}
    </div>
  );
}
