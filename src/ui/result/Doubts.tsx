import type { ReactElement } from 'react';
import { toolActions } from '../../editor/actions/view-actions';
import type { Plan } from '../../plan/plan';
import type { WordedFinding } from '../../words/finding-words';
import { SpeedProblem } from '../speed/SpeedProblem';

/** What is wrong with the kit or its channels. A guessed scale has a warning of its own, above every tab. */
export function Doubts({
  plan,
  findings,
}: {
  plan: Plan;
  findings: readonly WordedFinding[];
}): ReactElement[] {
  return findings
    .filter(({ level, kind }) => level === 'doubt' && kind !== 'guessed-scale')
    .map(({ kind, text }) =>
      kind === 'impossible-kit' ? (
        <SpeedProblem key={text} plan={plan} problem={text} />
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
