import { useMemo, useState } from 'react';
import type { Underlay } from '../../plan/underlay';
import type { Quad } from '../../trace/perspective';
import { useAsync } from '../use-async';
import { useTracer } from './use-tracer';

export interface Straightening {
  /** Straightened, once that is done. */
  underlay: Underlay;
  /** Of what should be a rectangle, on the original. Null leaves it as it is. */
  corners: Quad | null;
  isPending: boolean;
  setCorners: (corners: Quad | null) => void;
}

/** A photograph taken aslant is straightened by the corners that are found, until the user gives others. */
export function useStraightening(original: Underlay): Straightening {
  const { link, isOpen, problem } = useTracer(original, true);
  const [given, setCorners] = useState<Quad | null>();
  const found = useAsync(
    useMemo(() => (isOpen ? () => link.call((tracer) => tracer.slant()) : null), [link, isOpen]),
  );
  const corners = given === undefined ? (found.value ?? null) : given;
  const { value, pending } = useAsync(
    useMemo(
      () =>
        corners
          ? async () => ({ ...original, ...(await link.call((tracer) => tracer.straighten(corners))) })
          : null,
      [link, corners, original],
    ),
  );
  return {
    underlay: (corners && value) || original,
    corners,
    isPending: !problem && (found.pending || (corners !== null && pending)),
    setCorners,
  };
}
