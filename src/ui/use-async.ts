import { useEffect, useState } from 'react';
import { messageOf } from '../plan/input-error';

export interface AsyncState<T> {
  /** The latest that succeeded; it stays while the next is pending. */
  value?: T;
  problem?: string;
  pending: boolean;
}

/** Follows one asynchronous step. `work` must be memoised; null waits. */
export function useAsync<T>(work: (() => Promise<T>) | null): AsyncState<T> {
  const [state, setState] = useState<{ of?: unknown; value?: T; problem?: string }>({});
  useEffect(() => {
    let wanted = true;
    work?.().then(
      (value) => wanted && setState({ of: work, value }),
      (error) => wanted && setState(({ value }) => ({ of: work, value, problem: messageOf(error) })),
    );
    return () => {
      wanted = false;
    };
  }, [work]);
  return {
    value: state.value,
    problem: state.of === work ? state.problem : undefined,
    pending: state.of !== work,
  };
}
