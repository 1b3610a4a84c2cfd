import type { ReactElement } from 'react';
import type { Fault } from '../../allocate/outcome';
import { showPlaces, showPoints } from '../../editor/view/showing';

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
