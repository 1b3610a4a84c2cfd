import type { Finding } from '../../assess/findings';
import { useDocument } from '../../editor/document/document';
import { ownedLayoutOf } from '../../plan/plan';
import { FloorWarning } from '../import/FloorWarning';
import { useAnswer } from '../use-answer';
import './result.css';
import { lazy, type ReactElement, type ReactNode, Suspense, useState } from 'react';
import type { FaultKind } from '../../allocate/fault';
import { isSlow } from '../../assess/assessment';
import { actions } from '../../editor/actions';
import { usePreferences } from '../../editor/view/preferences';
import type { EditorScene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import { type Result, type TaskName, useResult } from '../../editor/workers/result';
import { activeLayoutOf, hasHosts, hasPower } from '../../plan/plan';
import { FurnishOffer } from '../guide/GuideOffers';
import { ConcreteOffer } from '../guide/Slabs';
import { ScaleWarning } from '../import/ScaleWarning';
import { ActionButton } from '../kit/ActionButton';
import { Answer } from './Answer';
import { Faults } from './Faults';
import { LayoutPicker } from './LayoutPicker';
import { MendOffer } from './MendOffer';

const Guide = lazy(() => import('../guide/Guide'));
const Improve = lazy(() => import('../improve/Improve'));
const Options = lazy(() => import('../options/Options'));
const Advanced = lazy(() => import('./Advanced'));
const SpeedPanel = lazy(() => import('../speed/SpeedPanel'));
const MeasurePanel = lazy(() => import('../measure/MeasurePanel'));

const TASK_LABELS: Record<TaskName, string> = {
  following: 'Following…',
  allocating: 'Working…',
  restoring: 'Working…',
  improving: 'Improving…',
  proving: 'Proving…',
  charting: 'Charting…',
  simulating: 'Simulating…',
  comparing: 'Comparing…',
};

const SOCKETS_MAY_MEND: FaultKind[] = [
  'out-of-reach',
  'cut-off',
  'no-capacity',
  'coverage',
  'no-backup',
  'not-found',
];

function statusOf({ plan, result, stale }: EditorScene, task: TaskName | null): [text: string, tone: string] {
  if (task) return [TASK_LABELS[task], ''];
  if (!result) return ['Not run', ''];
  if (stale) return ['Out of date', ''];
  if (result.allocation.aps.length === 0 && !activeLayoutOf(plan)) return ['No layout yet', ''];
  if (result.draft.isOwned) return result.faults.length > 0 ? ['Has trouble', 'bad'] : ['Sound', 'good'];
  return result.faults.length > 0
    ? [activeLayoutOf(plan) ? 'Not valid' : 'Partial', 'bad']
    : ['Valid', 'good'];
}

function Progress(): ReactNode {
  const shown = useResult(({ task }) => task !== null && task !== 'following');
  const progress = useResult((state) => state.progress);
  return shown && <progress value={progress ?? undefined} aria-label="Progress" />;
}

function Details({ scene, result }: { scene: EditorScene; result: Result }): ReactNode {
  const { faults } = result;
  const { mend } = scene;
  const answer = useAnswer(scene);
  const isIdle = useResult(({ task }) => task === null);
  const isAutomatic = !activeLayoutOf(scene.plan);
  const lacksSockets = isAutomatic && faults.some(({ kind }) => SOCKETS_MAY_MEND.includes(kind));
  if (!answer) return null;
  if (ownedLayoutOf(scene.building))
    return (
      <div className={`stack answer ${scene.faint ? 'stale' : ''}`}>
        <Suspense>
          {result.draft.isOwned && <Improve scene={scene} result={result} answer={answer} />}
        </Suspense>
      </div>
    );
  return (
    <div className={`stack answer ${scene.faint ? 'stale' : ''}`}>
      <Answer scene={scene} answer={answer}>
        {isAutomatic && <ConcreteOffer plan={scene.building} faults={faults} />}
        <Faults findings={answer.findings} />
        {mend === undefined && faults.length > 0 && isAutomatic && !scene.stale && isIdle && (
          <p className="hint">Looking for sockets that would help…</p>
        )}
        {mend && <MendOffer mend={mend} />}
        <Suspense>
          {isAutomatic && scene.building.settings.wifi && <Options scene={scene} result={result} />}
        </Suspense>
        <FurnishOffer plan={scene.building} lacksSockets={lacksSockets} />
      </Answer>
    </div>
  );
}

function Status({ scene, isHidden }: { scene: EditorScene; isHidden: boolean }): ReactElement {
  const task = useResult((state) => state.task);
  const [status, tone] = statusOf(scene, task);
  const autoRun = usePreferences((preferences) => preferences.autoRun);
  const has = (kind: Finding['kind']): boolean =>
    scene.assessment?.findings.some((finding) => finding.kind === kind) === true;
  const isDue = !autoRun && !task && (scene.stale || !scene.result);
  return (
    <div className="row result-status" hidden={isHidden}>
      <output className={`badge ${tone}`} data-testid="status">
        {status}
      </output>
      {tone === 'good' && (isSlow(scene.speed) || has('line-too-slow')) && (
        <span className="badge bad">But slow</span>
      )}
      {tone === 'good' && has('doubtful-floor') && <span className="badge bad">But check the floor</span>}
      {tone === 'good' && has('weak-link') && <span className="badge bad">But a weak link</span>}
      {tone === 'good' && has('too-many-devices') && <span className="badge bad">But too many devices</span>}
      <span className="grow" />
      {task !== null && task !== 'following' && <ActionButton action={actions.stop} className="quiet" />}
      {isDue && (
        <ActionButton action={actions.allocate} className="primary">
          Update
        </ActionButton>
      )}
    </div>
  );
}

export function ResultPanel({ scene }: { scene: EditorScene }): ReactElement {
  const { building: plan, result } = scene;
  const [isAdvanced, setAdvanced] = useState(false);
  const isFurnished = hasHosts(plan) && hasPower(plan);
  const tab = useView((view) => view.tab);
  const isGuided = tab === 'Answer' && !isFurnished;
  const hasOpened = useDocument(({ opened }) => opened !== useDocument.getInitialState().opened);
  return (
    <section className="island panel stack result" aria-label="Result">
      <div className="tabs">
        {(['Answer', 'Speed', 'Measure'] as const).map((name) => (
          <button
            key={name}
            type="button"
            className="button quiet"
            aria-pressed={tab === name}
            onClick={() => useView.setState({ tab: name })}
          >
            {name}
          </button>
        ))}
      </div>
      <Progress />
      <ScaleWarning />
      <FloorWarning />
      <Status scene={scene} isHidden={isGuided} />
      {Boolean(plan.layouts?.length) && isFurnished && <LayoutPicker plan={plan} />}
      {tab === 'Answer' && result && isFurnished && <Details scene={scene} result={result} />}
      <Suspense>
        {isGuided && hasOpened && <Guide plan={plan} />}
        {tab === 'Speed' && <SpeedPanel scene={scene} />}
        {tab === 'Measure' && <MeasurePanel scene={scene} />}
      </Suspense>
      {tab === 'Answer' && isFurnished && (
        <details open={isAdvanced} onToggle={(event) => setAdvanced(event.currentTarget.open)}>
          <summary>Advanced</summary>
          <Suspense>{isAdvanced && result && <Advanced scene={scene} result={result} />}</Suspense>
        </details>
      )}
    </section>
  );
}
