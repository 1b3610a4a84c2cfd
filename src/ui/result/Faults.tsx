import type { ReactElement } from 'react';
import type { Fault, FaultKind } from '../../allocate/fault';
import { showPlaces, showPoints } from '../../editor/view/showing';
import type { WordedFinding } from '../../words/finding-words';

/** Those whose words speak of a battery point or the gateway. */
const IN_THE_PAPERS_TERMS: FaultKind[] = [
  'no-gateway',
  'out-of-reach',
  'cut-off',
  'no-capacity',
  'not-found',
  'coverage',
  'no-backup',
];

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
      {!isOneList && faults.some(({ kind }) => IN_THE_PAPERS_TERMS.includes(kind)) && (
        <p className="hint">
          A battery point is a power socket, and the gateway is the AP with the network cable.
        </p>
      )}
    </div>
  );
}
