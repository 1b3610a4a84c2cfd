import type { ReactNode } from 'react';
import { edit } from '../../editor/document/document';
import { assumeMissingSockets, furnish } from '../../editor/guide/guide';
import { isOwnSocket, withoutAssumedSockets } from '../../plan/edits/real-sockets';
import { floorViews } from '../../plan/floors';
import { isAssumedSocket, labelOf, type Plan } from '../../plan/plan';
import { listed } from '../../plan/words';

/** For floors that came after the guided start, and for a plan that fails for want of sockets. */
export function FurnishOffer({ plan, lacksSockets }: { plan: Plan; lacksSockets: boolean }): ReactNode {
  const views = floorViews(plan);
  const empty = plan.floors?.filter(
    (_, i) => views[i].points.length === 0 && views[i].rooms.length + views[i].walls.length > 0,
  );
  if (empty?.length && plan.points.some(({ spread }) => spread === true))
    return (
      <p className="callout">
        {listed(empty.map(labelOf), 3)} {empty.length > 1 ? 'have' : 'has'} no people or sockets yet.{' '}
        <button type="button" className="link" onClick={() => furnish()}>
          Spread them over every floor
        </button>
      </p>
    );
  if (!lacksSockets || plan.rooms.length === 0) return null;
  return (
    <button type="button" className="button" onClick={assumeMissingSockets}>
      Assume sockets in rooms that have none
    </button>
  );
}

/** Beside the tools that mark real sockets. */
export function AssumedSockets({ plan }: { plan: Plan }): ReactNode {
  if (!plan.points.some(isAssumedSocket)) return null;
  return (
    <>
      <p className="hint">
        The faint sockets are assumed. Mark a real one, and the guesses in its room give way to it.
      </p>
      {plan.points.some(isOwnSocket) && (
        <button type="button" className="button" onClick={() => edit((now) => withoutAssumedSockets(now))}>
          Use only my sockets
        </button>
      )}
    </>
  );
}
