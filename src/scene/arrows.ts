import type { Change } from '../plan/edits/owned';
import type { Place } from '../plan/floors';
import { onFloorOf } from '../plan/floors';
import type { Plan } from '../plan/plan';
import { pointsById } from '../plan/plan';

/** A change on the plan. Only a move has two places. */
export interface Arrow {
  kind: Change['kind'];
  from: Place;
  to: Place;
}

export const arrowsOf = (plan: Plan, changes: readonly Change[]): Arrow[] =>
  changes.flatMap((change) => {
    const [from, to] = [change.point, change.kind === 'move' ? change.to : change.point].map((id) =>
      pointsById(plan).get(id),
    );
    return from && to ? [{ kind: change.kind, from: onFloorOf(from, from), to: onFloorOf(to, to) }] : [];
  });
