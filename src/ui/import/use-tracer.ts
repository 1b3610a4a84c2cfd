import { useEffect, useMemo, useState } from 'react';
import { WorkerLink } from '../../editor/workers/worker-link';
import type { Tracer } from '../../library/sessions/tracer';
import type { Underlay } from '../../plan/underlay';
import { useAsync } from '../use-async';

/** A worker of its own with this picture open, for as long as `isWanted`. */
export function useTracer(
  underlay: Underlay,
  isWanted: boolean,
): { link: WorkerLink<Tracer>; isOpen: boolean; problem?: string } {
  const [link] = useState(
    () =>
      new WorkerLink<Tracer>(
        () => new Worker(new URL('../../worker/trace.worker.ts', import.meta.url), { type: 'module' }),
      ),
  );
  useEffect(() => (isWanted ? () => link.stop() : undefined), [link, isWanted]);
  const { pending, problem } = useAsync(
    useMemo(
      () => (isWanted ? () => link.call((tracer) => tracer.open(underlay)) : null),
      [link, underlay, isWanted],
    ),
  );
  return { link, isOpen: isWanted && !pending && !problem, problem: isWanted ? problem : undefined };
}
