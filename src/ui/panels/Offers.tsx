import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { currentPlan, edit } from '../../editor/document/document';
import { lacksFloor } from '../../plan/edits/floor-area';
import { allowEveryWiredSocket, idleWiredSockets } from '../../plan/edits/presets';
import type { Plan } from '../../plan/plan';
import { counted } from '../../plan/words';
import { usePanelState } from '../use-editor';

export function FloorAreaOffer({ plan }: { plan: Plan }): ReactElement | null {
  if (plan.settings.coverage === undefined || !lacksFloor(plan)) return null;
  return (
    <p className="callout">
      This plan has walls but no floor, so there is nothing to cover.{' '}
      <button type="button" className="link" onClick={actions.addFloorArea.perform}>
        Add the floor area
      </button>
    </p>
  );
}

export function WiredSocketOffer(): ReactElement | null {
  const plan = usePanelState(currentPlan);
  const idle = idleWiredSockets(plan);
  if (idle === 0) return null;
  return (
    <p className="callout">
      This plan allows {counted(plan.settings.maxGateways ?? 1, 'wired AP')}, which leaves{' '}
      {counted(idle, 'wired socket')} unused.{' '}
      <button type="button" className="link" onClick={() => edit(allowEveryWiredSocket)}>
        Use every wired socket
      </button>
    </p>
  );
}
