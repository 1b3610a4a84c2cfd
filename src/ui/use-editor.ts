import { useSyncExternalStore } from 'react';
import { useDerived } from '../editor/derived/cache';
import { useDocument } from '../editor/document/document';
import { useMeasuring } from '../editor/measure/measuring';
import { usePreferences } from '../editor/view/preferences';
import { useView } from '../editor/view/view';
import { useResult } from '../editor/workers/result';

export function subscribeToEditor(listener: () => void): () => void {
  const stops = [useDocument, useView, useResult, usePreferences, useDerived, useMeasuring].map((store) =>
    store.subscribe(listener),
  );
  return () => {
    for (const stop of stops) stop();
  };
}

/** Follows a value derived from any of the stores. `read` must return the same value until it changes. */
export const useEditor = <T>(read: () => T): T => useSyncExternalStore(subscribeToEditor, read);

const PANEL_MS_IN_A_DRAG = 150;

function subscribeCalmly(listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    timer = undefined;
    listener();
  };
  const stop = subscribeToEditor(() => {
    if (useDocument.getState().gestureStart) timer ??= setTimeout(flush, PANEL_MS_IN_A_DRAG);
    else listener();
  });
  return () => {
    clearTimeout(timer);
    stop();
  };
}

/** For panels: during a drag they update a few times a second, and leave the frames to the canvas. */
export const usePanelState = <T>(read: () => T): T => useSyncExternalStore(subscribeCalmly, read);
