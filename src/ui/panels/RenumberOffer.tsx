import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import type { EditorScene } from '../../editor/view/scene';
import { settledResult, useResult } from '../../editor/workers/result';
import { counted } from '../../plan/words';

/** Gaps would have an installer look for APs that are not there. */
export function RenumberOffer({ scene: { aps } }: { scene: EditorScene }): ReactElement | null {
  const isSettled = useResult(() => settledResult() !== null);
  const highest = [...aps.values()].at(-1)?.number ?? 0;
  if (!isSettled || highest <= aps.size) return null;
  return (
    <p className="callout">
      {counted(aps.size, 'AP is', 'APs are')} numbered up to {highest}.{' '}
      <button type="button" className="link" onClick={actions.renumber.perform}>
        Renumber
      </button>
    </p>
  );
}
