import type { ReactElement } from 'react';
import type { Fault } from '../../allocate/fault';
import { showPlaces, showPoints } from '../../editor/view/showing';
import type { WordedFinding } from '../../words/finding-words';

function show(fault: Fault): void {
  if (fault.kind === 'coverage') showPlaces(fault.darkSpots);
  else showPoints(fault.points);
}

/** `isOneList` suits the troubles of a network that somebody has, which come several at a time. */
export function Faults({
  findings,
  isOneList,
}: {
  findings: readonly WordedFinding[];
  isOneList?: boolean;
}): ReactElement {
  const faults = findings.filter((finding) => finding.level === 'fault');
  return (
    <div className={isOneList ? 'troubles' : 'faults'} hidden={faults.length === 0}>
      {faults.map((fault) => (
        <p key={fault.kind} className={isOneList ? undefined : 'callout bad'}>
          {fault.text}{' '}
          {(fault.points.length > 0 || fault.kind === 'coverage') && (
            <button type="button" className="link" onClick={() => show(fault)}>
              Show
            </button>
          )}
        </p>
      ))}
    </div>
  );
}
