import { useDocument } from '../../editor/document/document';
import { ownedLayoutOf } from '../../plan/plan';
import { FloorWarning } from '../import/FloorWarning';
import { useAnswer } from '../use-answer';
import { StrayWarning } from './StrayWarning';
import { warningsOf } from './warnings';
import './result.css';
import { lazy, type ReactElement, type ReactNode, Suspense } from 'react';
import type { FaultKind } from '../../allocate/fault';
import { actions } from '../../editor/actions';
import { usePreferences } from '../../editor/view/preferences';
import type { EditorScene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import { type Result, useResult } from '../../editor/workers/result';
import { activeLayoutOf, hasHosts, hasPower } from '../../plan/plan';
import { FurnishOffer } from '../guide/GuideOffers';
import { ScaleWarning } from '../import/ScaleWarning';
import { StackWarning } from '../import/StackWarning';
import { ActionButton } from '../kit/ActionButton';
import { Answer } from './Answer';
import { Faults } from './Faults';

const Guide = lazy(() => import('../guide/Guide'));
const ConcreteOffer = lazy(() => import('../guide/Slabs'));
const MendOffer = lazy(() => import('./MendOffer'));
const LayoutPicker = lazy(() => import('./LayoutPicker'));
const Improve = lazy(() => import('../improve/Improve'));
const Options = lazy(() => import('../options/Options'));
const PaperPanel = lazy(() => import('../paper/PaperPanel'));
const SpeedPanel = lazy(() => import('../speed/SpeedPanel'));
const MeasurePanel = lazy(() => import('../measure/MeasurePanel'));

const TABS = ['Answer', 'Speed', 'Measure', 'Plan', 'Paper'] as const;

const SOCKETS_MAY_MEND: FaultKind[] = [
  'out-of-reach',
  'cut-off',
  'no-capacity',
  'coverage',
  'no-backup',
  'not-found',
];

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
        <Suspense>
          {isAutomatic && faults.length > 0 && <ConcreteOffer plan={scene.building} faults={faults} />}
        </Suspense>
        <Faults findings={answer.findings} />
        {mend === undefined && faults.length > 0 && isAutomatic && !scene.stale && isIdle && (
          <p className="hint">Looking for sockets that would help…</p>
        )}
        <Suspense>{mend && <MendOffer mend={mend} />}</Suspense>
        <Suspense>
          {isAutomatic && scene.building.settings.wifi && <Options scene={scene} result={result} />}
        </Suspense>
        <FurnishOffer plan={scene.building} lacksSockets={lacksSockets} />
      </Answer>
    </div>
  );
}

/** Leads with what is wrong, if anything is, and else takes no room. */
function Warnings({ scene }: { scene: EditorScene }): ReactNode {
  const isIdle = useResult(({ task }) => task === null);
  const autoRun = usePreferences((preferences) => preferences.autoRun);
  const isDue = !autoRun && isIdle && (scene.stale || !scene.result);
  const warnings = isDue ? [scene.result ? 'Out of date' : 'Not run'] : warningsOf(scene);
  if (warnings.length === 0) return null;
  return (
    <div className="row wrap result-status">
      {warnings.map((warning) => (
        <span key={warning} className="badge bad">
          {warning}
        </span>
      ))}
      <span className="grow" />
      {isDue && (
        <ActionButton action={actions.allocate} className="primary">
          Update
        </ActionButton>
      )}
    </div>
  );
}

/** `planTab` is given where there is no other panel for the plan's own fields. */
export function ResultPanel({ scene, planTab }: { scene: EditorScene; planTab?: ReactNode }): ReactElement {
  const { building: plan, result } = scene;
  const isFurnished = hasHosts(plan) && hasPower(plan);
  const tab = useView((view) => (view.tab === 'Plan' && !planTab ? 'Answer' : view.tab));
  const isGuided = tab === 'Answer' && !isFurnished;
  const hasOpened = useDocument(({ opened }) => opened !== useDocument.getInitialState().opened);
  return (
    <section className="island panel stack result" aria-label="Result">
      <div className="tabs">
        {TABS.filter((name) => name !== 'Plan' || planTab).map((name) => (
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
      <ScaleWarning />
      <FloorWarning />
      <StackWarning />
      <StrayWarning />
      {isFurnished && <Warnings scene={scene} />}
      <Suspense>{Boolean(plan.layouts?.length) && isFurnished && <LayoutPicker plan={plan} />}</Suspense>
      {tab === 'Answer' && result && isFurnished && <Details scene={scene} result={result} />}
      {tab === 'Answer' && !result && isFurnished && <p className="hint">The answer will show here.</p>}
      <Suspense>
        {isGuided && hasOpened && <Guide plan={plan} />}
        {tab === 'Speed' && <SpeedPanel scene={scene} />}
        {tab === 'Measure' && <MeasurePanel scene={scene} />}
        {tab === 'Paper' && <PaperPanel scene={scene} />}
      </Suspense>
      {tab === 'Plan' && planTab}
    </section>
  );
}
