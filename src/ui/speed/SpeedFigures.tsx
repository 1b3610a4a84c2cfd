import type { ReactElement } from 'react';
import type { SpeedFacts } from '../../assess/assessment';
import type { EditorScene } from '../../editor/view/scene';
import { showPoints } from '../../editor/view/showing';
import { promisedMinOf } from '../../plan/mbps';
import type { PlainAnswer } from '../../words/answer';
import { describeBottleneck } from '../../words/bottleneck-words';
import { promisedNumber } from '../../words/speed-words';
import { PLAIN } from '../../words/terms';
import { Facts } from '../kit/Facts';
import { useHeld } from '../use-held';
import { RoomSpeeds } from './RoomSpeeds';
import { SpeedHeadline } from './SpeedHeadline';

export function SpeedFigures({
  scene,
  speed,
  answer,
}: {
  scene: EditorScene;
  speed: SpeedFacts;
  answer: PlainAnswer;
}): ReactElement {
  const { assessment, building } = scene;
  const { bottleneck } = speed;
  const isPending = !assessment?.roomSpeeds;
  const floor = useHeld(isPending ? undefined : assessment);
  const alone = floor?.aloneMbps;
  const pending = isPending ? 'stack stale' : 'stack';
  return (
    <div className={`stack ${scene.faint ? 'stale' : ''}`}>
      <SpeedHeadline speed={speed} answer={answer} isOwned={scene.assessment?.isOwned} />
      {assessment?.aps.some(({ connection }) => connection === 'supposed-cable') && (
        <p className="callout bad">{answer.wiring}</p>
      )}
      {answer.findings.some(({ kind }) => kind === 'speed') && (
        <p className="over-limit">
          Short of the {promisedMinOf(building.settings.wifi?.minMbps)} Mbit/s that you asked for.
        </p>
      )}
      {alone && (
        <div className={pending}>
          <Facts
            facts={[
              [
                'One person, worst to best',
                `${promisedNumber(alone.least)} to ${promisedNumber(alone.most)}`,
              ],
            ]}
          />
        </div>
      )}
      <p className="callout" data-testid="bottleneck">
        {speed.isLineLimited ? (
          `Your ${building.settings.lineMbps} Mbit/s internet line is the bottleneck, not the Wi-Fi.`
        ) : (
          <>
            {describeBottleneck(bottleneck, (point) => scene.aps.get(point)?.name ?? point, PLAIN.person)}{' '}
            <button type="button" className="link" onClick={() => showPoints([bottleneck.point])}>
              Show
            </button>
          </>
        )}
      </p>
      {floor?.roomSpeeds && (
        <div className={pending}>
          <RoomSpeeds plan={building} rooms={floor.roomSpeeds} />
        </div>
      )}
    </div>
  );
}
