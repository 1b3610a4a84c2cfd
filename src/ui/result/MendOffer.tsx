import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SocketProposal } from '../../allocate/explain/socket-proposal';
import { currentPlan, edit } from '../../editor/document/document';
import { add } from '../../editor/tools/adding';
import { showFloorOf, showPlaces } from '../../editor/view/showing';
import { addPoints } from '../../plan/edits/add';
import { editFloor } from '../../plan/edits/floors';
import { floorCountOf, floorOf } from '../../plan/floors';
import { labelOf } from '../../plan/plan';
import { counted } from '../../plan/words';
import { proposalText } from '../../words/proposal-words';

/** Each goes on its own floor, in one step. */
function addProposed(points: SocketProposal['points']): void {
  const building = currentPlan();
  const floors = new Set(points.map((point) => floorOf(building, point)));
  showFloorOf(points);
  if (floors.size === 1) add((plan) => addPoints(plan, points));
  else
    edit((whole) =>
      [...floors].reduce(
        (plan, floor) =>
          editFloor(plan, floor?.id, (view) =>
            addPoints(
              view,
              points.filter((point) => floorOf(building, point) === floor),
            ),
          ),
        whole,
      ),
    );
}

export default function MendOffer({ mend }: { mend: SocketProposal }): ReactElement {
  const { points, gains } = mend;
  const what = points.length === 1 ? 'a socket' : counted(points.length, 'socket');
  const building = currentPlan();
  const floors =
    floorCountOf(building) > 1 ? new Set(points.flatMap((point) => floorOf(building, point) ?? [])) : [];
  return (
    <div className="callout stack">
      <p>
        {proposalText(building, mend)}
        {gains && ' See the + on the plan.'}
      </p>
      {[...floors].map((floor) => (
        <button
          key={floor.id}
          type="button"
          className="link"
          onClick={() => showPlaces(points.filter((point) => floorOf(building, point) === floor))}
        >
          Show on {labelOf(floor)}
        </button>
      ))}
      <button type="button" className="button primary" onClick={() => addProposed(points)}>
        <Plus size={15} aria-hidden /> Add {what}
      </button>
    </div>
  );
}
