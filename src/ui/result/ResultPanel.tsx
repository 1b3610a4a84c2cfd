import { Layers, Play, Square } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode, Suspense } from 'react';
import { actions } from '../../editor/actions';
import { usePreferences } from '../../editor/view/preferences';
import type { Scene } from '../../editor/view/scene';
import { showDialog, useView } from '../../editor/view/view';
import { type Result, type TaskName, useResult } from '../../editor/workers/result';
import { asPromised } from '../../paint/words/fault-words';
import { floorCountOf } from '../../plan/floors';
import { activeLayoutOf, hasPower } from '../../plan/plan';
import { ScaleWarning } from '../import/ScaleWarning';
import { ActionButton } from '../kit/ActionButton';
import { CheckField } from '../kit/fields';
import { Steps, stepsOf } from '../panels/PlanOverview';
import { SpeedHeadline } from '../speed/SpeedHeadline';
import { SpeedProblem } from '../speed/SpeedProblem';
import { BuildingFigures } from './BuildingFigures';
import { Faults } from './Faults';
import { LayoutPicker } from './LayoutPicker';
import { MendOffer } from './MendOffer';
import { NarrowLine } from './NarrowLine';
import { Quality } from './Quality';
import { RealDevices } from './RealDevices';
import { ResultFigures } from './ResultFigures';
import { TradeOff } from './TradeOff';

const SpeedPanel = lazy(() => import('../speed/SpeedPanel'));
const MeasurePanel = lazy(() => import('../measure/MeasurePanel'));

const TASK_LABELS: Record<TaskName, string> = {
  following: 'Following…',
  allocating: 'Working…',
  improving: 'Improving…',
  proving: 'Proving…',
  charting: 'Charting…',
  simulating: 'Simulating…',
  comparing: 'Comparing…',
};

function statusOf({ plan, result, stale }: Scene, task: TaskName | null): [text: string, tone: string] {
  if (task) return [TASK_LABELS[task], ''];
  if (!result) return ['Not run', ''];
  if (stale) return ['Out of date', ''];
  if (result.allocation.aps.length === 0 && !activeLayoutOf(plan)) return ['No layout yet', ''];
  return result.faults.length > 0
    ? [activeLayoutOf(plan) ? 'Not valid' : 'Partial', 'bad']
    : ['Valid', 'good'];
}

function Progress(): ReactNode {
  const shown = useResult(({ task }) => task !== null && task !== 'following');
  const progress = useResult((state) => state.progress);
  return shown && <progress value={progress ?? undefined} aria-label="Progress" />;
}

function Details({ scene, result }: { scene: Scene; result: Result }): ReactElement {
  const { faults, allocation, mend } = result;
  const isValid = faults.length === 0;
  const isIdle = useResult(({ task }) => task === null);
  const hasBounds = result.plan.settings.apCount === undefined;
  const isAutomatic = !activeLayoutOf(scene.plan);
  return (
    <div className={`stack ${scene.faint ? 'stale' : ''}`}>
      <Faults faults={faults.map((fault) => asPromised(scene, fault))} isAutomatic={isAutomatic} />
      {mend === undefined && !isValid && isAutomatic && !scene.stale && isIdle && (
        <p className="hint">Looking for sockets that would help…</p>
      )}
      {mend && !scene.stale && <MendOffer mend={mend} />}
      {allocation.aps.length > 0 && (
        <>
          <SpeedHeadline scene={scene} />
          {scene.speedProblem && result.plan.settings.radio.model === 'multi-wall' && (
            <SpeedProblem plan={scene.building} problem={scene.speedProblem} />
          )}
          <ResultFigures result={result} isSecond={Boolean(scene.speed?.perHostMbps)}>
            <BuildingFigures scene={scene} result={result} />
          </ResultFigures>
          <NarrowLine scene={scene} />
          {floorCountOf(scene) > 1 && (
            <button type="button" className="button" onClick={() => showDialog('stack')}>
              <Layers size={15} aria-hidden /> See the whole building
            </button>
          )}
          <RealDevices scene={scene} />
        </>
      )}
      <Quality result={result} />
      {isAutomatic && (isValid || faults.every(({ kind }) => kind === 'not-found')) && (
        <div className="row">
          <ActionButton action={actions.improve} className="grow" />
          {hasBounds && <ActionButton action={actions.prove} className="grow" />}
        </div>
      )}
      {isAutomatic && isValid && hasBounds && <TradeOff result={result} stale={scene.stale} />}
    </div>
  );
}

export function ResultPanel({ scene }: { scene: Scene }): ReactElement {
  const { building: plan, result } = scene;
  const task = useResult((state) => state.task);
  const autoRun = usePreferences((preferences) => preferences.autoRun);
  const [status, tone] = statusOf(scene, task);
  const [, hosts, , gateway] = stepsOf(plan).map(([, , done]) => done);
  const tab = useView((view) => view.tab);
  const cancellable = task !== null && task !== 'following';
  return (
    <section className="island panel stack result" aria-label="Result">
      <div className="tabs">
        {(['Allocation', 'Speed', 'Measure'] as const).map((name) => (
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
      <div className="result-head">
        {hosts && hasPower(plan) ? <LayoutPicker plan={plan} /> : <h3>Layout</h3>}
        <output className={`badge ${tone}`} data-testid="status">
          {status}
        </output>
      </div>
      {!(hosts && gateway) && tab !== 'Measure' && <Steps plan={plan} />}
      {tab === 'Allocation' && result && hosts && hasPower(plan) && <Details scene={scene} result={result} />}
      {tab === 'Speed' && (
        <Suspense>
          <SpeedPanel scene={scene} />
        </Suspense>
      )}
      {tab === 'Measure' && (
        <Suspense>
          <MeasurePanel scene={scene} />
        </Suspense>
      )}
      {(cancellable || (tab === 'Allocation' && !activeLayoutOf(plan))) && (
        <div className="row spread run">
          <CheckField label={actions.autoRun.label} value={autoRun} onChange={actions.autoRun.perform} />
          <ActionButton
            action={cancellable ? actions.stop : actions.allocate}
            icon={cancellable ? Square : Play}
          />
        </div>
      )}
    </section>
  );
}
