import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { figuresOf, paperLowerBound } from '../../allocate/figures';
import { actions, exampleActions } from '../../editor/actions';
import { usePreferences } from '../../editor/view/preferences';
import type { EditorScene } from '../../editor/view/scene';
import type { Result } from '../../editor/workers/result';
import { activeLayoutOf } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { counted, rounded } from '../../plan/words';
import { coverageRuleText } from '../../words/floor-words';
import { requiredSignalText } from '../../words/signal-words';
import { ActionButton } from '../kit/ActionButton';
import { Facts } from '../kit/Facts';
import { CheckField } from '../kit/fields';
import LayoutPicker from '../result/LayoutPicker';
import { TrafficPanel } from '../traffic/TrafficPanel';
import { MethodFields } from './MethodFields';
import { Quality } from './Quality';
import { TradeOff } from './TradeOff';

function Cost({ result: { plan, allocation } }: { result: Result }): ReactElement {
  const { aps, hops, meanRange, installCost, terms, cost } = figuresOf(plan, allocation);
  const { coverage, radio } = plan.settings;
  return (
    <>
      <p data-testid="mesh">
        {counted(aps, 'AP')}, {counted(hops, 'hop')}, {formatLength(meanRange, plan.units ?? 'm', 0)} mean
        range
      </p>
      <Facts
        facts={[
          [`Installation (${rounded(installCost)})`, terms.install.toFixed(3)],
          ['+ hops', terms.hops.toFixed(3)],
          ['+ range', terms.range.toFixed(3)],
          ['= cost E', <strong key="cost">{cost.toFixed(3)}</strong>],
          ['The load alone needs', counted(paperLowerBound(plan), 'AP')],
        ]}
      />
      {coverage !== undefined && (
        <p className="hint">
          {coverageRuleText(coverage)} of the floor must have{' '}
          {radio.marginDb ? requiredSignalText(radio) : 'signal'}.
        </p>
      )}
    </>
  );
}

function Search({ scene, result }: { scene: EditorScene; result: Result }): ReactElement {
  const { faults, allocation } = result;
  const hasBounds = result.plan.settings.apCount === undefined;
  const isAutomatic = !activeLayoutOf(scene.building);
  return (
    <>
      {allocation.aps.length > 0 && <Cost result={result} />}
      <Quality result={result} />
      {isAutomatic && faults.every(({ kind }) => kind === 'not-found') && (
        <div className="row">
          <ActionButton action={actions.improve} className="grow" />
          {hasBounds && <ActionButton action={actions.prove} className="grow" />}
        </div>
      )}
      {isAutomatic && faults.length === 0 && hasBounds && <TradeOff result={result} stale={scene.stale} />}
    </>
  );
}

/** All that is the paper's: its cost, its methods, its simulator and its two fields. */
export default function PaperPanel({ scene }: { scene: EditorScene }): ReactElement {
  const { building, result } = scene;
  const autoRun = usePreferences((preferences) => preferences.autoRun);
  return (
    <>
      <p className="hint">The research method behind Meshplan, in its own terms. Buying needs none of it.</p>
      {!building.layouts?.length && <LayoutPicker plan={building} />}
      {result && <Search scene={scene} result={result} />}
      <h3>Traffic simulator</h3>
      <TrafficPanel scene={scene} />
      <h3>Allocator</h3>
      {!activeLayoutOf(building) && (
        <div className="row spread">
          <CheckField label={actions.autoRun.label} value={autoRun} onChange={actions.autoRun.perform} />
          <ActionButton action={actions.allocate} icon={Play} />
        </div>
      )}
      <MethodFields plan={building} />
      <h3>Examples</h3>
      <div className="row">
        <ActionButton action={exampleActions['field-1']} className="grow" />
        <ActionButton action={exampleActions['field-2']} className="grow" />
      </div>
    </>
  );
}
