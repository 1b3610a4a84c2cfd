import { useEffect } from 'react';
import type { Derivation } from '../editor/derived/cache';
import { derive, isAsked, known, useDerived } from '../editor/derived/cache';
import { ignoreFailure } from '../editor/workers/task';

/** Its value once that is known. It is asked for unless `isDue` says to wait, and again if it was cancelled. */
export function useDerivation<T>(derivation: Derivation<T> | undefined, isDue = true): T | undefined {
  const isWanted = useDerived(() => derivation !== undefined && isDue && !isAsked(derivation));
  useEffect(() => {
    if (isWanted && derivation) derive(derivation).catch(ignoreFailure);
  });
  return useDerived(() => derivation && known(derivation));
}
