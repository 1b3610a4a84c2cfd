import { useCallback, useSyncExternalStore } from 'react';

function useMatch(query: string): boolean {
  const subscribe = useCallback(
    (listener: () => void) => {
      const list = matchMedia(query);
      list.addEventListener('change', listener);
      return () => list.removeEventListener('change', listener);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

/** Upright, or on its side. */
export const useIsPhone = (): boolean =>
  useMatch('(max-width: 600px), (max-height: 480px) and (pointer: coarse)');

export const useIsTouch = (): boolean => useMatch('(pointer: coarse)');

/** Gives an instruction as it is for a finger, where that is what points. */
export function useWording(): (text: string) => string {
  const isTouch = useIsTouch();
  return (text) => (isTouch ? text.replace(/\bClick/g, 'Tap').replace(/\bclick/g, 'tap') : text);
}
