import { useState } from 'react';
import { useDocument } from '../editor/document/document';

/** The last value that was known, so that a panel does not jump while the next is worked out. */
export function useHeld<T>(value: T | undefined): T | undefined {
  const opened = useDocument((document) => document.opened);
  const [held, hold] = useState({ opened, value });
  if (held.opened !== opened || (value !== undefined && value !== held.value)) hold({ opened, value });
  return value === undefined && held.opened === opened ? held.value : value;
}
