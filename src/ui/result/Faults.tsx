import type { ReactElement } from 'react';
import type { Fault } from '../../allocate/outcome';
import { currentPlan } from '../../editor/document';
import { fitTo } from '../../editor/navigation';
import { pickTool } from '../../editor/tools/toolbox';
import { select, selected } from '../../editor/view';
import { growBox } from '../../geometry/box';
import { boundsOf, pointsById } from '../../plan/plan';
import { refTo } from '../../plan/refs';

export function showPoints(ids: string[]): void {
  pickTool('select');
  select(ids.filter((id) => pointsById(currentPlan()).has(id)).map((id) => refTo('points', { id })));
  const bounds = boundsOf(selected());
  if (bounds) fitTo(growBox(bounds, 10));
}

export function Faults({ faults, isAutomatic }: { faults: Fault[]; isAutomatic: boolean }): ReactElement[] {
  return faults.map(({ kind, message, points }) => (
    <p key={kind} className="callout bad">
      {message} {kind === 'no-gateway' && isAutomatic && 'Until then the layout uses a stand-in. '}
      {points.length > 0 && (
        <button type="button" className="link" onClick={() => showPoints(points)}>
          Show
        </button>
      )}
    </p>
  ));
}
