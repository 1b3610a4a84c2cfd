import { lazy, type ReactElement, Suspense } from 'react';
import { isOfTheDrawing } from '../../assess/findings';
import { toolActions } from '../../editor/actions/view-actions';
import type { Plan } from '../../plan/plan';
import type { WordedFinding } from '../../words/finding-words';

const SpeedProblem = lazy(() => import('../speed/SpeedProblem'));

/** What is wrong with the kit or its channels. The scale and the floor have warnings of their own, above every tab. */
export function Doubts({
  plan,
  findings,
}: {
  plan: Plan;
  findings: readonly WordedFinding[];
}): ReactElement[] {
  return findings
    .filter((finding) => finding.level === 'doubt' && !isOfTheDrawing(finding))
    .map(({ kind, text }) =>
      kind === 'impossible-kit' ? (
        <Suspense key={text}>
          <SpeedProblem plan={plan} problem={text} />
        </Suspense>
      ) : (
        <p key={text} className="callout bad">
          {text}{' '}
          {kind === 'no-racks' && (
            <button type="button" className="link" onClick={toolActions.racks.perform}>
              Draw the racks
            </button>
          )}{' '}
        </p>
      ),
    );
}
