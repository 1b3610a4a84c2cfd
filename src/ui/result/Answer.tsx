import { Layers } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Scene } from '../../editor/view/scene';
import { showPoints, showSignalAt } from '../../editor/view/showing';
import { showDialog, useView } from '../../editor/view/view';
import { kitLabelOf } from '../../plan/edits/kits';
import { floorCountOf } from '../../plan/floors';
import { needsSignal } from '../../plan/spots';
import { counted } from '../../plan/words';
import { answerOf, type PlainAnswer } from '../../words/answer';
import { isSlow } from '../../words/tips';
import { SpeedProblem } from '../speed/SpeedProblem';
import { LastChange } from './LastChange';
import { RealDevices } from './RealDevices';
import { ReportButton } from './ReportButton';
import { Tips } from './Tips';

function Figure(props: { label: string; value: ReactNode; children?: ReactNode }): ReactElement {
  return (
    <div>
      <dt>{props.label}</dt>
      <dd className="value">{props.value}</dd>
      {props.children && <dd className="hint">{props.children}</dd>}
    </div>
  );
}

function Figures({ scene, answer }: { scene: Scene; answer: PlainAnswer }): ReactElement {
  const { price, served, covered, speed, weakest } = answer;
  const { building, survey, unserved } = scene;
  const hasFloor = building.rooms.some(needsSignal) && survey?.floor !== null;
  return (
    <dl className="figures" data-testid="figures">
      {price && (
        <Figure label="Cost" value={price.isTypical ? `about ${price.total}` : price.total}>
          {kitLabelOf(building)}, {price.each} each.{' '}
          <button type="button" className="link" onClick={() => useView.setState({ tab: 'Speed' })}>
            Change
          </button>
        </Figure>
      )}
      {served && (
        <Figure label="People served" value={<span className="over-limit">{served}</span>}>
          {unserved.length > 0 && (
            <button type="button" className="link" onClick={() => showPoints(unserved.map(({ id }) => id))}>
              Show {counted(unserved.length, 'place')} left unserved
            </button>
          )}
        </Figure>
      )}
      {hasFloor && (
        <Figure label="Floor covered" value={<span data-testid="covered">{covered ?? '…'}</span>} />
      )}
      {speed && (
        <Figure
          label="Speed each"
          value={<span className={isSlow(scene) ? 'over-limit' : undefined}>{speed.each}</span>}
        >
          {speed.meaning}
        </Figure>
      )}
      {hasFloor && (
        <Figure
          label="Weakest spot"
          value={
            weakest ? (
              <button type="button" className="link" onClick={() => showSignalAt(weakest.place)}>
                {weakest.name}
              </button>
            ) : (
              '…'
            )
          }
        >
          {weakest?.meaning}
        </Figure>
      )}
    </dl>
  );
}

/** What a buyer asks, in the order in which they ask it. `children` are the layout's faults. */
export function Answer({ scene, children }: { scene: Scene; children: ReactNode }): ReactNode {
  const answer = answerOf(scene);
  if (!answer) return children;
  const { building, speedProblem } = scene;
  return (
    <>
      <div>
        <h2 className="lead" data-testid="headline">
          {answer.headline}
        </h2>
        <p className="hint">{answer.wiring}</p>
      </div>
      <LastChange scene={scene} answer={answer} />
      {children}
      <Figures scene={scene} answer={answer} />
      {speedProblem && building.settings.radio.model === 'multi-wall' && (
        <SpeedProblem plan={building} problem={speedProblem} />
      )}
      {answer.works && <Tips answer={answer} plan={building} />}
      {floorCountOf(scene) > 1 && (
        <button type="button" className="button" onClick={() => showDialog('stack')}>
          <Layers size={15} aria-hidden /> See the whole building
        </button>
      )}
      <RealDevices scene={scene} />
      <div className="stack report-bar">
        <ReportButton isPrimary={answer.works} />
      </div>
    </>
  );
}
