import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SocketProposal } from '../../allocate/explain/socket-proposal';
import { addAndSelect } from '../../editor/tools/adding';
import { addPoints } from '../../plan/edits/add';
import { counted } from '../../plan/words';

export function MendOffer({ mend }: { mend: SocketProposal }): ReactElement {
  const { points, mends, leaves, advice } = mend;
  const what = points.length === 1 ? 'a battery point' : counted(points.length, 'battery point');
  return (
    <div className="callout stack">
      {advice ? (
        <p>{advice} See the + on the plan.</p>
      ) : (
        <p>
          Adding {what} at the {points.length === 1 ? 'place' : 'places'} marked + would serve{' '}
          {counted(mends, 'more point')}
          {leaves > 0 ? `, and leave ${leaves}.` : '.'}
        </p>
      )}
      <button
        type="button"
        className="button primary"
        onClick={() => addAndSelect((plan) => addPoints(plan, points))}
      >
        <Plus size={15} aria-hidden /> Add {what}
      </button>
    </div>
  );
}
