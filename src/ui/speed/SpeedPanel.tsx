import type { ReactElement } from 'react';
import type { EditorScene } from '../../editor/view/scene';
import { COUNTED_WALLS_PROBLEM, kitOf, kitProblem } from '../../plan/wifi';
import { KitPicker } from '../dialogs/KitPicker';
import { Doubts } from '../result/Doubts';
import { useAnswer } from '../use-answer';
import { SpeedFigures } from './SpeedFigures';
import SpeedProblem from './SpeedProblem';

export default function SpeedPanel({ scene }: { scene: EditorScene }): ReactElement {
  const { building: plan, speed, aps } = scene;
  const hasSignalLevels = plan.settings.radio.model === 'multi-wall';
  const problem = hasSignalLevels ? kitProblem(kitOf(plan.settings)) : COUNTED_WALLS_PROBLEM;
  const people = scene.assessment?.people;
  const answer = useAnswer(scene);
  return (
    <>
      {hasSignalLevels && !scene.assessment?.isOwned && (
        <div className="stack speed-kit">
          <KitPicker plan={plan} brief />
        </div>
      )}
      {problem && <SpeedProblem plan={plan} problem={problem} />}
      {!problem && answer && <Doubts plan={plan} findings={answer.findings} />}
      {speed && people && people.served < people.total && (
        <p className="callout bad">
          {people.total - people.served} of {people.total} people get nothing. These speeds are only for the
          others.
        </p>
      )}
      {!problem && speed && answer && <SpeedFigures scene={scene} speed={speed} answer={answer} />}
      {!problem && !speed && (
        <p className="hint">
          {aps.size > 0 && !scene.assessment?.roomSpeeds
            ? 'Working out the speed…'
            : 'The speed shows here once a layout serves someone.'}
        </p>
      )}
    </>
  );
}
