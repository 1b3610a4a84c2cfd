import { create } from 'zustand';

export interface Notice {
  id: number;
  kind: 'info' | 'error';
  text: string;
  offer?: { label: string; perform: () => void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

/** How browsers, the bundler and our workers say that a file of the app did not come. */
export const tellsOfMissingPart = (text: string): boolean =>
  /dynamically imported module|Importing a module script failed|Unable to preload|worker could not start/.test(
    text,
  );

export const MISSING_PART =
  'A part of Meshplan could not be loaded: either there is a new release, or you are offline. Reload the page to go on.';

export function notify(kind: Notice['kind'], text: string, offer?: Notice['offer']): void {
  const reload = { text: MISSING_PART, offer: { label: 'Reload', perform: () => location.reload() } };
  const notice = {
    id: ++lastId,
    kind,
    ...(kind === 'error' && tellsOfMissingPart(text) ? reload : { text, offer }),
  };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.text !== notice.text).slice(-2), notice],
  }));
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}
