import { placeRouter } from '../../editor/improve/start';
import { readingsInBand } from '../../plan/edits/readings';
import { LayoutFields } from '../result/LayoutPicker';
import './improve.css';
import type { ReactElement, ReactNode } from 'react';
import { READINGS_FOR_LEVEL } from '../../calibrate/suggest';
import { edit } from '../../editor/document/document';
import { counselFor, originalStandingFor } from '../../editor/improve/advice';
import { pickTool } from '../../editor/tools/toolbox';
import type { EditorScene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import type { Result } from '../../editor/workers/result';
import { showLayout } from '../../plan/edits/layouts';
import { originalOf } from '../../plan/edits/owned';
import { counted } from '../../plan/words';
import type { PlainAnswer } from '../../words/answer';
import { comparisonsOf } from '../../words/step-words';
import { Figures } from '../result/Answer';
import { Doubts } from '../result/Doubts';
import { Faults } from '../result/Faults';
import { ReportButton } from '../result/ReportButton';
import { Tips } from '../result/Tips';
import { useDerivation } from '../use-derivation';
import { Nodes, Placing } from './Nodes';
import { Comparisons, Steps } from './Steps';

function SoFar({ scene: { building }, result }: { scene: EditorScene; result: Result }): ReactNode {
  const [original, before] = [originalOf(building), useDerivation(originalStandingFor(result))];
  const now = useDerivation(counselFor(result), false)?.now;
  if (!original || !before || !now) return null;
  return (
    <div className="callout" data-testid="so-far">
      <p>
        Against{' '}
        <button type="button" className="link" onClick={() => edit((plan) => showLayout(plan, original.id))}>
          {original.name}
        </button>
        :
      </p>
      <Comparisons rows={comparisonsOf(building, before, now)} />
    </div>
  );
}

function Measuring({ scene: { building } }: { scene: EditorScene }): ReactElement {
  const count = readingsInBand(building).length;
  return (
    <p className="hint">
      {count > 0 ? `Corrected by ${counted(count, 'reading')}.` : 'All this is predicted from the walls.'}{' '}
      {count < READINGS_FOR_LEVEL &&
        `About ${READINGS_FOR_LEVEL} readings from a phone set the level for your building. `}
      <button type="button" className="link" onClick={() => pickTool('reading')}>
        Measure
      </button>
    </p>
  );
}

/** For a network that somebody has: what is wrong, then what to change, and only then its figures. */
export default function Improve({
  scene,
  result,
  answer,
}: {
  scene: EditorScene;
  result: Result;
  answer: PlainAnswer;
}): ReactElement {
  const isPlacing = useView(({ tool }) => tool === 'ap');
  const { building } = scene;
  const tooClose = answer.findings.find(({ kind }) => kind === 'too-close');
  if (isPlacing)
    return (
      <>
        <Placing hasFloors={building.floors !== undefined} />
        <Nodes scene={scene} />
      </>
    );
  return (
    <>
      <h2 className="lead" data-testid="headline">
        {answer.headline}
      </h2>
      {answer.findings.some(({ kind }) => kind === 'no-wired-ap') ? (
        <button type="button" className="button primary" onClick={placeRouter}>
          Place the router
        </button>
      ) : (
        <Faults findings={answer.findings} isOneList />
      )}
      {tooClose && <p className="callout">{tooClose.text}</p>}
      <Doubts plan={building} findings={answer.findings} />
      <SoFar scene={scene} result={result} />
      {[...scene.aps.values()].some(({ hops }) => hops === 0) && <Steps scene={scene} result={result} />}
      <Measuring scene={scene} />
      <Nodes scene={scene} />
      <Figures scene={scene} answer={answer} />
      <Tips
        answer={{ ...answer, findings: answer.findings.filter((each) => each !== tooClose) }}
        plan={building}
      />
      <details>
        <summary>Rename or delete this layout</summary>
        <div className="stack">
          <LayoutFields plan={building} />
        </div>
      </details>
      <div className="stack report-bar">
        <ReportButton isPrimary={false} />
      </div>
    </>
  );
}
