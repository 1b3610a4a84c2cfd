import { type ReactElement, type ReactNode, useEffect } from 'react';
import type { AssessedAdvice, Standing } from '../../assess/counsel';
import { adviceIn, MOST_NODES_ADVISED } from '../../assess/counsel';
import { showFloor } from '../../editor/document/floor';
import { applyAdvice, counselFor, previewAdvice } from '../../editor/improve/advice';
import type { EditorScene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import type { Result } from '../../editor/workers/result';
import { useResult } from '../../editor/workers/result';
import type { Plan } from '../../plan/plan';
import { arrowsOf } from '../../scene/arrows';
import type { NameOf } from '../../words/ap-words';
import type { Comparison } from '../../words/step-words';
import {
  advicePriceText,
  BEST_WITH_OWN,
  changeText,
  comparisonsOf,
  NOTHING_HELPS,
  OUTDONE,
  PICK_ONE,
  ROOM_FIGURES,
  roomComparisonsOf,
  socketNote,
} from '../../words/step-words';
import { useDerivation } from '../use-derivation';

export const Comparisons = ({ rows }: { rows: Comparison[] }): ReactElement => (
  <table className="comparisons">
    <tbody>
      {rows.map(([what, before, after]) => (
        <tr key={what}>
          <th scope="row">{what}</th>
          <td>{before}</td>
          <td aria-label="becomes">→</td>
          <td>{after}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

function StepCard(props: {
  plan: Plan;
  now: Standing;
  advice: AssessedAdvice;
  nameOf: NameOf;
  isBest?: boolean;
}): ReactElement {
  const { plan, now, advice, nameOf, isBest } = props;
  const { changes, after } = advice;
  const rooms = roomComparisonsOf(plan, now, after);
  const rows = comparisonsOf(plan, now, after);
  const show = (): void => {
    showFloor(arrowsOf(plan, changes)[0]?.to.floor);
    previewAdvice(advice);
  };
  return (
    <li
      className="step-card stack"
      // Not on entering: a card that comes up under a resting pointer has not been pointed at.
      onPointerMove={({ pointerType }) => pointerType !== 'touch' && previewAdvice(advice)}
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && previewAdvice(null)}
    >
      <div className="row spread step-head">
        <div>
          {changes.length > 1 && <p className="hint">{BEST_WITH_OWN}:</p>}
          {changes.map((change) => (
            <p key={change.point}>
              <strong>{changeText(plan, change, nameOf)}</strong>
            </p>
          ))}
        </div>
        <span className={advice.price === 0 ? 'badge good' : 'badge'}>{advicePriceText(plan, advice)}</span>
      </div>
      <div className="row">
        <p className="hint grow">{advice.isOutdone ? OUTDONE : socketNote(plan, changes)}</p>
        <button type="button" className="button" onClick={show} onBlur={() => previewAdvice(null)}>
          Show
        </button>
        <button
          type="button"
          className={isBest ? 'button primary' : 'button'}
          onClick={({ currentTarget }) => {
            currentTarget.closest('.panel')?.scrollTo(0, 0);
            applyAdvice(advice);
          }}
        >
          Apply
        </button>
      </div>
      <Comparisons rows={rows} />
      {rooms.length > 0 && (
        <details open={rows.filter(([, from, to]) => from !== to).length <= 1}>
          <summary>By room</summary>
          <p className="hint">{ROOM_FIGURES}</p>
          <Comparisons rows={rooms} />
        </details>
      )}
    </li>
  );
}

/** What to change, free steps first. The first one's arrow stays on the plan. */
export function Steps({ scene, result }: { scene: EditorScene; result: Result }): ReactNode {
  const isSettled = useResult(({ task }) => task === null) && !scene.stale;
  const counsel = useDerivation(isSettled ? counselFor(result) : undefined);
  const first = counsel ? adviceIn(counsel)[0] : undefined;
  const { plan } = result;
  useEffect(() => {
    useView.setState({ arrows: first ? arrowsOf(plan, first.changes) : undefined });
    return () => {
      previewAdvice(null);
      useView.setState({ arrows: undefined });
    };
  }, [first, plan]);
  if (scene.aps.size > MOST_NODES_ADVISED)
    return <p className="hint">Steps are sought only for up to {MOST_NODES_ADVISED} nodes.</p>;
  const nameOf: NameOf = (point) => scene.aps.get(point)?.name ?? point;
  return (
    <section className="stack" aria-label="What to change" aria-busy={!counsel}>
      <h3>{counsel ? 'What to change' : 'Trying every change…'}</h3>
      {counsel && adviceIn(counsel).length > 1 && <p className="hint">{PICK_ONE}</p>}
      {counsel && !first && <p className="hint">{NOTHING_HELPS}</p>}
      {counsel && first && (
        <ol className="steps stack">
          {adviceIn(counsel).map((advice) => (
            <StepCard
              key={JSON.stringify(advice.changes)}
              plan={scene.building}
              now={counsel.now}
              advice={advice}
              nameOf={nameOf}
              isBest={advice === first}
            />
          ))}
        </ol>
      )}
    </section>
  );
}
