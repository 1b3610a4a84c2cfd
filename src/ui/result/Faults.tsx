import type { ReactElement } from 'react';
import type { Fault } from '../../allocate/outcome';
import { currentPlan } from '../../editor/document';
import { fitTo } from '../../editor/navigation';
import { pickTool } from '../../editor/tools/toolbox';
import { select, selected } from '../../editor/view';
import { boxAround, growBox } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import { boundsOf, pointsById } from '../../plan/plan';
import { refTo } from '../../plan/refs';

export function showPlaces(places: Vec[]): void {
  const bounds = boxAround(places);
  if (bounds) fitTo(growBox(bounds, 10));
}

export function showPoints(ids: string[]): void {
  pickTool('select');
  select(ids.filter((id) => pointsById(currentPlan()).has(id)).map((id) => refTo('points', { id })));
  const bounds = boundsOf(selected());
  if (bounds) fitTo(growBox(bounds, 10));
}

export function Faults({ faults, isAutomatic }: { faults: Fault[]; isAutomatic: boolean }): ReactElement[] {
  return faults.map(({ kind, message, points, spots = [] }) => (
    <p key={message} className="callout bad">
      {message} {kind === 'no-gateway' && isAutomatic && 'Until then the layout uses a stand-in. '}
      {points.length + spots.length > 0 && (
        <button
          type="button"
          className="link"
          onClick={() => (points.length > 0 ? showPoints(points) : showPlaces(spots))}
        >
          Show
        </button>
      )}
    </p>
  ));
}
