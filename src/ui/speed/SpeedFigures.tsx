import type { ReactElement } from 'react';
import type { Scene } from '../../editor/view/scene';
import { showPoints } from '../../editor/view/showing';
import { realMinMbpsOf } from '../../plan/wifi';
import type { Speed } from '../../speed/estimate';
import { describeBottleneck } from '../../words/bottleneck-words';
import { withApNames } from '../../words/fault-words';
import { promisedNumber, promisedText } from '../../words/speed-words';
import { Facts } from '../kit/Facts';
import { RoomSpeeds } from './RoomSpeeds';
import { SpeedHeadline } from './SpeedHeadline';

export function SpeedFigures({ scene, speed }: { scene: Scene; speed: Speed }): ReactElement {
  const { bottleneck, warnings } = speed;
  const floor = scene.speeds?.floor;
  return (
    <div className={`stack ${scene.faint ? 'stale' : ''}`}>
      <SpeedHeadline scene={scene} />
      {scene.result?.faults.some(({ kind }) => kind === 'speed') && (
        <p className="over-limit">
          Short of the {realMinMbpsOf(scene.result.plan.settings)} Mbit/s that you asked for.
        </p>
      )}
      {floor?.alone && (
        <Facts
          facts={[
            ['One person, typical', <strong key="typical">{promisedText(floor.alone.typical)}</strong>],
            [
              'Worst to best, where covered',
              `${promisedNumber(floor.alone.least)} to ${promisedNumber(floor.alone.most)}`,
            ],
          ]}
        />
      )}
      {bottleneck && speed.perHostMbps > 0 && (
        <p className="callout" data-testid="bottleneck">
          {describeBottleneck(bottleneck, (point) => scene.aps.get(point)?.name ?? point)}{' '}
          <button type="button" className="link" onClick={() => showPoints([bottleneck.point])}>
            Show
          </button>
        </p>
      )}
      {warnings.length > 0 && (
        <div className="callout bad stack">
          {warnings.map((warning) => (
            <p key={warning}>{withApNames(scene, warning)}</p>
          ))}
        </div>
      )}
      {floor && <RoomSpeeds plan={scene.building} rooms={floor.rooms} />}
    </div>
  );
}
