import { useSyncExternalStore } from 'react';
import { useDocument } from '../editor/document';
import { usePreferences } from '../editor/preferences';
import { useResult } from '../editor/result';
import { useView } from '../editor/view';

export function subscribeToEditor(listener: () => void): () => void {
  const stops = [useDocument, useView, useResult, usePreferences].map((store) => store.subscribe(listener));
  return () => {
    for (const stop of stops) stop();
  };
}

/** Follows a value derived from any of the stores. `read` must return the same value until it changes. */
export const useEditor = <T>(read: () => T): T => useSyncExternalStore(subscribeToEditor, read);
