import { Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { usePreferences } from '../../editor/preferences';
import { useResult } from '../../editor/result';
import type { Scene } from '../../editor/scene';
import { ActionButton } from '../kit/ActionButton';
import { CheckField } from '../kit/fields';
import { Steps, stepsOf } from '../panels/PlanOverview';
import { Faults } from './Faults';
import { ResultFigures } from './ResultFigures';

function statusOf({ result, stale }: Scene, running: boolean): [text: string, tone: string] {
  if (running) return ['Working…', ''];
  if (!result) return ['Not run', ''];
  if (stale) return ['Out of date', ''];
  if (result.allocation.aps.length === 0) return ['No layout yet', ''];
  return result.faults.length > 0 ? ['Partial', 'bad'] : ['Valid', 'good'];
}

function Progress(): ReactElement {
  const progress = useResult((state) => state.progress);
  return <progress value={progress ?? 0} aria-label="Progress" className={progress === null ? 'idle' : ''} />;
}

export function ResultPanel({ scene }: { scene: Scene }): ReactElement {
  const { plan, result, stale } = scene;
  const running = useResult((state) => state.progress !== null);
  const autoRun = usePreferences((preferences) => preferences.autoRun);
  const [status, tone] = statusOf(scene, running);
  const [, hosts, , gateway] = stepsOf(plan).map(([, , done]) => done);
  return (
    <section className="island panel stack result" aria-label="Result">
      <div className="row spread">
        <h2>Allocation</h2>
        <output className={`badge ${tone}`} data-testid="status">
          {status}
        </output>
      </div>
      <Progress />
      {!(hosts && gateway) && <Steps plan={plan} />}
      {result && (
        <div className={`stack ${stale ? 'stale' : ''}`}>
          {hosts && <Faults faults={result.faults} />}
          {result.allocation.aps.length > 0 && <ResultFigures result={result} />}
        </div>
      )}
      <div className="row spread">
        <CheckField label={actions.autoRun.label} value={autoRun} onChange={actions.autoRun.perform} />
        <ActionButton action={running ? actions.stop : actions.allocate} icon={running ? Square : Play} />
      </div>
    </section>
  );
}
