import { useEffect, useState } from 'react';
import { ignoreFailure } from '../editor/allocator';

/** The answer to the latest question, or undefined while it is pending. `ask` must be memoised; null asks nothing. */
export function useAnswer<T>(ask: (() => Promise<T>) | null): T | undefined {
  const [latest, setLatest] = useState<{ ask: unknown; answer: T }>();
  useEffect(() => {
    let wanted = true;
    ask?.().then((answer) => wanted && setLatest({ ask, answer }), ignoreFailure);
    return () => {
      wanted = false;
    };
  }, [ask]);
  return latest?.ask === ask ? latest.answer : undefined;
}
