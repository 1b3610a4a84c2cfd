import { type ReactNode, useEffect } from 'react';
import { tightenInBackground } from '../../editor/workers/refine';
import { type Result, useResult } from '../../editor/workers/result';
import { verdictOf } from '../../words/verdict';

export function Quality({ result }: { result: Result }): ReactNode {
  const isIdle = useResult(({ task }) => task === null);
  const settledAps = isIdle && result.bounds ? result.allocation.aps : null;
  useEffect(() => (settledAps ? tightenInBackground() : undefined), [settledAps]);
  const verdict = verdictOf(result);
  if (!verdict && (result.faults.length > 0 || result.plan.settings.apCount !== undefined)) return null;
  return (
    <p className="callout verdict" data-testid="verdict">
      {verdict ?? 'Working out how good this is…'}
    </p>
  );
}
