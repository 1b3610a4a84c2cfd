import { lazy, type ReactElement, Suspense } from 'react';
import { isOfTheDrawing } from '../../assess/findings';
import type { EditorScene } from '../../editor/view/scene';
import { hasHosts, hasPower } from '../../plan/plan';
import { leadOf, type PlainAnswer } from '../../words/answer';
import { warningsOf } from '../result/warnings';
import { useAnswer } from '../use-answer';

const BetterBuy = lazy(() => import('../options/BetterBuy'));

function figuresOf({ served, covered, onePerson, speed }: PlainAnswer): string {
  const pace =
    onePerson?.comesFirst && !served ? `${onePerson.typical} for one person` : speed && `${speed.each} each`;
  return [served && `${served} people served`, covered?.endsWith('%') && `${covered} covered`, pace]
    .filter(Boolean)
    .join(' · ');
}

/** The answer in two lines, for a sheet that is down. */
export function Summary({ scene }: { scene: EditorScene }): ReactElement {
  const { building, assessment, faint } = scene;
  const answer = useAnswer(scene);
  if (!hasHosts(building) || !hasPower(building))
    return (
      <>
        <strong>Your next step</strong>
        <span className="hint">Tap here to go on with the guide.</span>
      </>
    );
  if (!answer) return <strong>The answer will show here</strong>;
  const warnings = [
    ...(answer.findings.some(isOfTheDrawing) ? ['Check the drawing'] : []),
    ...warningsOf(scene),
  ];
  return (
    <>
      <strong className={faint ? 'stale' : undefined} data-testid="summary">
        {assessment?.isOwned ? answer.headline : leadOf(answer)}
      </strong>
      <span className="hint">
        {warnings.length > 0 && <span className="badge bad">{warnings[0]}</span>} {figuresOf(answer)}
      </span>
      <Suspense>{building.settings.wifi && <BetterBuy scene={scene} isBrief />}</Suspense>
      <span className="link">
        {assessment?.isOwned ? 'See what to change' : 'See the options and the report'}
      </span>
    </>
  );
}
